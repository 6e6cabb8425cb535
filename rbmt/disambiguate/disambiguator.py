"""From every reading of each word to one reading, its function and its head."""

import copy
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rbmt.cg.grammar import Grammar
from rbmt.cg.rules import is_function
from rbmt.cohort import Cohort, Reading
from rbmt.disambiguate.asides import Stretch, stretches
from rbmt.disambiguate.costs import Costs
from rbmt.disambiguate.frequency import Frequencies
from rbmt.disambiguate.plausibility import Plausibility
from rbmt.disambiguate.rivals import rivals
from rbmt.lexicon.store import Lexicon

_CHOOSING = ("before.cg3", "disambiguate.cg3")
_PARSING = ("after.cg3", "dependency.cg3", "functions.cg3")
_WORKING_TAGS = ("Tmp/", "Freq/")
_ASIDE = "Aside/head"
_ASIDE_FUNCTION = "@<APPOS"


class Disambiguator:
    """The filter, then the grammars of `grammars/syntax/`."""

    def __init__(self, grammars: Path, lexicon: Lexicon, model: Path | None = None) -> None:
        folder = grammars / "syntax"
        frequencies = Frequencies.load(model) if model and model.exists() else None
        self._weights = Costs.load(folder / "costs.txt"), frequencies
        self._plausibility = Plausibility(lexicon, *self._weights)
        self._choosing = [Grammar.load(folder / name) for name in _CHOOSING]
        self._parsing = [Grammar.load(folder / name) for name in _PARSING]

    def with_lexicon(self, lexicon: Lexicon) -> "Disambiguator":
        """The disambiguator for another lexicon, without compiling the grammars again."""
        other = copy.copy(self)
        other._plausibility = Plausibility(lexicon, *self._weights)
        return other

    def disambiguate(self, cohorts: Sequence[Cohort]) -> tuple[Cohort, ...]:
        """One sentence. Each word has its chosen reading first, then at most two rivals."""
        sentence = self._plausibility.filter(cohorts)
        for stretch in stretches([cohort.token.text for cohort in sentence]):
            narrowed = _run(self._choosing, [sentence[at] for at in stretch.positions])
            chosen = [Cohort(cohort.token, cohort.readings[:1]) for cohort in narrowed]
            parsed = _run(self._parsing, chosen)
            for at, left, cohort in zip(stretch.positions, narrowed, parsed, strict=True):
                sentence[at] = _placed(cohort, left.readings[1:], stretch)
        return tuple(sentence)


def _run(grammars: Sequence[Grammar], cohorts: Sequence[Cohort]) -> Sequence[Cohort]:
    for grammar in grammars:
        cohorts = grammar.apply(cohorts)
    return cohorts


def _placed(cohort: Cohort, others: Sequence[Reading], stretch: Stretch) -> Cohort:
    """A parsed word with its rivals, and with its head counted in the whole sentence."""
    if not cohort.readings:
        return Cohort(cohort.token, ())
    best, parent = _tidy(cohort.readings[0]), cohort.parent
    if parent is not None and parent >= 0:
        parent = stretch.positions[parent]
    elif parent is not None and stretch.host is not None:
        parent = stretch.host
        tags = (tag for tag in best.tags if not is_function(tag))
        best = replace(best, tags=(*tags, _ASIDE, _ASIDE_FUNCTION))
    chosen = Reading(best.root, best.tags, 0.0, best.trace)
    return Cohort(cohort.token, (chosen, *rivals(best, map(_tidy, others))), parent)


def _tidy(reading: Reading) -> Reading:
    tags = tuple([tag for tag in reading.tags if not tag.startswith(_WORKING_TAGS)])
    return Reading(reading.root, tags, reading.weight, reading.trace)
