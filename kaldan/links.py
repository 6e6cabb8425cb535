"""Which source characters each word of a translation comes from, and how sure it is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from rbmt.cohort import Cohort
from rbmt.generate.surface import pieces
from rbmt.lattice import Edge

Span = tuple[int, int]
Status = Literal["known", "guessed", "untranslated"]

MARK = "*"

# A passage, an address or a placeholder with an ending is not a word that the lexicon lacks.
_TYPED_STEM = re.compile(r"[\s{%@/#`§]|^www\.")
_UNTRANSLATED = frozenset(("?", "Heur/Stem", "Heur/Ending"))
# These readings are certain, although the analyser does not have the word as it was typed.
_CERTAIN = frozenset(("Heur/Verbatim", "Heur/Case", "Heur/Hyphen"))


@dataclass(frozen=True, slots=True)
class Link:
    """`target` is a span of the translation. `source` is a span of the source: a word, or the
    morphemes of one. It is empty for a word that nothing in the source stands for."""

    source: Span
    target: Span
    status: Status = "known"


def link(edges: Sequence[Edge], sentence: str, cohorts: Sequence[Cohort]) -> tuple[Link, ...]:
    """A link for each edge that says something. Only the stem of a guessed word is doubted."""
    links, position = [], 0
    for text, edge in pieces(edges, sentence):
        start, position = position + text.startswith(" "), position + len(text)
        status: Status = "known"
        for cohort in (cohorts[index] for index in edge.covers if index < len(cohorts)):
            status = max(status, _status(cohort), key=("known", "guessed", "untranslated").index)
        links.append(Link(edge.span, (start, position), status))
    return tuple(links)


def marked(text: str, links: Sequence[Link]) -> tuple[str, tuple[Link, ...]]:
    """The text with a mark before each doubted word, and its links."""
    parts: list[str] = []
    moved, done = [], 0
    for each in links:
        start, end = each.target
        shift = len(parts) * len(MARK)
        if each.status != "known":
            parts.append(text[done:start] + MARK)
            done = start
        moved.append(Link(each.source, (start + shift, end + len(parts) * len(MARK)), each.status))
    return "".join(parts) + text[done:], tuple(moved)


def _status(cohort: Cohort) -> Status:
    token, tags = cohort.token, cohort.readings[0].tags
    if token.kind != "word" or _TYPED_STEM.search(token.text):
        return "known"
    if _UNTRANSLATED.intersection(tags):
        return "untranslated"
    guesses = {tag for tag in tags if tag.startswith("Heur/")}
    return "guessed" if guesses - _CERTAIN else "known"
