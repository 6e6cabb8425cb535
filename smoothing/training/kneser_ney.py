"""Interpolated modified Kneser-Ney, as in Chen and Goodman (1998), with lmplz's conventions.

Each corpus gets its own estimate, and the estimates are mixed by weight. Repeating a corpus
instead would change nothing below the top order, where Kneser-Ney counts contexts.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from smoothing.errors import ModelError
from smoothing.training import ngrams
from smoothing.training.corpus import Progress, silent
from smoothing.training.ngrams import BEGIN, Ids, Level, Reals, Text

MAX_ORDER = 6
_FALLBACK_DISCOUNTS = (0.0, 0.5, 1.0, 1.5)
# About what an n-gram's count falls by, from the training text to as much new text.
_HELD_OUT_DISCOUNT = 0.8


@dataclass(frozen=True)
class Model:
    """A back-off model. Its lists hold one item an order, from unigrams up."""

    vocabulary: list[str]
    levels: list[Level]
    probability: list[Reals]
    frequency: list[NDArray[np.float32]]
    """How often each n-gram is expected in new text of the same mix, per word."""

    def backoffs(self, index: int) -> Reals:
        """For each n-gram of `levels[index]`, the weight that makes its continuations sum to 1."""
        longer, size = self.levels[index + 1], len(self.levels[index])
        seen = np.bincount(longer.prefix, self.probability[index + 1], size)
        lower = np.bincount(longer.prefix, self.probability[index][longer.suffix], size)
        weights: Reals = np.maximum(1.0 - seen, 1e-12) / np.maximum(1.0 - lower, 1e-12)
        return weights


def discounts(counts: Ids) -> Reals:
    """What is taken from counts of 0, 1, 2, and 3 or more. Tiny texts get fixed values."""
    have = np.bincount(np.minimum(counts, 5), minlength=6)
    if have[1:4].all():
        ratio = have[1] / (have[1] + 2 * have[2])
        found = [k - (k + 1) * ratio * have[k + 1] / have[k] for k in (1, 2, 3)]
        if all(0 < discount <= k for k, discount in enumerate(found, 1)):
            return np.array([0.0, *found])
    return np.array(_FALLBACK_DISCOUNTS)


def _probabilities(levels: Sequence[Level], raw: Sequence[Ids]) -> Iterator[Reals]:
    """One corpus's probability for every n-gram of every corpus, an order at a time."""
    lower = np.array([1 / (len(levels[0]) - 1)])
    opening = levels[0].word == BEGIN
    for index, level in enumerate(levels):
        if index:
            opening = opening[level.prefix]
        counts = raw[index].copy()
        if index + 1 < len(levels):
            # Nothing precedes a sentence's opening, so that keeps its plain count.
            contexts = np.bincount(levels[index + 1].suffix[raw[index + 1] > 0], None, len(level))
            counts[~opening] = contexts[~opening]
        if index == 0:
            counts[BEGIN] = 0
        taken = discounts(counts)[np.minimum(counts, 3)]
        total = np.bincount(level.prefix, counts, len(lower)).astype(np.float64)
        spare = np.bincount(level.prefix, taken, len(lower)).astype(np.float64)
        spare[total == 0] = 1
        total[total == 0] = 1
        lower = lower[level.suffix]
        lower *= spare[level.prefix]
        lower += counts
        lower -= taken
        lower /= total[level.prefix]
        if index == 0:
            lower[BEGIN] = 0
        yield lower


def check_order(order: int) -> None:
    if not 2 <= order <= MAX_ORDER:
        raise ModelError(f"the order must be from 2 to {MAX_ORDER}, not {order}")


def estimate(
    text: Text, weights: Sequence[float], order: int, progress: Progress = silent
) -> Model:
    """The mix of one estimate for each part of `text`. `weights` gives their shares."""
    check_order(order)
    levels, endings = [ngrams.unigrams(text)], [text.words]
    while len(levels) < order:
        progress("counting", len(levels) / order)
        level, ending = ngrams.extend(text, endings[-1])
        levels.append(level)
        endings.append(ending)
    probability = [np.zeros(len(level)) for level in levels]
    frequency = [np.zeros(len(level), np.float32) for level in levels]
    for done, (part, weight) in enumerate(zip(text.parts, weights, strict=True)):
        share = weight / sum(weights)
        raw = [ngrams.occurrences(e[part], level) for e, level in zip(endings, levels, strict=True)]
        for index, found in enumerate(_probabilities(levels, raw)):
            progress("estimating", (done + index / order) / len(weights))
            probability[index] += share * found
            expected = np.maximum(raw[index].astype(np.float32) - _HELD_OUT_DISCOUNT, 0)
            frequency[index] += expected * (share / (part.stop - part.start))
    return Model(text.vocabulary, levels, probability, frequency)
