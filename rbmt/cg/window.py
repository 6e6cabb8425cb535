"""A sentence while a grammar works on it."""

from bisect import insort
from collections.abc import Sequence
from itertools import compress

from rbmt.cg.masks import Masks
from rbmt.cg.rules import BEGIN, END
from rbmt.cohort import Cohort, Reading


class Window:
    """Position 0 is the `>>>` before the first word, and the root of the tree."""

    def __init__(self, cohorts: Sequence[Cohort], masks: Masks) -> None:
        self._cohorts = cohorts
        self._masks = masks
        self.size = len(cohorts) + 1
        self._forms = [0, *(masks.of_form(f'"<{cohort.token.text}>"') for cohort in cohorts)]
        self._forms[-1] |= masks.of_tags((END,))
        begin = masks.with_sets(masks.of_tags((BEGIN,)))
        self.readings: list[Sequence[Reading]] = [(), *(cohort.readings for cohort in cohorts)]
        self.masks = [[begin] for _ in range(self.size)]
        self.some = [begin] * self.size
        """For each position, the sets that hold one of its readings."""
        self.every = [begin] * self.size
        """For each position, the sets that hold all its readings."""
        self.present = 0
        """The sets that have held any reading."""
        self._holding: dict[int, list[int]] = {}
        self.met_barrier = False
        self.parents: list[int | None] = [None] * self.size
        self.children: list[list[int]] = [[] for _ in range(self.size)]
        for at, cohort in enumerate(cohorts, 1):
            self.put(at, cohort.readings)
            if cohort.parent is not None:
                self.attach(at, cohort.parent + 1)

    def put(self, at: int, readings: Sequence[Reading]) -> None:
        """Give a cohort new readings."""
        masks, form = self._masks, self._forms[at]
        found = [
            masks.with_sets(form | masks.of_form(f'"{reading.root}"') | masks.of_tags(reading.tags))
            for reading in readings
        ]
        self._hold(at, readings, found)

    def keep(self, at: int, readings: Sequence[Reading], kept: Sequence[bool]) -> None:
        """Narrow a cohort to some of its readings, whose tags have not changed."""
        self._hold(at, readings, list(compress(self.masks[at], kept)))

    def _hold(self, at: int, readings: Sequence[Reading], found: list[int]) -> None:
        some = every = found[0] if found else 0
        for mask in found[1:]:
            some |= mask
            every &= mask
        self.readings[at], self.masks[at] = readings, found
        self.some[at], self.every[at] = some, every
        self.present |= some
        self._holding.clear()

    def holding(self, bit: int) -> list[int]:
        """The positions with a reading in a set: the index from a rule's target to its cohorts."""
        if bit not in self._holding:
            self._holding[bit] = [at for at, some in enumerate(self.some) if some & bit and at]
        return self._holding[bit]

    def attach(self, child: int, parent: int) -> bool:
        """Make a dependency, unless it would close a loop."""
        above: int | None = parent
        while above is not None:
            if above == child:
                return False
            above = self.parents[above]
        if (former := self.parents[child]) is not None:
            self.children[former].remove(child)
        self.parents[child] = parent
        insort(self.children[parent], child)
        return True

    def cohorts(self) -> tuple[Cohort, ...]:
        """The sentence as it now stands."""
        return tuple(
            Cohort(cohort.token, tuple(readings), None if parent is None else parent - 1)
            for cohort, readings, parent in zip(
                self._cohorts, self.readings[1:], self.parents[1:], strict=True
            )
        )
