"""Why the winner won: its lead over each rival, split into a few grounds."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from kaldan.engine import Candidate
from kaldan.workbench.differences import Run, runs
from kaldan.workbench.draft import Draft
from kaldan.workbench.review import CLOSE
from rbmt.generate.surface import render
from smoothing.weights import COST_KINDS

_RIVALS = 3
_SEARCHED = 20
# Length and the counts of small words only offset the language model's bias, so they go with it.
_GROUNDS = {
    **{kind: kind for kind in COST_KINDS},
    **dict.fromkeys(("ngrams", "subwords", "length", "relations"), "fluency"),
    "depgrams": "collocation",
    "learned": "usage",
}
_NOTHING = 0.005


@dataclass(frozen=True, slots=True)
class Ground:
    """`lead` is positive if it speaks for the winner."""

    name: str
    lead: float


@dataclass(frozen=True, slots=True)
class Comparison:
    sentence: Sequence[Run]
    lead: float
    close: bool
    grounds: Sequence[Ground]
    """The strongest for the winner first. They add up to `lead`."""
    by_rules: bool
    """Whether this is what the rules alone would have chosen."""


def contenders(draft: Draft) -> list[Candidate]:
    """The winner and its nearest rivals. One that only moves a comma is no rival."""
    found: dict[tuple[str, ...], Candidate] = {}
    for candidate in draft.best(_SEARCHED):
        found.setdefault(tuple(re.findall(r"\w+", candidate.text)), candidate)
    return list(found.values())[: 1 + _RIVALS]


def comparisons(draft: Draft, ranked: Sequence[Candidate]) -> list[Comparison]:
    """The first of `ranked` against the others, and against the choice of the rules."""
    best, *rivals = ranked
    decoder = draft.engine.decoder
    ruled = decoder.score(draft.lattice.cheapest())
    ruled_text = render(ruled.edges, draft.sentence)
    if all(candidate.text != ruled_text for candidate in ranked):
        rivals.append(Candidate(ruled_text, ruled.score, ruled.features))
    found = []
    for rival in rivals:
        leads: defaultdict[str, float] = defaultdict(float)
        for name in sorted({*best.features, *rival.features}):
            difference = best.features.get(name, 0.0) - rival.features.get(name, 0.0)
            leads[_GROUNDS.get(name.partition(".")[0], "other")] += (
                decoder.weight(name) * difference
            )
        grounds = [Ground(name, lead) for name, lead in leads.items() if abs(lead) > _NOTHING]
        grounds.sort(key=lambda ground: -ground.lead)
        lead, changes = sum(leads.values()), runs(best.text, rival.text)
        found.append(Comparison(changes, lead, lead < CLOSE, grounds, rival.text == ruled_text))
    return found
