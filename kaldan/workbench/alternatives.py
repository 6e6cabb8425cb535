"""What else the lattice can say at one place, and the sentence that each choice would give."""

from collections.abc import Sequence
from dataclasses import dataclass

from kaldan.engine import Candidate
from kaldan.workbench.differences import Run, runs
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WORD, Pin, Place, Said, place_of

_MOST_WORDS = 10
_MOST_FORMS = 5


@dataclass(frozen=True, slots=True)
class Alternative:
    words: str
    """What would stand at the place. Empty if nothing would."""
    pins: Sequence[Pin]
    """All the pins that give this sentence."""
    sentence: Sequence[Run]
    current: bool


@dataclass(frozen=True, slots=True)
class Offer:
    words: Sequence[Alternative]
    """The current word, then the others, best first."""
    forms: Sequence[Alternative]
    """Other forms of the current word."""
    released: Sequence[Pin]
    """The pins without those on this place."""


def offer(draft: Draft, pins: Sequence[Pin], place: Place) -> Offer:
    """`draft` has no pins yet. Those on other places go on holding in every alternative."""
    places, shown = draft.places, draft.under(pins)
    current = shown.best()[0]
    here = [edge for edge in current.edges if places.is_at(edge, place)]
    kept = [
        pin
        for pin in shown.pins
        if pin.place != place and not any(places.is_at(edge, pin.place) for edge in here)
    ]
    free = draft.under(kept)
    lemmas = places.said(current.edges, place)
    others = [said for said in places.wordings(free.lattice, place) if said != lemmas]
    same = free.under([Pin(place, lemmas)])
    # A form that only agrees with another choice of noun is no form of this sentence.
    content = dict.fromkeys(p for p in map(place_of, current.edges) if p.role == WORD)
    steady = same.under([Pin(each, places.said(current.edges, each)) for each in content])
    forms = places.wordings(steady.lattice, place, exact=True)
    form = places.said(current.edges, place, exact=True)
    taken = {current.text}
    held = shown.pins if len(kept) < len(shown.pins) else same.pins
    first = Alternative(" ".join(form), held, [Run(current.text, False)], True)
    return Offer(
        [first, *_tried(free, place, others[:_MOST_WORDS], False, current, taken)],
        _tried(free, place, [f for f in forms if f != form][:_MOST_FORMS], True, current, taken),
        kept,
    )


def _tried(
    draft: Draft,
    place: Place,
    wordings: Sequence[Said],
    exact: bool,
    current: Candidate,
    taken: set[str],
) -> list[Alternative]:
    """Decode under each wording. A sentence that is `taken` is not offered twice."""
    drafts = [draft.under([Pin(place, said, exact)]) for said in wordings]
    decoded = sorted(((each.best()[0], each) for each in drafts), key=lambda pair: -pair[0].score)
    found = []
    for best, each in decoded:
        if best.text not in taken:
            taken.add(best.text)
            words = " ".join(draft.places.said(best.edges, place, exact=True))
            found.append(Alternative(words, each.pins, runs(current.text, best.text), False))
    return found
