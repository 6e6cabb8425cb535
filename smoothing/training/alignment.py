"""Linking target words to source units by a weighted vote."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from smoothing.training import voters
from smoothing.training.bitext import Floats, Grid, Pair

VOTERS = {"standard": 1.0, "dictionary": 0.7, "spelling": 0.7, "substrings": 0.3}
"""The weight of each vote."""

_LEAST_VOTE = 0.42
_LEAST_SECOND_VOTE = 0.5
# How much likelier the standard aligner takes a link to be, if another voter is sure of it.
_SEEDED = 30.0
_WIDEST = 3


class Link(NamedTuple):
    unit: int
    word: int
    vote: float


def align(pairs: Sequence[Pair], off: Collection[str] = ()) -> list[list[Link]]:
    """The links of each pair. `off` names voters to leave out."""
    grid = Grid(pairs)
    if not len(grid.pair):
        return [[] for _ in pairs]
    weight = {name: 0.0 if name in off else value for name, value in VOTERS.items()}
    votes, prior = grid.zeros(), grid.zeros() + 1
    for name, voter in (("dictionary", voters.dictionary), ("spelling", voters.spelling)):
        if weight[name]:
            scores = voter(grid)
            votes += weight[name] * scores
            prior += _SEEDED * scores**2
    if weight["substrings"]:
        votes += weight["substrings"] * voters.substrings(grid)
    if weight["standard"]:
        votes += weight["standard"] * voters.standard(grid, prior)
    return [_links(grid.matrix(votes, index)) for index in range(len(pairs))]


def _links(votes: Floats) -> list[Link]:
    """Competitive linking, best vote first. A unit may take more words near its first, and a
    word, such as a compound, may take a second unit that has no other."""
    rows, columns = np.nonzero(votes >= _LEAST_VOTE)
    scores = votes[rows, columns]
    first: dict[int, int] = {}
    taken: dict[int, int] = {}
    links, losers = [], []
    for at in np.argsort(-scores, kind="stable"):
        link = Link(int(rows[at]), int(columns[at]), float(scores[at]))
        if link.unit in first or link.word in taken:
            losers.append(link)
        else:
            first[link.unit], taken[link.word] = link.word, 1
            links.append(link)
    for link in losers:
        if link.vote < _LEAST_SECOND_VOTE:
            break
        if link.unit in first:
            free = link.word not in taken and abs(link.word - first[link.unit]) <= _WIDEST
        else:
            free = taken[link.word] < _WIDEST
        if free:
            first.setdefault(link.unit, link.word)
            taken[link.word] = taken.get(link.word, 0) + 1
            links.append(link)
    return sorted(links)
