"""What else the lattice can say at one place, and the sentence that each choice would give."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from kaldan.engine import Candidate
from kaldan.workbench.differences import Run, runs
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WHOLE_SENTENCE, WORD, Pin, Place, overlap, place_of

_MOST_WORDS = 10
_MOST_FORMS = 5
_MOST_ADDED = 3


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
    additions: Sequence[Alternative]
    """Words that its Greenlandic word could also give. Being absent, they cannot be clicked."""
    released: Sequence[Pin]
    """The pins without those on this place."""
    analyses: Sequence[Alternative] = ()
    """The sentence under its other analyses."""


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
    free, lemmas = draft.under(kept), places.said(current.edges, place)
    form = " ".join(places.said(current.edges, place, exact=True))
    held = shown.pins if len(kept) < len(shown.pins) else (*kept, Pin(place, lemmas))
    words = _others(free, place, current)[:_MOST_WORDS]
    forms = _others(_steady(free.under([Pin(place, lemmas)]), current), place, current, exact=True)
    # An addition may take back an earlier choice to leave that word out.
    unsilenced = draft.under(
        [p for p in shown.pins if p.said or not overlap(p.place.span, place.span)]
    )
    additions = _additions(unsilenced, place, current) if place.role == WORD else []
    taken = {current.text}
    return Offer(
        [
            Alternative(form, held, [Run(current.text, False)], True),
            *_tried(free, words, current, taken),
        ],
        _tried(free, forms[:_MOST_FORMS], current, taken),
        _tried(unsilenced, additions[:_MOST_FORMS], current, taken),
        kept,
        _analyses(draft.under([p for p in shown.pins if p.place != WHOLE_SENTENCE]), current),
    )


def _analyses(draft: Draft, current: Candidate) -> list[Alternative]:
    """Each is named by the words that it changes."""
    found = _tried(draft, _others(draft, WHOLE_SENTENCE, current), current, {current.text})
    return [
        replace(each, words=" … ".join(run.text.strip() for run in each.sentence if run.changed))
        for each in found
    ]


def _steady(draft: Draft, current: Candidate) -> Draft:
    """With the current content words. A form that only suits another noun is not on offer."""
    content = dict.fromkeys(place_of(edge) for edge in current.edges if edge.words)
    said = partial(draft.places.said, current.edges)
    return draft.under([Pin(place, said(place)) for place in content if place.role == WORD])


def _others(draft: Draft, place: Place, current: Candidate, exact: bool = False) -> list[Pin]:
    own = draft.places.said(current.edges, place, exact)
    wordings = draft.places.wordings(draft.lattice, place, exact)
    return [Pin(place, said, exact) for said in wordings if said != own]


def _additions(draft: Draft, place: Place, current: Candidate) -> list[Pin]:
    tokens = [span for span in draft.places.tokens if overlap(span, place.span)]
    nearby = dict.fromkeys(
        place_of(edge)
        for edge in sorted(draft.lattice.edges, key=lambda edge: edge.cost)
        if edge.words and edge.relation != "punct" and any(overlap(edge.span, t) for t in tokens)
    )
    silent = [each for each in nearby if not draft.places.said(current.edges, each)]
    draft = _steady(draft, current) if silent else draft
    return [pin for each in silent for pin in _others(draft, each, current)[:_MOST_ADDED]]


def _tried(
    draft: Draft, pins: Sequence[Pin], current: Candidate, taken: set[str]
) -> list[Alternative]:
    """Decode under each pin. A sentence that is `taken` is not offered twice."""
    drafts = [draft.under([pin]) for pin in pins]
    decoded = sorted(((each.best()[0], each) for each in drafts), key=lambda pair: -pair[0].score)
    found = []
    for best, each in decoded:
        if best.text not in taken:
            taken.add(best.text)
            words = " ".join(draft.places.said(best.edges, each.pins[-1].place, exact=True))
            found.append(Alternative(words, each.pins, runs(current.text, best.text), False))
    return found
