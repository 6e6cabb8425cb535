"""Beam search over a lattice. Paths that no model can tell apart any more are recombined."""

import heapq
import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, islice
from operator import itemgetter
from typing import Any, Protocol

from rbmt.lattice import Edge, Lattice


@dataclass(frozen=True)
class Beam:
    width: int = 5
    """How many paths go on from a state of the lattice."""
    margin: float = 4.0
    """How far a path may score below the best one that reaches its state."""


EXHAUSTIVE = Beam(1 << 60, math.inf)


class WordScorer(Protocol):
    """Scores words in the order that they are said, given a hashable state."""

    @property
    def start(self) -> Hashable: ...
    def advance(self, state: Any, words: Sequence[str]) -> tuple[float, Hashable]: ...
    def finish(self, state: Any) -> float: ...


class ArcScorer(Protocol):
    """Scores an edge against earlier edges at any distance, which a path remembers as bits."""

    bits: list[int]
    """By edge: the bit that it sets."""
    partners: list[int]
    """By edge: the bits that its score depends on."""
    wanted: list[int]
    """By state: the bits that any later edge depends on."""

    def score(self, bit: int, seen: int) -> float: ...


# A path so far: its score, the number of its word state, its bits, the path before its last edge,
# and that edge. Plain tuples, since the inner loop makes millions.
_Path = tuple[float, int, int, Any, Any]
_Rivals = dict[tuple[int, int, int], list[_Path]]
_SCORE = itemgetter(0)


def best_paths(
    lattice: Lattice,
    scores: Sequence[float],
    words: WordScorer | None,
    arcs: ArcScorer | None,
    beam: Beam,
    n: int,
) -> list[tuple[float, tuple[Edge, ...]]]:
    """The best paths that say different words, best first. `scores` has each edge's own score."""
    rivals: _Rivals | None = defaultdict(list) if n > 1 else None
    ends = _search(lattice, scores, words, arcs, beam, rivals)
    return list(islice(_distinct(ends, rivals or {}), max(0, n)))


def _search(
    lattice: Lattice,
    scores: Sequence[float],
    words: WordScorer | None,
    arcs: ArcScorer | None,
    beam: Beam,
    rivals: _Rivals | None,
) -> list[tuple[float, _Path]]:
    """The complete paths with their scores. `rivals` receives every path, recombined or not."""
    size, margin = lattice.final + 1, beam.margin
    nothing = [0] * max(size, len(scores))
    bits, partners = (arcs.bits, arcs.partners) if arcs else (nothing, nothing)
    wanted = arcs.wanted if arcs else nothing
    contexts = [words.start if words else None]
    numbers = {contexts[0]: 0}
    word_steps: defaultdict[tuple[str, ...], dict[int, tuple[float, int]]] = defaultdict(dict)
    arc_steps: defaultdict[int, dict[int, float]] = defaultdict(dict)
    stacks: list[dict[tuple[int, int], _Path]] = [{} for _ in range(size)]
    stacks[0][0, 0] = (0.0, 0, 0, None, None)
    floors = [-math.inf] * size
    state = -1
    paths: list[_Path] = []
    for edge, own, bit, partner in zip(lattice.edges, scores, bits, partners, strict=False):
        if edge.start != state:
            state = edge.start
            paths = sorted(stacks[state].values(), key=_SCORE, reverse=True)[: beam.width]
            while paths and paths[-1][0] < floors[state]:
                paths.pop()
            stacks[state] = {}
        end, said = edge.end, edge.words
        stack, floor, remembered = stacks[end], floors[end], wanted[end]
        word_step, arc_step = word_steps[said], arc_steps[bit]
        for path in paths:
            score, context, seen, _, _ = path
            score += own
            if score < floor:
                break
            if said and words:
                if (step := word_step.get(context)) is None:
                    gain, after = words.advance(contexts[context], said)
                    if (number := numbers.setdefault(after, len(contexts))) == len(contexts):
                        contexts.append(after)
                    step = word_step[context] = (gain, number)
                score += step[0]
                if score < floor:
                    continue
                context = step[1]
            if (met := seen & partner) and arcs:
                if (bonus := arc_step.get(met)) is None:
                    bonus = arc_step[met] = arcs.score(bit, met)
                score += bonus
            seen = (seen | bit) & remembered
            longer = (score, context, seen, path, edge)
            if rivals is not None:
                rivals[end, context, seen].append(longer)
            held = stack.get((context, seen))
            if held is None or score > held[0]:
                stack[context, seen] = longer
                if score - margin > floor:
                    floor = floors[end] = score - margin
    return [
        (path[0] + (words.finish(contexts[path[1]]) if words else 0.0), path)
        for path in stacks[lattice.final].values()
    ]


def _distinct(
    ends: list[tuple[float, _Path]], rivals: _Rivals
) -> Iterator[tuple[float, tuple[Edge, ...]]]:
    """A* from the end backwards. The forward scores make its estimate exact.

    An ending that reaches a place where the same words have been is dropped, so the many paths
    that say the same thing cost nothing.
    """
    # Of equal scores the newest is taken first, which follows one path to its start.
    turns = count(0, -1)
    queue: list[tuple[float, int, _Path, int, Any]] = [
        (-score, next(turns), path, 0, None) for score, path in reversed(ends)
    ]
    heapq.heapify(queue)
    endings: dict[tuple[str, int], int] = {}
    visited: set[tuple[int, int]] = set()
    while queue:
        loss, _, path, ending, later = heapq.heappop(queue)
        while (id(path), ending) not in visited:
            visited.add((id(path), ending))
            if (edge := path[4]) is None:
                yield -loss, _unlinked(later)
                break
            for rival in rivals.get((edge.end, path[1], path[2]), ()):
                if rival is not path:
                    place = _before(rival, ending, later, endings)
                    heapq.heappush(queue, (loss + path[0] - rival[0], next(turns), *place))
            path, ending, later = _before(path, ending, later, endings)


def _before(
    path: _Path, ending: int, later: Any, endings: dict[tuple[str, int], int]
) -> tuple[_Path, int, Any]:
    """One edge back: the shorter path, the number of the words after it, and the edges after it."""
    for word in reversed(path[4].words):
        ending = endings.setdefault((word, ending), len(endings) + 1)
    return path[3], ending, (path[4], later)


def _unlinked(linked: Any) -> tuple[Edge, ...]:
    edges = []
    while linked:
        edge, linked = linked
        edges.append(edge)
    return tuple(edges)
