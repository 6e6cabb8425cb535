"""From every reading of each word to one reading, its function and its head."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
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

_MARKING = "before.cg3"
_CHOOSING = "disambiguate.cg3"
_PARSING = ("after.cg3", "dependency.cg3", "functions.cg3")
_WORKING_TAGS = ("Tmp/", "Freq/", "Cap/")
_BREAK = "Tmp/break"
_ASIDE = "Aside/head"
_ASIDE_FUNCTION = "@<APPOS"


class Disambiguator:
    """The filter, then the grammars of `grammars/syntax/`."""

    def __init__(self, grammars: Path, lexicon: Lexicon, model: Path | None = None) -> None:
        folder = grammars / "syntax"
        frequencies = Frequencies.load(model) if model and model.exists() else None
        self._weights = Costs.load(folder / "costs.txt"), frequencies
        self._plausibility = Plausibility(lexicon, *self._weights)
        self._marking = Grammar.load(folder / _MARKING)
        self._choosing = Grammar.load(folder / _CHOOSING)
        self._parsing = [Grammar.load(folder / name) for name in _PARSING]

    def with_lexicon(self, lexicon: Lexicon) -> "Disambiguator":
        """The disambiguator for another lexicon, without compiling the grammars again."""
        other = copy.copy(self)
        other._plausibility = Plausibility(lexicon, *self._weights)
        return other

    def disambiguate(self, cohorts: Sequence[Cohort]) -> tuple[Cohort, ...]:
        """One sentence. Each word has its chosen reading first, then at most two rivals."""
        sentence = self._plausibility.filter(cohorts)
        for stretch, marked in list(self._parts(sentence)):
            narrowed = self._choosing.apply(marked)
            chosen = [Cohort(cohort.token, cohort.readings[:1]) for cohort in narrowed]
            parsed = _run(self._parsing, chosen)
            for at, left, cohort in zip(stretch.positions, narrowed, parsed, strict=True):
                sentence[at] = _placed(cohort, left.readings[1:], stretch)
        return tuple(sentence)

    def _parts(self, sentence: Sequence[Cohort]) -> Iterator[tuple[Stretch, Sequence[Cohort]]]:
        """The stretches, cut again wherever the first grammar finds that a full stop is missing."""
        for stretch in stretches([cohort.token for cohort in sentence]):
            marked = self._marking.apply([sentence[at] for at in stretch.positions])
            cuts = [at for at, c in enumerate(marked) if any(_BREAK in r.tags for r in c.readings)]
            for start, end in pairwise(sorted({0, *cuts, len(marked)})):
                yield Stretch(stretch.positions[start:end], stretch.host), marked[start:end]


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
