"""A compiled grammar."""

from collections.abc import Sequence
from pathlib import Path

from rbmt.cg.masks import Masks
from rbmt.cg.operations import OPERATIONS, Operation
from rbmt.cg.parse import parse
from rbmt.cg.rules import Rule, Sections
from rbmt.cg.window import Window
from rbmt.cohort import Cohort


class Grammar:
    """Rules that do to a sentence what `vislcg3` does. Any thread may apply them."""

    def __init__(self, sections: Sections) -> None:
        self._masks = Masks()
        self._before = self._compile(sections.before)
        self._repeated = [self._compile(section) for section in sections.repeated]
        self._after = self._compile(sections.after)

    @classmethod
    def load(cls, path: Path) -> "Grammar":
        """Compile a CG-3 file. Anything outside the subset is a DataError with file and line."""
        return cls(parse(path))

    def apply(self, cohorts: Sequence[Cohort]) -> tuple[Cohort, ...]:
        """Run the rules on one sentence."""
        window = Window(cohorts, self._masks)
        _run(self._before, window)
        active: list[Operation] = []
        for section in self._repeated:
            active += section
            while _run(active, window):
                pass
        _run(self._after, window)
        return window.cohorts()

    def _compile(self, rules: Sequence[Rule]) -> list[Operation]:
        return [OPERATIONS[rule.operation](rule, self._masks) for rule in rules]


def _run(operations: Sequence[Operation], window: Window) -> bool:
    changed = False
    for operation in operations:
        if operation.target & window.present and operation.run(window):
            changed = True
    return changed
