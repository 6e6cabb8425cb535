"""The lattice: the one contract between the rules and the models."""

from dataclasses import dataclass

NO_NODE = -1
EVERYDAY = ".everyday"
"""Ends the name under which a cost stands again, in a sentence that is not official."""


# Never changed, but not frozen: a word has dozens of edges, and a frozen one is slow to make.
@dataclass(slots=True, unsafe_hash=True)
class Edge:
    """A step from one state to a later one, saying zero or more Danish words.

    Words are in dictionary case, and each punctuation mark is a word of its own. `node` is a
    place in the Danish tree: at most one edge of a path has it, and `head` refers to it.
    Relations are those of Universal Dependencies, so a preposition is the `case` of its noun.
    """

    start: int
    end: int
    words: tuple[str, ...] = ()
    lemma: str = ""
    node: int = NO_NODE
    head: int = NO_NODE
    relation: str = ""
    covers: tuple[int, ...] = ()
    """The source tokens that this edge accounts for, as indices of the sentence's tokens."""
    span: tuple[int, int] = (0, 0)
    """The characters of the source sentence that the words come from."""
    origin: str = ""
    """The entry or rule that made the edge, as `file:line`."""
    cost: float = 0.0
    """How little the rules like the edge. The cheapest path is the rule-based translation."""
    features: tuple[tuple[str, float], ...] = ()
    """Named values for the decoder to weigh. Among them is `cost`, negated, under its kind."""
    rules: tuple[str, ...] = ()
    """The grammar rules, as `file:line`, that a path accepts by taking this edge."""


@dataclass(frozen=True, slots=True)
class Lattice:
    """Every path from state 0 to `final` is a translation. Edges are sorted by `start`."""

    edges: tuple[Edge, ...]
    final: int

    def cheapest(self) -> tuple[Edge, ...]:
        """The path that the rules prefer. Of equal paths, the one with the earlier edges."""
        best: dict[int, tuple[float, Edge | None]] = {0: (0.0, None)}
        for edge in self.edges:
            cost = best[edge.start][0] + edge.cost
            if edge.end not in best or cost < best[edge.end][0] - 1e-9:
                best[edge.end] = (cost, edge)
        path = []
        step = best[self.final][1]
        while step is not None:
            path.append(step)
            step = best[step.start][1]
        return tuple(reversed(path))

    def cheapest_few(self, n: int) -> list[tuple[Edge, ...]]:
        """The `n` cheapest paths that differ in their words, led by `cheapest`."""
        found: dict[int, dict[tuple[str, ...], tuple[float, tuple[Edge, ...]]]] = {0: {(): (0, ())}}
        for edge in self.edges:
            reached = found.setdefault(edge.end, {})
            before = sorted(found[edge.start].items(), key=lambda item: item[1][0])[:n]
            for words, (cost, path) in before:
                words, cost = words + edge.words, cost + edge.cost
                if words not in reached or cost < reached[words][0] - 1e-9:
                    reached[words] = (cost, (*path, edge))
        first = self.cheapest()
        found[self.final].pop(tuple(word for edge in first for word in edge.words), None)
        rest = sorted(found[self.final].values(), key=lambda item: item[0])
        return [first, *(path for _, path in rest[: n - 1])]
