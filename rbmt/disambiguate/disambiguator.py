"""From every reading of each word to those that are possible in its sentence."""

import copy
from collections.abc import Sequence
from pathlib import Path

from rbmt.cg.grammar import Grammar
from rbmt.cohort import Cohort
from rbmt.disambiguate.asides import stretches
from rbmt.disambiguate.costs import Costs
from rbmt.disambiguate.frequency import Frequencies
from rbmt.disambiguate.plausibility import Plausibility
from rbmt.lexicon.store import Lexicon


class Disambiguator:
    """The filter, then `grammars/syntax/possible.cg3`."""

    def __init__(self, grammars: Path, lexicon: Lexicon, model: Path | None = None) -> None:
        folder = grammars / "syntax"
        frequencies = Frequencies.load(model) if model and model.exists() else None
        self._weights = Costs.load(folder / "costs.txt"), frequencies
        self._plausibility = Plausibility(lexicon, *self._weights)
        self._grammar = Grammar.load(folder / "possible.cg3")

    def with_lexicon(self, lexicon: Lexicon) -> "Disambiguator":
        """The disambiguator for another lexicon, without compiling the grammar again."""
        other = copy.copy(self)
        other._plausibility = Plausibility(lexicon, *self._weights)
        return other

    def disambiguate(self, cohorts: Sequence[Cohort]) -> tuple[Cohort, ...]:
        """One sentence. Each word has its likeliest reading first."""
        sentence = self._plausibility.filter(cohorts)
        for stretch in stretches([cohort.token for cohort in sentence]):
            narrowed = self._grammar.apply([sentence[at] for at in stretch])
            for at, cohort in zip(stretch, narrowed, strict=True):
                sentence[at] = cohort
        return tuple(sentence)
