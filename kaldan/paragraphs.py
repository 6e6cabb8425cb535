"""Translating a paragraph: its sentences, with everything between them left as it is."""

import logging
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from kaldan.engine import Candidate, Engine
from kaldan.errors import KaldanError
from kaldan.links import marked
from kaldan.text import layout
from rbmt.cohort import Context
from rbmt.errors import DataError
from rbmt.tokenise.languages import Language
from smoothing.errors import ModelError

_FATAL = (KaldanError, DataError, ModelError, OSError)
_WRAP = re.compile(r"(?<![^\S\n])[^\S\n]*+\n\s*+")
_SMALL_WORD = re.compile(r"[a-zæøåĸ]{2,}+(?![\w@]|[.:/]\S)")
_BEFORE = " \t\n\u00a0\"'“”„»«‘’"
_QUOTED_LENGTH = 60
# The letter kra has no capital of its own.
_CAPITALS = {"ĸ": "Q"}

log = logging.getLogger("kaldan")


@dataclass(frozen=True, slots=True)
class Sentence:
    """A sentence at `start` in its paragraph, and its translations, the best first."""

    source: str
    start: int
    translations: tuple[Candidate, ...]
    language: Language = "kl"
    failure: str = ""
    """Why the sentence was left in Greenlandic, if it was."""

    @property
    def end(self) -> int:
        return self.start + len(self.source)

    @property
    def text(self) -> str:
        return self.translations[0].text


@dataclass(frozen=True, slots=True)
class Paragraph:
    source: str
    sentences: tuple[Sentence, ...] = ()

    @property
    def text(self) -> str:
        return self.joined(sentence.text for sentence in self.sentences)

    def gaps(self) -> list[str]:
        """What stands before each sentence, and after the last."""
        ends = [0, *(sentence.end for sentence in self.sentences)]
        starts = [*(sentence.start for sentence in self.sentences), len(self.source)]
        return [self.source[end:start] for end, start in zip(ends, starts, strict=True)]

    def joined(self, texts: Iterable[str]) -> str:
        """The paragraph with these texts for its sentences. Once translated, it is one line."""
        first, *gaps = self.gaps()
        text = first + "".join(text + gap for text, gap in zip(texts, gaps, strict=True))
        return text if text == self.source or "\n" not in text else _WRAP.sub(" ", text)

    def best(self, n: int) -> list[str]:
        """Up to `n` translations of the whole paragraph, by the sum of their sentences' scores."""
        # Each is a loss against the best, and the few sentences in which it differs from it.
        found: list[tuple[float, dict[int, str]]] = [(0.0, {})]
        for index, sentence in enumerate(self.sentences):
            first, *others = sentence.translations
            changed = [
                (loss + max(0.0, first.score - other.score), changes | {index: other.text})
                for rank, (loss, changes) in enumerate(found, 1)
                for other in others[: n // rank]
            ]
            found = sorted(found + changed, key=lambda pair: pair[0])[:n]
        texts = (
            self.joined(changes.get(i, sentence.text) for i, sentence in enumerate(self.sentences))
            for _, changes in found
        )
        return list(dict.fromkeys(texts))

    def warnings(self) -> list[str]:
        return [
            f"left in Greenlandic ({sentence.failure}): {sentence.source[:_QUOTED_LENGTH]!r}"
            for sentence in self.sentences
            if sentence.failure
        ]


Translate = Callable[[Iterable[str]], Iterator[Paragraph]]
"""Translates paragraphs lazily and in order. It is all that a format knows of the translator."""


def translate_paragraph(
    engine: Engine, source: str, nbest: int = 1, mark_unknown: bool = False
) -> Paragraph:
    """A line feed in `source` is where a line was wrapped. Other breaks end a sentence."""
    plan = planned(engine, source)
    context = engine.context([text for _, text in plan if text is not None])
    sentences = []
    for sentence, text in plan:
        if text is not None:
            sentence, context = _translated(engine, sentence, text, context, nbest, mark_unknown)
        sentences.append(sentence)
    return Paragraph(source, tuple(sentences))


def planned(engine: Engine, source: str) -> list[tuple[Sentence, str | None]]:
    """Each sentence, untranslated, with the text to give the engine: None if it is to stay."""
    spans = engine.remembered(source, list(engine.spans(source)))
    languages: list[Language] = [
        "kl" if spans[a, b] else engine.language(source[a:b]) for a, b in spans
    ]
    # Among Danish sentences, one that has only names and numbers is Danish too.
    is_foreign = "kl" not in languages and any(language != "und" for language in languages)
    found: list[tuple[Sentence, str | None]] = []
    done, may_open = 0, True
    for (start, end), language in zip(spans, languages, strict=True):
        text = source[start:end]
        sentence = Sentence(text, start, (Candidate(text, 0.0),), language)
        is_whole = layout.ends_sentence(text)
        # A list item, or the last piece of a long sentence, may rightly start with a small letter.
        if (
            may_open
            and is_whole
            and not source[done:start].strip(_BEFORE)
            and _SMALL_WORD.match(text)
        ):
            text = text if spans[start, end] else _CAPITALS.get(text[0], text[0].upper()) + text[1:]
        is_kept = is_foreign if language == "und" else language != "kl"
        found.append((sentence, None if is_kept else text))
        done, may_open = end, is_whole
    return found


def warned(paragraphs: Iterable[Paragraph]) -> Iterator[Paragraph]:
    """Log each failure as it passes. Workers send theirs back, so all are logged in one place."""
    for paragraph in paragraphs:
        for warning in paragraph.warnings():
            log.warning("%s", warning)
        yield paragraph


def _translated(
    engine: Engine, sentence: Sentence, text: str, context: Context, nbest: int, mark_unknown: bool
) -> tuple[Sentence, Context]:
    try:
        found = engine.candidates(text, nbest, context)
    except _FATAL:
        raise
    except Exception as error:
        cause = " ".join(f"{type(error).__name__}: {error}".split())
        return replace(sentence, failure=cause[:200]), context
    best = found[0]
    if sentence.language == "und" and best.edges and best.text != text and text in best.text:
        # A lone loan or a date may as well be Danish, and needs no article.
        return sentence, context
    kept: dict[str, Candidate] = {}
    for candidate in found:
        if mark_unknown:
            text, links = marked(candidate.text, candidate.links)
            candidate = replace(candidate, text=text, links=links)
        # Edges are large, and links say all that documents need of them.
        kept.setdefault(candidate.text, replace(candidate, edges=(), context=None))
    return replace(sentence, translations=tuple(kept.values())), best.context or context
