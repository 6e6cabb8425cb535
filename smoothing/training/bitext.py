"""Sentence pairs as the aligner sees them: a grid of cells, one for each unit and word."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]


class Unit(NamedTuple):
    """A run of source morphemes."""

    key: str
    text: str
    """The whole word in lower case, if the unit is its root. Empty for an affix."""


class Word(NamedTuple):
    """A target word."""

    lemma: str
    text: str


@dataclass(frozen=True, slots=True)
class Pair:
    units: Sequence[Unit]
    words: Sequence[Word]
    listed: Mapping[tuple[int, int], float]
    """How well a dictionary supports each link, from 0 to 1."""


def numbered(keys: Iterable[Hashable]) -> Ints:
    """Equal keys get equal numbers, in their order of appearance."""
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)


class Grid:
    """The cells of all pairs in one array. `unit` and `word` number tokens through the corpus."""

    def __init__(self, pairs: Sequence[Pair]) -> None:
        self.pairs = pairs
        rows = np.array([len(pair.units) for pair in pairs], dtype=np.int64)
        columns = np.array([len(pair.words) for pair in pairs], dtype=np.int64)
        self.starts = np.concatenate([[0], np.cumsum(rows * columns)])
        self.pair = np.repeat(np.arange(len(pairs)), rows * columns)
        row, column = np.divmod(
            np.arange(len(self.pair)) - self.starts[self.pair], columns[self.pair]
        )
        self.unit = (np.cumsum(rows) - rows)[self.pair] + row
        self.word = (np.cumsum(columns) - columns)[self.pair] + column
        self.distance = np.abs((row + 0.5) / rows[self.pair] - (column + 0.5) / columns[self.pair])
        """How far each cell is from the diagonal, from 0 to 1."""
        self.units = [unit for pair in pairs for unit in pair.units]
        self.words = [word for pair in pairs for word in pair.words]
        self.lemmas = numbered(word.lemma for word in self.words)

    def zeros(self) -> Floats:
        return np.zeros(len(self.pair))

    def matrix(self, cells: Floats, index: int) -> Floats:
        """One pair's cells, a row for each unit. It is a view: writing to it changes `cells`."""
        pair = self.pairs[index]
        part = cells[self.starts[index] : self.starts[index + 1]]
        return part.reshape(len(pair.units), len(pair.words))
