"""The language of conditions on the tree, shared by the lexicon and the Danish grammars."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

_CONDITION = re.compile(
    r"\s*(?P<negated>!?)(?P<relation>S|H|D|B|GD|GH|P[+-]\d)(?P<optional>\??)"
    r"\((?P<tests>[^()]*)\)(?:\{(?P<effects>[^{}]*)\})?\s*"
)
_TEST = re.compile(r'(?:"[^"]*"|[^\s"])+')
_EFFECT = re.compile(r"drop|[+-]\S+|prep=.+|add .+|=.+")


@dataclass(frozen=True, slots=True)
class Pattern:
    """What one token's tags must be. Lemmas count as tags, in their quotes."""

    required: frozenset[str]
    any_of: tuple[frozenset[str], ...]
    forbidden: frozenset[str]

    @property
    def tested(self) -> frozenset[str]:
        """Every tag that can decide whether the pattern matches."""
        return self.required.union(self.forbidden, *self.any_of)

    def matches(self, tags: frozenset[str]) -> bool:
        if not self.required <= tags or not self.forbidden.isdisjoint(tags):
            return False
        return not self.any_of or not any(map(tags.isdisjoint, self.any_of))

    def matches_any(self, tokens: Iterable[frozenset[str]]) -> bool:
        for tags in tokens:  # noqa: SIM110
            if self.required <= tags and self.matches(tags):
                return True
        return False


@dataclass(frozen=True, slots=True)
class Condition:
    """A pattern on a related token, and what happens to that token if the translation is used."""

    relation: str
    pattern: Pattern
    negated: bool = False
    optional: bool = False
    effects: tuple[str, ...] = ()


@cache
def parse_pattern(text: str) -> Pattern:
    """Read tests such as `Obj <food>|<drink> !Pl`."""
    if text.count('"') % 2:
        raise ValueError(f"unclosed quotation mark in '{text}'")
    required, any_of, forbidden = set[str](), list[frozenset[str]](), set[str]()
    for test in _TEST.findall(text):
        tags = frozenset(test.removeprefix("!").split("|"))
        if "" in tags:
            raise ValueError(f"empty alternative in '{test}'")
        if test.startswith("!"):
            forbidden |= tags
        elif len(tags) == 1:
            required |= tags
        else:
            any_of.append(tags)
    return Pattern(frozenset(required), tuple(any_of), frozenset(forbidden))


def parse_conditions(text: str) -> tuple[Condition, ...]:
    """Read conditions such as `D(Obj <money>) D?(Trm){prep=på}`, or raise `ValueError`."""
    conditions = []
    position = 0
    while position < len(text.rstrip()):
        match = _CONDITION.match(text, position)
        if match is None:
            raise ValueError(f"expected a condition such as D(Obj <food>) at '{text[position:]}'")
        effects = tuple(e.strip() for e in (match["effects"] or "").split(";") if e.strip())
        for effect in effects:
            if not _EFFECT.fullmatch(effect):
                raise ValueError(f"unknown effect '{effect}'")
        if effects and match["negated"]:
            raise ValueError("a negated condition finds no token for its effects")
        conditions.append(
            Condition(
                match["relation"],
                parse_pattern(match["tests"]),
                bool(match["negated"]),
                bool(match["optional"]),
                effects,
            )
        )
        position = match.end()
    return tuple(conditions)


def affected(tags: frozenset[str], effect: str) -> frozenset[str]:
    """A token's tags after an effect. One that it must act on itself is kept, behind a `!`."""
    if effect[0] == "-":
        return tags - {effect[1:]}
    return tags | ({effect[1:]} if effect[0] == "+" else {f"!{effect}", "Affected"})
