"""The parser's model: a two-layer bidirectional LSTM, and small networks that score on top of it.

Arrays have a batch of equally long sentences as their first axis. Training reads the same steps.
"""

import zipfile
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import IO

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController

from rbmt.errors import DataError
from rbmt.parse.analysis import RELATIONS

FILE = "parser.npz"
FORMAT = 1
LAYERS = 2

Array = NDArray[np.float32]
Numbers = NDArray[np.intp]
Weights = Mapping[str, Array]


def one_thread() -> AbstractContextManager[object]:
    """For products as small as ours, more threads of BLAS only wait for work, and burn CPU."""
    limit: AbstractContextManager[object] = _controller().limit(limits=1, user_api="blas")
    return limit


_controller = cache(ThreadpoolController)


@dataclass(frozen=True, slots=True)
class Model:
    """`members` were trained apart, and their scores are averaged."""

    features: Mapping[str, int]
    """The row of each feature of a word or an ending. Row 0 is for a bag with no other."""
    pairs: Sequence[str]
    members: Sequence[Weights]

    @classmethod
    def load(cls, path: Path) -> "Model":
        try:
            with np.load(path) as stored:
                if int(stored["format"]) != FORMAT:
                    raise DataError(f"{path}: format {stored['format']} needs a newer kaldan")
                names = {key: bytes(stored[key]).decode().split("\n") for key in _NAMED}
                stacked = {k[2:]: stored[k].astype("f") for k in stored.files if k[:2] == "w_"}
            if tuple(names["relations"]) != RELATIONS or len(names["features"]) != len(
                stacked["bag"][0]
            ):
                raise ValueError("the names do not fit the weights")
        except FileNotFoundError as error:
            raise DataError(f"{path}: {error.strerror}") from error
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile) as error:
            raise DataError(f"{path}: damaged parser") from error
        members = [{k: v[n] for k, v in stacked.items()} for n in range(len(stacked["bag"]))]
        return cls(
            {name: row for row, name in enumerate(names["features"])}, names["pairs"], members
        )

    def save(self, file: IO[bytes]) -> None:
        names = zip(_NAMED, (self.features, self.pairs, RELATIONS), strict=True)
        stored = {key: np.frombuffer("\n".join(each).encode(), np.uint8) for key, each in names}
        for key in self.members[0]:
            stored[f"w_{key}"] = np.stack([member[key] for member in self.members]).astype("e")
        np.savez_compressed(file, allow_pickle=False, format=np.array(FORMAT), **stored)

    def bags(self, bags: Iterable[Iterable[str]]) -> "Bags":
        rows, starts = list[int](), list[int]()
        for bag in bags:
            starts.append(len(rows))
            rows += [0, *filter(None, map(self.features.get, bag))]
        return Bags(np.array(rows, np.intp), np.array(starts, np.intp))


_NAMED = ("features", "pairs", "relations")


@dataclass(frozen=True, slots=True)
class Bags:
    """Sets of features, one after the other."""

    rows: Numbers
    starts: Numbers

    def summed(self, weights: Weights) -> Array:
        return np.add.reduceat(weights["bag"][self.rows], self.starts)


@dataclass(frozen=True, slots=True)
class Recurrence:
    """One layer's pass. The axes are time, direction, sentence and unit."""

    gates: Array
    cells: Array
    states: Array

    @property
    def output(self) -> Array:
        return np.concatenate((self.states[1:, 0], self.states[:0:-1, 1]), -1).swapaxes(0, 1)


def recurrence(weights: Weights, layer: int, inputs: Array) -> Recurrence:
    """Read the sentences in both directions at once."""
    forward, backward = weights[f"input{layer}"]
    by_time = inputs.swapaxes(0, 1)
    gates = np.stack((times(by_time, forward), times(by_time[::-1], backward)), 1)
    gates += weights[f"bias{layer}"]
    loop, width = weights[f"loop{layer}"], gates.shape[-1] // 4
    cells, states = np.zeros((2, len(gates) + 1, 2, len(inputs), width), gates.dtype)
    for time, step in enumerate(gates):
        step += states[time] @ loop
        np.tanh(step, out=step)
        # The first three quarters are gates from 0 to 1, and the last is what may be let in.
        step[..., : 3 * width] += 1
        step[..., : 3 * width] /= 2
        enter, keep, leave, new = quarters(step)
        cells[time + 1] = keep * cells[time] + enter * new
        states[time + 1] = leave * np.tanh(cells[time + 1])
    return Recurrence(gates, cells, states)


def arc_units(weights: Weights, states: Array, pairs: Array) -> Array:
    """The hidden units for each dependent and head."""
    units = times(pairs, weights["pair"])
    units += (times(states, weights["dependent"]) + weights["arc_bias"])[:, :, None]
    units += times(states, weights["head"])[:, None]
    return np.maximum(units, 0, out=units)


def arc_scores(weights: Weights, states: Array, units: Array) -> Array:
    """A score for each dependent, head and relation."""
    queries, keys = times(states, weights["query"]), times(states, weights["key"])
    return times(units, weights["relation"]) + (queries @ keys.swapaxes(1, 2))[..., None]


def ending_inputs(states: Array, heads: Numbers, relations: Numbers) -> Array:
    """A word's state, its head's, its relation and those of its dependents. A mark's head is -1."""
    size = heads.shape[1]
    links = (heads[..., None] == np.arange(size)).astype(states.dtype)
    own = (relations[..., None] == np.arange(len(RELATIONS))).astype(states.dtype)
    return np.concatenate((states, links @ states, own, links.swapaxes(1, 2) @ own), -1)


def ending_units(weights: Weights, inputs: Array) -> Array:
    """A vector for each word, whose product with an option's bag is that option's score."""
    units: Array = np.tanh(times(inputs, weights["ending"]) + weights["ending_bias"])
    return units


def times(array: Array, matrix: Array) -> Array:
    """One large product is faster than a stack of small ones."""
    product: Array = array.reshape(-1, array.shape[-1]) @ matrix
    return product.reshape(*array.shape[:-1], -1)


def quarters(gates: Array) -> list[Array]:
    width = gates.shape[-1] // 4
    return [gates[..., part * width : (part + 1) * width] for part in range(4)]


def log_shares(scores: Array, axis: int | tuple[int, ...] = -1) -> Array:
    shifted = scores - scores.max(axis, keepdims=True)
    shares: Array = shifted - np.log(np.exp(shifted).sum(axis, keepdims=True))
    return shares
