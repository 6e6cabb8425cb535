"""Unfolding a phrase into a lattice whose size is linear in the sentence."""

from collections import defaultdict
from functools import lru_cache

from rbmt.arrange.phrases import FREE, Either, Item, Phrase, Price, Saying
from rbmt.lattice import EVERYDAY, Edge, Lattice

# Moving a treelet copies it. A token's copies lose their own alternatives past the first of these
# numbers of edges, and past the second only the preferred path may have more.
FULL_EDGES = 70
MOST_EDGES = 140
_FEW = 4

_Features = tuple[tuple[str, float], ...]
_Arc = tuple[Saying | None, Price, int]


def weave(phrase: Phrase, is_official: bool = True) -> Lattice:
    """Outside official text, each kind of cost is also a feature of its own for the decoder."""
    loom = _Loom()
    start = loom.items(phrase.items, 0, needed=True)
    assert start is not None
    if phrase.price is not FREE or not start:
        start = loom.state(loom.entered(start, phrase.price))
    return loom.lattice(start, is_official)


class _Loom:
    """Works from the right, so that alternatives which end alike share their ends."""

    def __init__(self) -> None:
        self.arcs: list[list[_Arc]] = [[]]
        self.marked = [True]
        self.made: dict[tuple[Item, int], int | None] = {}
        self.used = defaultdict[int, int](int)

    def items(self, items: tuple[Item, ...], end: int, needed: bool) -> int | None:
        for item in reversed(items):
            start = self.made.get((item, end), -1)
            if start == -1 or (start is None and needed):
                if isinstance(item, Either):
                    start = self.either(item, end, needed)
                else:
                    start = self.say(item.saying, end, needed)
                self.made[item, end] = start
            if start is None:
                return None
            end = start
        return end

    def say(self, saying: Saying, end: int, needed: bool) -> int | None:
        if saying.soft and self.marked[end]:
            if not saying.covers:
                return end
            saying = saying._replace(words=())
        if not needed and self.used[saying.owner] >= MOST_EDGES:
            return None
        self.used[saying.owner] += 1
        return self.state([(saying, FREE, end)])

    def either(self, either: Either, end: int, needed: bool) -> int | None:
        arcs: list[_Arc] = []
        for option in either.options:
            if arcs and self.used[either.owner] >= FULL_EDGES:
                break
            start = self.items(option.items, end, needed and not arcs)
            if start is not None:
                arcs += self.entered(start, option.price)
        return self.state(arcs) if arcs else None

    def entered(self, state: int, price: Price) -> list[_Arc]:
        """The arcs that lead on from `state`, at a price."""
        arcs = self.arcs[state]
        if 0 < len(arcs) <= _FEW:
            if price is FREE:
                return arcs
            return [(saying, price.plus(own), end) for saying, own, end in arcs]
        return [(None, price, state)]

    def state(self, arcs: list[_Arc]) -> int:
        self.arcs.append(arcs)
        self.marked.append(any(self.leads_to_mark(saying, end) for saying, _, end in arcs))
        return len(self.arcs) - 1

    def leads_to_mark(self, saying: Saying | None, end: int) -> bool:
        if saying and saying.words:
            return saying.relation == "punct" and saying.words[0] in ",.:;!?)]"
        return self.marked[end]

    def lattice(self, start: int, is_official: bool) -> Lattice:
        reached = {start}
        for state in range(start, 0, -1):
            if state in reached:
                for _, _, end in self.arcs[state]:
                    reached.add(end)
        numbers = {state: number for number, state in enumerate(sorted(reached, reverse=True))}
        edges = []
        for state, number in numbers.items():
            for said, (cost, features, rules), end in self.arcs[state]:
                if len(features) > 1:
                    features = _summed(features)
                if features and not is_official:
                    features = _everyday(features)
                if said is None:
                    edge = Edge(number, numbers[end], cost=cost, features=features, rules=rules)
                else:
                    edge = Edge(
                        number, numbers[end], said.words, said.lemma, said.node, said.head,
                        said.relation, said.covers, said.span, said.origin, cost, features, rules,
                    )  # fmt: skip
                edges.append(edge)
        return Lattice(tuple(edges), len(numbers) - 1)


@lru_cache(maxsize=5_000)
def _summed(features: _Features) -> _Features:
    summed: dict[str, float] = {}
    for name, value in features:
        summed[name] = summed.get(name, 0.0) + value
    return tuple(summed.items())


@lru_cache(maxsize=5_000)
def _everyday(features: _Features) -> _Features:
    """A feature with a full stop in its name is a model's, and no rule's cost."""
    return features + tuple((name + EVERYDAY, value) for name, value in features if "." not in name)
