"""Places in a lattice, and pins: holding one place to a wording while the rest stays free.

Paths differ in order and in how they cut a word, so a place cannot be a state or a position. It is
a stretch of the source and a role: the words that translate the stretch, or its article, its
preposition, and so on.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from kaldan.links import Span
from rbmt.lattice import Edge, Lattice

WORD = "word"
"""The role of what the lexicon says. What a rule inserts has its relation for a role."""
ANALYSIS = "analysis"
"""The role of the choice between analyses. An edge that enters another analysis says its cost."""

Said = tuple[str, ...]

_MOST_WORDINGS = 60
# So much of a word is the same in most of its forms.
_STEM = 3


@dataclass(frozen=True, slots=True)
class Place:
    span: Span
    role: str


WHOLE_SENTENCE = Place((0, 0), ANALYSIS)


@dataclass(frozen=True, slots=True)
class Pin:
    """A user's choice. Unless it is `exact`, `said` holds lemmas, which may still inflect."""

    place: Place
    said: Said
    exact: bool = False


def place_of(edge: Edge) -> Place:
    inserted = ".rules:" in edge.origin or edge.relation == "punct"
    return Place(edge.span, edge.relation if inserted else WORD)


def analysis_cost(edge: Edge) -> float:
    return -sum(value for name, value in edge.features if name == ANALYSIS)


def key(edge: Edge, place: Place, exact: bool) -> str:
    """What a pin compares. The words before the lemma tell a phrase from its head alone."""
    if place.role == ANALYSIS:
        return f"{analysis_cost(edge):.3f}"
    if exact or not edge.lemma:
        return " ".join(edge.words)
    return " ".join([*(word[:_STEM] for word in edge.words[:-1]), edge.lemma])


def overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


@dataclass(frozen=True, slots=True)
class Places:
    """The places of one sentence. `tokens` has the span of each of its tokens."""

    tokens: Sequence[Span]

    def sources(self, edge: Edge) -> list[Span]:
        """The morphemes that an edge comes from, and the other words that a compound takes in."""
        covered = (self.tokens[index] for index in edge.covers if index < len(self.tokens))
        return [edge.span, *(span for span in covered if not overlap(span, edge.span))]

    def is_at(self, edge: Edge, place: Place) -> bool:
        if place.role == ANALYSIS:
            return analysis_cost(edge) > 0
        if not edge.words:
            return False
        near = overlap(edge.span, place.span) or (
            len(edge.covers) > 0 and any(overlap(span, place.span) for span in self.sources(edge))
        )
        return near and place_of(edge).role == place.role

    def said(self, path: Iterable[Edge], place: Place, exact: bool = False) -> Said:
        return tuple(key(edge, place, exact) for edge in path if self.is_at(edge, place))

    def wordings(self, lattice: Lattice, place: Place, exact: bool = False) -> list[Said]:
        """What the paths say at a place, in the order that the rules prefer."""
        costs: defaultdict[int, dict[Said, float]] = defaultdict(dict, {0: {(): 0.0}})
        for edge in lattice.edges:
            step, reached = self.said((edge,), place, exact), costs[edge.end]
            for said, cost in _cheapest(costs[edge.start]):
                longer = said + step
                if longer not in reached or cost + edge.cost < reached[longer]:
                    reached[longer] = cost + edge.cost
        return [said for said, _ in _cheapest(costs[lattice.final])]

    def pinned(self, lattice: Lattice, pin: Pin) -> Lattice | None:
        """The lattice of just those paths that obey the pin, if any does.

        Each state is split by how much of the pin's wording has been said on the way to it.
        """
        reached: defaultdict[int, set[int]] = defaultdict(set, {0: {0}})
        steps = []
        for edge in lattice.edges:
            step = (key(edge, pin.place, pin.exact),) if self.is_at(edge, pin.place) else ()
            for done in sorted(reached[edge.start]):
                if pin.said[done : done + len(step)] == step:
                    reached[edge.end].add(done + len(step))
                    steps.append(((edge.start, done), (edge.end, done + len(step)), edge))
        alive = {(lattice.final, len(pin.said))}
        for start, end, _ in reversed(steps):
            if end in alive:
                alive.add(start)
        if (0, 0) not in alive:
            return None
        numbers = {state: number for number, state in enumerate(sorted(alive))}
        edges = [
            replace(edge, start=numbers[start], end=numbers[end])
            for start, end, edge in steps
            if end in alive
        ]
        return Lattice(tuple(sorted(edges, key=lambda edge: edge.start)), len(numbers) - 1)

    def holding(self, lattice: Lattice, pins: Sequence[Pin]) -> tuple[Lattice, tuple[Pin, ...]]:
        """The lattice under as many of the pins as can hold, and those. A later pin wins."""
        held: list[Pin] = []
        for pin in reversed(pins):
            if (narrower := self.pinned(lattice, pin)) is not None:
                lattice = narrower
                held.insert(0, pin)
        return lattice, tuple(held)


def _cheapest(costs: dict[Said, float]) -> list[tuple[Said, float]]:
    return sorted(costs.items(), key=lambda item: item[1])[:_MOST_WORDINGS]
