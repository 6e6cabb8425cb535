"""The oracle: the path nearest to a reference. It tells a poor lattice from a poor choice."""

from collections.abc import Callable, Sequence

from rbmt.lattice import Edge, Lattice
from smoothing.chrf import ORDER, Reference, chrf
from smoothing.decoder import Decoder
from smoothing.search import Beam, best_paths

Path = tuple[Edge, ...]
Detokenise = Callable[[Sequence[str]], str]

# What a letter costs, in matched n-grams. Each price gives paths of another length.
_PRICES = (0.8, 1.8, 3.0)
_PATHS_A_PRICE = 30
_BEAM = Beam(16, 60.0)


class _Matches:
    """Counts the letter n-grams that are in the reference. Its state is the last letters."""

    start = ""

    def __init__(self, reference: str, price: float) -> None:
        self._grams = {gram for order in Reference(reference.lower()).grams for gram in order}
        self._price = price

    def advance(self, state: str, words: Sequence[str]) -> tuple[float, str]:
        total = 0.0
        for letter in "".join(words).lower():
            state = state[1 - ORDER :] + letter
            while state and state not in self._grams:
                state = state[1:]
            total += len(state) - self._price
        return total, state[1 - ORDER :]

    def finish(self, state: str) -> float:
        return 0.0


def say(paths: Sequence[Path], detokenise: Detokenise) -> str:
    """The line that one path for each of its sentences makes."""
    return " ".join(detokenise([word for edge in path for word in edge.words]) for path in paths)


def oracle(
    lattices: Sequence[Lattice],
    reference: str,
    detokenise: Detokenise,
    decoder: Decoder | None = None,
    n: int = 1000,
) -> list[Path]:
    """For each sentence of a line, the path that brings the line's chrF highest.

    The candidates are the rules' own path, those of a search guided by the reference, and the
    `n` best of `decoder` if there is one. The decoder's add time, and seldom win.
    """
    target = Reference(reference)
    scorers = [_Matches(reference, price) for price in _PRICES]
    chosen = [lattice.cheapest() for lattice in lattices]
    for index, lattice in enumerate(lattices):
        free = [0.0] * len(lattice.edges)
        paths = [chosen[index]]
        for scorer in scorers:
            paths += [p for _, p in best_paths(lattice, free, scorer, None, _BEAM, _PATHS_A_PRICE)]
        if decoder:
            paths += [hypothesis.edges for hypothesis in decoder.decode(lattice, n)]
        lines = {
            say([*chosen[:index], path, *chosen[index + 1 :]], detokenise): path for path in paths
        }
        chosen[index] = lines[max(lines, key=lambda line: chrf(target.counts(line)))]
    return chosen
