"""The lightest analyses of a word, in time that grows with its length.

Affixes are recursive and ambiguous, so the number of all analyses grows exponentially, and
pyhfst's own look-up lists them all. Here a forward pass finds the states that each beginning of the
word reaches, and a backward pass keeps only the lightest ways on from each.
"""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from rbmt.analyse.hfstol import EPSILON, Network
from rbmt.errors import DataError

# Opens a tag inside a lexicon entry, where it costs nothing. Other tags open with a plus.
INSIDE = "|"
# An analysis this much heavier than the best one is not offered.
BEAM = 4.0
# Costs are whole numbers of these steps, so that their sums are exact in any order.
_STEPS = 128
_MOST = 24
_DEEPEST = 400

Analysis = tuple[float, str]
Allowed = Callable[[str], bool] | None
_Arc = tuple[int, float, str]
# For each state that a letter leads to, the arcs that lead there, by their source.
_Sources = dict[int, tuple[_Arc, ...]]


def template_key(continuation: str) -> str:
    """What stands in for the beginning of a stem that the transducer lacks."""
    return f"⁂{continuation.lower()}⁂"


class Transducer:
    """Gives strings of a root and its tags, joined by plus signs. `meaning` weighs a symbol."""

    def __init__(self, path: Path, meaning: Callable[[str], Analysis]) -> None:
        self._path = path
        self._network = Network(path)
        symbols = self._network.symbols
        self._letters = {text: number for number, text in enumerate(symbols) if len(text) == 1}
        self._outputs = [(round(c * _STEPS) / _STEPS, text) for c, text in map(meaning, symbols)]
        self._closure = lru_cache(maxsize=8_000)(self._find_closure)
        self._moves = lru_cache(maxsize=30_000)(self._find_moves)
        self._step = lru_cache(maxsize=15_000)(self._find_step)

    def lookup(self, word: str, template: str = "", allowed: Allowed = None) -> list[Analysis]:
        """Analyse a word, or the rest of a word from the tail of a stem of class `template`.

        `allowed` is asked about the end of each analysis as it grows, before the beam cuts any.
        """
        if "⁂" in word:
            return []
        try:
            return self._lookup(template_key(template) + word if template else word, allowed)
        except (IndexError, OverflowError) as error:
            raise DataError(f"{self._path}: damaged analyser") from error

    def _lookup(self, text: str, allowed: Allowed) -> list[Analysis]:
        states: tuple[int, ...] = (0,)
        steps = []
        for letter in text:
            states, sources = self._step(states, letter)
            if not states:
                return []
            steps.append(sources)
        ways: dict[int, list[Analysis]] = {}
        for state in states:
            for end, cost, output in self._closure(state):
                if self._network.is_final(end):
                    ways.setdefault(state, []).append((cost, output))
        while ways and steps:
            ways = _step_back(ways, steps.pop(), allowed)
        return _lightest(ways.get(0, []))

    def _find_step(self, states: tuple[int, ...], letter: str) -> tuple[tuple[int, ...], _Sources]:
        sources: _Sources = {}
        if symbol := self._letters.get(letter):
            for state in states:
                for target, arcs in self._moves(state, symbol):
                    sources[target] = sources[target] + arcs if target in sources else arcs
        return tuple(sorted(sources)), sources

    def _find_moves(self, state: int, symbol: int) -> tuple[tuple[int, tuple[_Arc, ...]], ...]:
        """The states that a letter leads to from this one, each with the arcs that lead there."""
        sources: _Sources = {}
        for start, cost, output in self._closure(state):
            for written, target in self._network.arcs(start, symbol):
                more, text = self._outputs[written]
                sources[target] = (*sources.get(target, ()), (state, cost + more, output + text))
        return tuple(sources.items())

    def _find_closure(self, state: int) -> tuple[_Arc, ...]:
        """The states that are reached without reading a letter, less those that are only passed."""
        reached = [(state, 0.0, "")]
        for source, cost, output in reached:
            for written, target in self._network.arcs(source, EPSILON):
                more, text = self._outputs[written]
                reached.append((target, cost + more, output + text))
            if len(reached) > _DEEPEST * _DEEPEST or len(output) > _DEEPEST:
                raise OverflowError("a loop that reads nothing")
        return tuple([arc for arc in reached if not self._network.only_writes(arc[0])])


def _step_back(
    ways: dict[int, list[Analysis]], sources: _Sources, allowed: Allowed
) -> dict[int, list[Analysis]]:
    before: dict[int, list[Analysis]] = {}
    for state, onward in ways.items():
        for source, cost, output in sources[state]:
            longer = [(cost + more, output + rest) for more, rest in onward] if output else onward
            if allowed and not (longer := [way for way in longer if allowed(way[1])]):
                continue
            before[source] = _lightest(before[source] + longer) if source in before else longer
    return before


def _lightest(analyses: list[Analysis]) -> list[Analysis]:
    ranked = sorted(set(analyses))[:_MOST]
    limit = ranked[0][0] + BEAM if ranked else 0.0
    return [analysis for analysis in ranked if analysis[0] <= limit]
