"""What the parallel text would tell a lexicographer."""

from collections import Counter
from collections.abc import Iterator

from kaldan.learning.evidence import Evidence
from rbmt.lexicon.text import SILENT

COLUMNS = ("headword", "class", "seen", "first translation", "supported", "in the text")
_MOST_SUGGESTED = 5


def doubted(evidence: Evidence) -> Iterator[tuple[str, ...]]:
    """The core entries whose first translation is not the text's usual one, commonest first."""
    for head in sorted(evidence.first, key=lambda head: (-evidence.seen[head], head)):
        first = evidence.first[head].most_common(1)[0][0]
        found = Counter(evidence.ours.get(head, {}))
        for phrase, count in evidence.new.get(head, {}).items():
            found[phrase.words] += count
        if "stem" not in head.flags and max(found.values(), default=0) > found[first]:
            others = [
                f"{' '.join(words) or SILENT} {count}"
                for words, count in found.most_common(_MOST_SUGGESTED)
                if words != first
            ]
            seen, said = str(evidence.seen[head]), " ".join(first) or SILENT
            yield head.headword, head.word_class, seen, said, str(found[first]), ", ".join(others)
