"""The readings that `grammars/syntax/suggest.cg3` prefers. The model weighs its advice."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from rbmt.cg.grammar import Grammar
from rbmt.cohort import Cohort
from rbmt.disambiguate.asides import stretches

_BREAK = "Tmp/break"


class Suggester:
    def __init__(self, grammars: Path) -> None:
        self._grammar = Grammar.load(grammars / "syntax" / "suggest.cg3")

    def suggest(self, cohorts: Sequence[Cohort]) -> list[Cohort]:
        sentence = list(cohorts)
        for positions in _parts(cohorts):
            narrowed = self._grammar.apply([cohorts[at] for at in positions])
            for at, cohort in zip(positions, narrowed, strict=True):
                sentence[at] = cohort
        return sentence


def _parts(cohorts: Sequence[Cohort]) -> Iterator[Sequence[int]]:
    """The stretches, cut again wherever a full stop is missing."""
    for stretch in stretches([cohort.token for cohort in cohorts]):
        words = (cohorts[at].readings for at in stretch)
        cuts = [at for at, readings in enumerate(words) if any(_BREAK in r.tags for r in readings)]
        for start, end in pairwise(sorted({0, *cuts, len(stretch)})):
            yield stretch[start:end]
