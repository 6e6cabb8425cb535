"""Broken Danish on any path of a lattice: what can be seen in two words that follow each other."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from rbmt.lattice import Edge, Lattice

_OPENERS = frozenset({"cc", "mark", "det", "case"})
_STOPS = frozenset(".;!?)")
_END = Edge(0, 0, (".",), relation="punct")


@dataclass(frozen=True, slots=True)
class Fault:
    kind: str
    words: str
    origins: tuple[str, str]


def faults(lattice: Lattice) -> set[Fault]:
    return {
        Fault(kind, f"{first.words[-1]} {second.words[0]}", (first.origin, second.origin))
        for first, second in _neighbours(lattice)
        if (kind := _kind(first, second))
    }


def _neighbours(lattice: Lattice) -> Iterator[tuple[Edge, Edge]]:
    """Each two edges with words that a path has with none between them."""
    last = defaultdict[int, set[Edge]](set)
    for edge in lattice.edges:
        if edge.words:
            yield from ((before, edge) for before in last[edge.start])
        last[edge.end] |= {edge} if edge.words else last[edge.start]
    yield from ((before, _END) for before in last[lattice.final])


def _kind(first: Edge, second: Edge) -> str:
    one, other = first.words[-1], second.words[0]
    if one == other and (one.isalpha() or one == ","):
        return "doubled"
    if first.relation in _OPENERS and one.isalpha() and other in _STOPS:
        return "stranded"
    if first.relation == "cc" and one.isalpha() and other == ",":
        return "stranded"
    if first.relation == second.relation and first.relation in ("cc", "det"):
        return f"two of {first.relation}" if first.head == second.head else ""
    return ""
