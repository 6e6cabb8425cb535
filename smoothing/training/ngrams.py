"""Every n-gram of some corpora, numbered, as arrays."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Ids = NDArray[np.int32]
Reals = NDArray[np.float64]

UNKNOWN, BEGIN, END = 0, 1, 2
_NONE = -1


@dataclass(frozen=True)
class Level:
    """The distinct n-grams of one order. `prefix` and `suffix` index the level below."""

    prefix: Ids
    """The n-gram less its last word. Unigrams all have the empty prefix, 0."""
    suffix: Ids
    """The n-gram less its first word."""
    word: Ids

    def __len__(self) -> int:
        return len(self.word)


@dataclass(frozen=True)
class Text:
    """Corpora laid end to end as word numbers, each sentence between BEGIN and END."""

    vocabulary: list[str]
    words: Ids
    parts: list[slice]


def number_words(corpora: Iterable[Iterable[Sequence[str]]]) -> Text:
    numbers: defaultdict[str, int] = defaultdict(
        lambda: len(numbers), {"<unk>": UNKNOWN, "<s>": BEGIN, "</s>": END}
    )
    words, parts = array("i"), []
    for sentences in corpora:
        start = len(words)
        for sentence in sentences:
            words.append(BEGIN)
            words.extend(map(numbers.__getitem__, sentence))
            words.append(END)
        parts.append(slice(start, len(words)))
    return Text(list(numbers), np.frombuffer(words, np.int32), parts)


def unigrams(text: Text) -> Level:
    empty = np.zeros(len(text.vocabulary), np.int32)
    return Level(empty, empty, np.arange(len(empty), dtype=np.int32))


def extend(text: Text, ending: Ids) -> tuple[Level, Ids]:
    """The next level, given which n-gram ends at each place, and the same array for it."""
    size = len(text.vocabulary)
    fits = np.concatenate([[False], (ending[:-1] != _NONE) & (text.words[1:] != BEGIN)])
    keys = ending[:-1][fits[1:]].astype(np.int64) * size + text.words[fits]
    order = np.argsort(keys)
    keys = keys[order]
    first = np.ones(len(keys), bool)
    first[1:] = keys[1:] != keys[:-1]
    keys = keys[first]
    numbers = np.empty(len(order), np.int32)
    numbers[order] = np.cumsum(first, dtype=np.int32) - 1
    level = Level(
        (keys // size).astype(np.int32), ending[fits][order[first]], (keys % size).astype(np.int32)
    )
    longer = np.full(len(ending), _NONE, np.int32)
    longer[fits] = numbers
    return level, longer


def occurrences(ending: Ids, level: Level) -> Ids:
    """How often each n-gram of `level` ends at one of the places of `ending`."""
    return np.bincount(ending[ending != _NONE], minlength=len(level)).astype(np.int32)
