"""What each kind of rule does to a cohort."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

from rbmt.cg.contexts import Finder, compile_test
from rbmt.cg.masks import MAPPED, Masks
from rbmt.cg.rules import Rule, is_function
from rbmt.cg.window import Window
from rbmt.cohort import Reading


class Operation(ABC):
    """A compiled rule."""

    def __init__(self, rule: Rule, masks: Masks) -> None:
        self.rule = rule
        self.target = masks.bit(rule.target.tags)
        self._unified = rule.target.unified
        self._tests = [compile_test(test, masks) for test in rule.tests]

    @abstractmethod
    def run(self, window: Window) -> bool:
        """Apply the rule from left to right, and say whether a reading was discarded."""

    def _matching(self, window: Window, at: int) -> list[bool]:
        """For each reading, whether the rule is for it. Empty if it is for none."""
        target, tests = self.target, self._tests
        if self._unified:
            found = [bool(m & target) and _hold(tests, window, at, m) for m in window.masks[at]]
            return found if any(found) else []
        for test in tests:
            if test(window, at, 0) is None:
                return []
        return [bool(mask & target) for mask in window.masks[at]]

    def _traced(self, reading: Reading) -> Reading:
        trace = (*reading.trace, self.rule.origin)
        return Reading(reading.root, reading.tags, reading.weight, trace)


class Choose(Operation):
    """SELECT and REMOVE. Neither takes the last reading."""

    def run(self, window: Window) -> bool:
        target, unified = self.target, self._unified
        keep = self.rule.operation == "SELECT"
        changed = False
        for at in window.holding(target):
            if len(window.masks[at]) < 2 or (window.every[at] & target and not unified):
                continue
            matching = self._matching(window, at)
            if not all(matching):
                kept = [matches == keep for matches in matching]
                window.keep(at, [*map(self._traced, compress(window.readings[at], kept))], kept)
                changed = True
        return changed


class Retag(Operation):
    """MAP, ADD and SUBSTITUTE. The first two pass over a reading that has its function."""

    def __init__(self, rule: Rule, masks: Masks) -> None:
        super().__init__(rule, masks)
        self._closed = 0 if rule.old else MAPPED
        self._roots = [tag[1:-1] for tag in rule.new if tag.startswith('"')]
        self._tags = tuple(tag for tag in rule.new if not tag.startswith('"'))
        self._maps = any(map(is_function, self._tags))

    def run(self, window: Window) -> bool:
        for at in window.holding(self.target):
            if not window.every[at] & self._closed and (matching := self._matching(window, at)):
                each = zip(window.readings[at], window.masks[at], matching, strict=True)
                window.put(
                    at, [self._retag(r) if ok and not m & self._closed else r for r, m, ok in each]
                )
        return False

    def _retag(self, reading: Reading) -> Reading:
        old, root, tags = self.rule.old, reading.root, reading.tags
        if not old:
            tags += self._tags
        elif old == f'"{root}"':
            root, tags = self._roots[0], self._tags + tags
        elif old in tags:
            tags = tuple(new for tag in tags for new in (self._tags if tag == old else (tag,)))
        else:
            return reading
        if self._maps:
            tags = tuple(sorted(tags, key=is_function))
        return Reading(root, tags, reading.weight, (*reading.trace, self.rule.origin))


class Attach(Operation):
    """SETPARENT and SETCHILD."""

    def __init__(self, rule: Rule, masks: Masks) -> None:
        super().__init__(rule, masks)
        assert rule.other is not None
        position = rule.other.position
        step = replace(position, offset=max(-1, min(1, position.offset)))
        self._first = compile_test(rule.other, masks)
        self._onwards = compile_test(replace(rule.other, position=step), masks)
        self._other_tests = [compile_test(test, masks) for test in rule.other_tests]

    def run(self, window: Window) -> bool:
        for at in window.holding(self.target):
            matching = self._matching(window, at)
            if matching and self._attach(window, at, window.masks[at][matching.index(True)]):
                pairs = zip(window.readings[at], matching, strict=True)
                window.readings[at] = [self._traced(r) if ok else r for r, ok in pairs]
        return False

    def _attach(self, window: Window, at: int, target: int) -> bool:
        """Look onwards from each candidate that fails its tests or would close a loop."""
        seen = {at}
        window.met_barrier = False
        other = self._first(window, at, target)
        while other is not None:
            last = window.met_barrier or other in seen or self.rule.nearest
            ends = (at, other) if self.rule.operation == "SETPARENT" else (other, at)
            if _hold(self._other_tests, window, other, target) and window.attach(*ends):
                return True
            if last:
                break
            seen.add(other)
            window.met_barrier = False
            other = self._onwards(window, other, target)
        return False


OPERATIONS: dict[str, type[Operation]] = {
    "SELECT": Choose,
    "REMOVE": Choose,
    "MAP": Retag,
    "ADD": Retag,
    "SUBSTITUTE": Retag,
    "SETPARENT": Attach,
    "SETCHILD": Attach,
}


def _hold(tests: Sequence[Finder], window: Window, at: int, target: int) -> bool:
    return all(test(window, at, target) is not None for test in tests)
