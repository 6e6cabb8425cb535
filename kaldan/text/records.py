"""A translated paragraph as JSON."""

import json
import re
from typing import Any

from kaldan.engine import Candidate
from kaldan.paragraphs import Paragraph, Sentence

FORMAT = 1

# JSON allows these in a string, but many readers take them for the end of a line.
_LINE_BREAKS = re.compile("[\x85\u2028\u2029]")


def record(paragraph: Paragraph, line: int) -> str:
    """One line of JSON. `line` is where the paragraph starts in the input."""
    fields = {
        "format": FORMAT,
        "line": line,
        "source": paragraph.source,
        "text": paragraph.text,
        "sentences": [_sentence(sentence) for sentence in paragraph.sentences],
    }
    text = json.dumps(fields, ensure_ascii=False)
    return _LINE_BREAKS.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def _sentence(sentence: Sentence) -> dict[str, Any]:
    return {
        "source": sentence.source,
        "span": [sentence.start, sentence.end],
        "language": sentence.language,
        "error": sentence.failure or None,
        "translations": [_translation(candidate) for candidate in sentence.translations],
    }


def _translation(candidate: Candidate) -> dict[str, Any]:
    return {
        "text": candidate.text,
        "from_memory": candidate.from_memory,
        "score": round(candidate.score, 4) + 0.0,
        "features": {name: round(value, 4) for name, value in sorted(candidate.features.items())},
        "words": [
            {
                "text": candidate.text[link.target[0] : link.target[1]],
                "span": link.target,
                "source_span": link.source,
                "status": link.status,
            }
            for link in candidate.links
        ],
    }
