"""From an analysis to the readings, with their functions, that the later stages read."""

from collections.abc import Sequence
from pathlib import Path

from rbmt.cg.grammar import Grammar
from rbmt.cohort import Cohort, Reading
from rbmt.parse.analysis import Label, Labels, ending
from rbmt.parse.options import is_liked, ranked
from rbmt.parse.rivals import rivals

_WORKING_TAGS = ("Tmp/", "Freq/", "Cap/")
_FIXED = frozenset({"Lex/Adv", "Lex/Post", "Lex/Conj", "Lex/Interj"})
_PARTICLES = frozenset({"Adv", "Post", "Conj", "Interj"})
_UNINFLECTED = frozenset({"obl", "advcl", "cc", "mark", "call"})
_BARE = frozenset({"N.Abs.Sg", "N.Abs.Pl"})


class Roles:
    def __init__(self, grammars: Path) -> None:
        self._grammar = Grammar.load(grammars / "syntax" / "roles.cg3")

    def apply(
        self, possible: Sequence[Cohort], suggested: Sequence[Cohort], labels: Labels
    ) -> tuple[Cohort, ...]:
        """Each word has its chosen reading first, then at most two rivals."""
        each = list(map(_chosen, possible, suggested, labels))
        chosen = [
            Cohort(cohort.token, (_tidy(readings[0], label),), label.head if label else None)
            for cohort, readings, label in zip(possible, each, labels, strict=True)
        ]
        found = []
        for cohort, readings in zip(self._grammar.apply(chosen), each, strict=True):
            best = _tidy(cohort.readings[0])
            first = Reading(best.root, best.tags, 0.0, best.trace)
            others = rivals(best, map(_tidy, readings[1:]))
            found.append(Cohort(cohort.token, (first, *others), cohort.parent))
        return tuple(found)


def _chosen(possible: Cohort, suggested: Cohort, label: Label | None) -> list[Reading]:
    """The reading with the label's ending that the grammar likes best, then its other likings."""
    readings = ranked(possible, suggested)
    best = readings[0]
    if label and not _is_beyond_dispute(best, label):
        best = next((r for r in readings if ending(r) == label.ending), best)
    return [best, *(r for r in readings if r is not best and is_liked(r, suggested))]


def _is_beyond_dispute(reading: Reading, label: Label) -> bool:
    """A fixed form stays one where it works as one, and a bare figure has no number to choose."""
    if "Kind/number" in reading.tags and ending(reading) in _BARE and label.ending in _BARE:
        return True
    is_fixed = not _FIXED.isdisjoint(reading.tags) and label.relation in _UNINFLECTED
    return is_fixed and (ending(reading) not in _PARTICLES or label.ending not in _PARTICLES)


def _tidy(reading: Reading, label: Label | None = None) -> Reading:
    tags = [tag for tag in reading.tags if not tag.startswith(_WORKING_TAGS)]
    tags += [f"Dep/{label.relation}"] if label else []
    return Reading(reading.root, tuple(tags), reading.weight, reading.trace)
