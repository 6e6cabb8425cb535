"""Making a language model small by dropping what tells least."""

import numpy as np
from numpy.typing import NDArray

from smoothing.training.kneser_ney import Model
from smoothing.training.ngrams import END, UNKNOWN, Level


def _worth(model: Model, index: int) -> NDArray[np.float32]:
    """The log probability that new text loses, per word, if each n-gram must back off."""
    level = model.levels[index]
    backed_off = model.backoffs(index - 1)[level.prefix]
    backed_off *= model.probability[index - 1][level.suffix]
    loss = np.abs(np.log(model.probability[index] / backed_off))
    return model.frequency[index] * loss.astype(np.float32)


def _best(worth: NDArray[np.float32], count: int) -> NDArray[np.bool_]:
    """Marks the `count` highest values. Of equal ones, the first."""
    if count >= len(worth):
        return np.ones(len(worth), bool)
    bar = np.partition(worth, -count)[-count]
    marked: NDArray[np.bool_] = worth > bar
    marked[np.flatnonzero(worth == bar)[: count - marked.sum()]] = True
    return marked


def prune(model: Model, words: int | None = None, ngrams: int | None = None) -> Model:
    """The model with at most `words` words and `ngrams` longer n-grams.

    The probability of a dropped word goes to `<unk>`. That of a dropped n-gram goes to back-off.
    """
    if words is None and ngrams is None:
        return model
    frequency = model.frequency[0].copy()
    frequency[: END + 1] = np.inf
    keep = [_best(frequency, len(frequency) if words is None else words + END + 1)]
    for level in model.levels[1:]:
        keep.append(keep[-1][level.prefix] & keep[-1][level.suffix])
    if ngrams is not None:
        worth = [_worth(model, index) * keep[index] for index in range(1, len(keep))]
        # An n-gram needs its prefix and suffix, so they are worth more than it.
        for level, longer, shorter in zip(
            model.levels[:1:-1], worth[::-1], worth[-2::-1], strict=False
        ):
            np.maximum.at(shorter, level.prefix, longer)
            np.maximum.at(shorter, level.suffix, longer)
        best = _best(np.concatenate(worth), ngrams)
        for index, marked in enumerate(np.split(best, np.cumsum([len(w) for w in worth[:-1]])), 1):
            keep[index] &= marked
    return _kept(model, keep)


def _kept(model: Model, keep: list[NDArray[np.bool_]]) -> Model:
    word_numbers = np.cumsum(keep[0], dtype=np.int32) - 1
    numbers = np.zeros(1, np.int32)
    levels = []
    for level, kept in zip(model.levels, keep, strict=True):
        prefix, suffix = numbers[level.prefix[kept]], numbers[level.suffix[kept]]
        levels.append(Level(prefix, suffix, word_numbers[level.word[kept]]))
        numbers = np.cumsum(kept, dtype=np.int32) - 1
    probability = [values[kept] for values, kept in zip(model.probability, keep, strict=True)]
    probability[0][UNKNOWN] += model.probability[0][~keep[0]].sum()
    return Model(
        [word for word, kept in zip(model.vocabulary, keep[0], strict=True) if kept],
        levels,
        probability,
        [values[kept] for values, kept in zip(model.frequency, keep, strict=True)],
    )
