"""The language of a whole text."""

from collections import Counter

from kaldan.text.plain import tokeniser
from rbmt.tokenise.languages import Language

_SAMPLE = 20_000


def detect(text: str) -> tuple[Language, float]:
    """The language that most of the start of `text` is in, and its share of it, from 0 to 1."""
    lengths: Counter[Language] = Counter()
    for line in text[:_SAMPLE].splitlines():
        for start, end in tokeniser().sentences(line):
            lengths[tokeniser().language(line[start:end])] += end - start
    del lengths["und"]
    if not lengths:
        return "und", 0.0
    language, length = lengths.most_common(1)[0]
    return language, length / lengths.total()
