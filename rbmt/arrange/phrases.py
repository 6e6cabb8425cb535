"""Danish with alternatives, as an expression that shares whatever it can."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rbmt.lattice import NO_NODE


class Price(NamedTuple):
    """What an alternative costs: in all, as features for the decoder, and by which rules."""

    cost: float = 0.0
    features: tuple[tuple[str, float], ...] = ()
    rules: tuple[str, ...] = ()

    def plus(self, other: "Price") -> "Price":
        if other is FREE:
            return self
        if self is FREE:
            return other
        return Price(self[0] + other[0], self[1] + other[1], self[2] + other[2])


FREE = Price()
NO_OWNER = -1
"""Owns the choice between analyses, which no word's share of the edges may crowd out."""


@lru_cache(maxsize=5_000)
def price(kind: str, cost: float, *rules: str) -> Price:
    return Price(cost, ((kind, -cost),) if cost else (), rules)


class Saying(NamedTuple):
    """What one edge says. See `Edge` for the fields."""

    words: tuple[str, ...]
    owner: int
    """The source token that the edge is charged to, to keep the lattice linear."""
    span: tuple[int, int]
    origin: str
    lemma: str = ""
    node: int = NO_NODE
    head: int = NO_NODE
    relation: str = ""
    covers: tuple[int, ...] = ()
    soft: bool = False
    """A mark that gives way to a mark after it, and to the end of the sentence."""


@dataclass(eq=False, slots=True)
class Say:
    saying: Saying
    cost: float = 0.0


@dataclass(eq=False, slots=True)
class Either:
    """Alternatives, the cheapest first. `cost` is the least that a path through them costs."""

    options: tuple["Phrase", ...]
    cost: float
    owner: int


Item = Say | Either


class Phrase(NamedTuple):
    items: tuple[Item, ...]
    price: Price = FREE

    @property
    def cost(self) -> float:
        total = 0.0
        for item in self.items:
            total += item.cost
        return self.price.cost + total


class Workbench:
    """Makes each item once, so that equal parts of two alternatives are the same object."""

    def __init__(self) -> None:
        self._says: dict[Saying, Say] = {}
        self._eithers: dict[tuple[Phrase, ...], Either] = {}

    def say(self, saying: Saying) -> Say:
        return self._says.get(saying) or self._says.setdefault(saying, Say(saying))

    def either(self, options: list[Phrase], owner: int) -> Phrase:
        """One phrase that can be any of the options, with their common beginnings said once."""
        if len(options) == 1:
            return options[0]
        distinct: dict[tuple[Item, ...], Phrase] = {}
        for option in sorted(options, key=lambda option: round(option.cost, 6)):
            distinct.setdefault(option.items, option)
        return self._factored(list(distinct.values()), owner)

    def _factored(self, options: list[Phrase], owner: int) -> Phrase:
        if len(options) == 1:
            return options[0]
        shared = 0
        for column in zip(*[option.items for option in options], strict=False):
            if column.count(column[0]) < len(column):
                break
            shared += 1
        groups: dict[tuple[Item, ...], list[Phrase]] = {}
        for option in options:
            rest = Phrase(option.items[shared:], option.price) if shared else option
            groups.setdefault(rest.items[:1], []).append(rest)
        branches = tuple([self._factored(group, owner) for group in groups.values()])
        either = self._eithers.get(branches)
        if either is None:
            either = self._eithers[branches] = Either(branches, branches[0].cost, owner)
        return Phrase((*options[0].items[:shared], either))
