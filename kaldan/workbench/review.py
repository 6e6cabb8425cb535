"""A translation word by word: where each word comes from, and whether to doubt it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from kaldan.engine import Candidate
from kaldan.links import Span, Status
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WORD, Pin, Place, Places, place_of
from rbmt.generate.surface import pieces
from rbmt.lattice import Edge

CLOSE = 0.3
"""A word is a close call if a translation with another word there scores within this much."""

_RIVALS = 30
# Articles, auxiliaries and pronouns are nearly always close, and marks on all would say nothing.
_WEIGHED = frozenset((WORD, "case"))


@dataclass(frozen=True, slots=True)
class Word:
    """`target` is a span of the translation, and `sources` are spans of the sentence."""

    target: Span
    sources: Sequence[Span]
    place: Place
    status: Status
    close: bool
    pinned: bool


@dataclass(frozen=True, slots=True)
class Review:
    text: str
    words: Sequence[Word] = ()
    pins: Sequence[Pin] = ()
    """Those of the pins that hold."""


def review(draft: Draft) -> Review:
    best, *others = draft.best(_RIVALS)
    rivals = [other for other in others if best.score - other.score < CLOSE]
    best = draft.linked(best)
    return Review(best.text, list(_words(draft, best, rivals)), draft.pins)


def _words(draft: Draft, best: Candidate, rivals: Sequence[Candidate]) -> Iterator[Word]:
    places, said = draft.places, (edge for _, edge in pieces(best.edges, draft.sentence))
    for edge, link in zip(said, best.links, strict=True):
        if edge.relation == "punct":
            continue
        pinned = any(places.is_at(edge, pin.place) for pin in draft.pins)
        close = not pinned and _is_contested(places, edge, best, rivals)
        yield Word(link.target, places.sources(edge), place_of(edge), link.status, close, pinned)


def _is_contested(places: Places, edge: Edge, best: Candidate, rivals: Sequence[Candidate]) -> bool:
    place = place_of(edge)
    if place.role not in _WEIGHED:
        return False
    said = places.said(best.edges, place)
    return any(places.said(rival.edges, place) != said for rival in rivals)
