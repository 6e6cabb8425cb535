"""The aligner's voters. Each gives every cell of the grid a score from 0 to 1."""

import re
from difflib import SequenceMatcher

import numpy as np

from smoothing.training.bitext import Floats, Grid, Ints, numbered

_ROUNDS = 5
_DIAGONAL = 2.5
_UNLINKED = 0.1
# Added to every count, so that a rare unit does not collect the words around it.
_ADDED = 0.003
_PREFIXES = (5, 7, 10, 14)
_ALIKE = 0.7
_SHORTEST = 4
_FIGURE = re.compile(r"\d+")


def dictionary(grid: Grid) -> Floats:
    """What the lexicon already knows."""
    votes = grid.zeros()
    for index, pair in enumerate(grid.pairs):
        matrix = grid.matrix(votes, index)
        for cell, score in pair.listed.items():
            matrix[cell] = score
    return votes


def spelling(grid: Grid) -> Floats:
    """Names, loans and figures: how much of the target word opens the source word."""
    votes = grid.zeros()
    for index, pair in enumerate(grid.pairs):
        matrix = grid.matrix(votes, index)
        for row, unit in enumerate(pair.units):
            for column, word in enumerate(pair.words) if unit.text else ():
                if unit.text[0] == word.lemma[0]:
                    matrix[row, column] = _likeness(unit.text, word.lemma)
    return votes


def _likeness(source: str, target: str) -> float:
    if target[0].isdigit():
        return float(_FIGURE.findall(source) == _FIGURE.findall(target))
    if len(target) < _SHORTEST:
        return float(source.partition("-")[0] == target)
    start = source[: len(target) + 1]
    if len(set(start) & set(target)) < _ALIKE * len(set(target)):
        return 0.0
    ratio = SequenceMatcher(None, start, target, autojunk=False).ratio()
    return ratio if ratio >= _ALIKE else 0.0


def substrings(grid: Grid) -> Floats:
    """The strongest p(s|t) p(t|s) between a target lemma and a beginning of the source word.

    It needs no analysis, so it still works where the analyser is wrong.
    """
    votes = grid.zeros()
    roots = np.array([bool(unit.text) for unit in grid.units], dtype=bool)[grid.unit]
    pair, lemma = grid.pair[roots], grid.lemmas[grid.word[roots]]
    with_lemma = _in_pairs(lemma, pair)
    for length in _PREFIXES:
        start = numbered(unit.text[:length] for unit in grid.units)[grid.unit[roots]]
        both = _in_pairs(start * len(grid.words) + lemma, pair)
        # What has met only once says nothing.
        score = (both - 1) * both / (_in_pairs(start, pair) * with_lemma)
        votes[roots] = np.maximum(votes[roots], np.sqrt(score))
    return votes


def _in_pairs(keys: Ints, pair: Ints) -> Floats:
    """For each cell, the number of sentence pairs that hold its key."""
    kinds = np.unique(keys, return_inverse=True)[1]
    pairs = int(pair.max(initial=0)) + 1
    return np.bincount(np.unique(kinds * pairs + pair) // pairs)[kinds].astype(np.float64)


def standard(grid: Grid, prior: Floats) -> Floats:
    """IBM model 1 with a pull to the diagonal, trained in both directions to agree.

    `prior` multiplies the chance of each link.
    """
    source = numbered(unit.key for unit in grid.units)
    prior = prior * np.exp(-_DIAGONAL * grid.distance)
    kinds, kind = np.unique(
        source[grid.unit] * len(grid.words) + grid.lemmas[grid.word], return_inverse=True
    )
    of_source, of_lemma = np.divmod(kinds, len(grid.words))
    sides = (
        (of_source, grid.word, grid.lemmas),
        (of_lemma, grid.unit, source),
    )
    counts = np.ones(len(kinds))
    agreed = grid.zeros()
    for round_ in range(_ROUNDS):
        forward, backward = (
            _posterior(counts, kind, prior, *side, uniform=not round_) for side in sides
        )
        agreed = np.sqrt(forward * backward)
        counts = np.bincount(kind, agreed).astype(np.float64)
    return agreed


def _posterior(
    counts: Floats, kind: Ints, prior: Floats, given: Ints, token: Ints, types: Ints, uniform: bool
) -> Floats:
    """For each cell, the chance that it is the link that explains its `token`."""
    frequency = np.bincount(types) / len(types)
    if uniform:
        chance = frequency[types[token]]
    else:
        totals = np.bincount(given, counts) + _ADDED * len(frequency)
        chance = ((counts + _ADDED) / totals[given])[kind]
    weights = chance * prior / np.bincount(token, prior)[token]
    unlinked = _UNLINKED * frequency[types[token]]
    posterior: Floats = weights / (np.bincount(token, weights)[token] + unlinked)
    return posterior
