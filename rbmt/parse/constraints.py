"""The links that cannot be: `grammars/syntax/links.rules`."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np

from rbmt.cohort import Reading
from rbmt.conditions import Pattern, parse_pattern
from rbmt.parse.analysis import RELATIONS
from rbmt.parse.features import Flags
from rbmt.parse.network import Numbers
from rbmt.rules import Rule, Rules

_SIDES = ("Before", "After")
_TOP = Reading("", ("Root",))


class Constraints:
    def __init__(self, grammars: Path) -> None:
        rules = Rules(grammars / "syntax" / "links.rules", ("never", "once"), ("H",)).rules
        never = [rule for rule in rules if "never" in rule.outcomes[0].effects]
        self._own = [_part(rule.own, lambda tag: not _is_of_link(tag)) for rule in never]
        self._heads = [(r.context[0].pattern if r.context else parse_pattern("")) for r in never]
        self._links = _links(never)
        self.single: Flags = _links([rule for rule in rules if rule not in never])[:, 0]
        """For each rule, the relations of which a head has only one."""
        self._met = lru_cache(maxsize=5_000)(self._find_met)

    def broken(self, readings: Sequence[Reading], positions: Numbers) -> Flags:
        """Whether a rule forbids each reading, each other as its head, and each relation.

        The root comes first, at position 0, and is not among `readings`.
        """
        both = self._both(readings).astype("f")
        before, after = (both @ self._links[:, side].astype("f") > 0 for side in range(len(_SIDES)))
        is_before = (positions[:, None] < positions[None, :])[..., None]
        found: Flags = np.where(is_before, before, after)
        return found

    def _both(self, readings: Sequence[Reading]) -> Flags:
        met = np.array([self._met(r.root, r.tags) for r in (_TOP, *readings)], bool)
        both: Flags = met[:, None, 0] & met[None, :, 1]
        return both

    def _find_met(self, root: str, tags: tuple[str, ...]) -> Flags:
        """The rules that a reading meets as a dependent, and as a head."""
        own = frozenset((f'"{root}"', *tags))
        return np.array([[p.matches(own) for p in side] for side in (self._own, self._heads)], bool)


def _links(rules: Sequence[Rule]) -> Flags:
    """For each rule, the sides and relations that it speaks of."""
    patterns = [_part(rule.own, _is_of_link) for rule in rules]
    links = [frozenset((side, f"Dep/{relation}")) for side in _SIDES for relation in RELATIONS]
    found = np.array([[pattern.matches(link) for link in links] for pattern in patterns], bool)
    return found.reshape(len(rules), len(_SIDES), len(RELATIONS))


def _is_of_link(tag: str) -> bool:
    return tag in _SIDES or tag.startswith("Dep/")


def _part(pattern: Pattern, wanted: Callable[[str], bool]) -> Pattern:
    return Pattern(
        frozenset(filter(wanted, pattern.required)),
        tuple(tags for tags in pattern.any_of if any(map(wanted, tags))),
        frozenset(filter(wanted, pattern.forbidden)),
    )
