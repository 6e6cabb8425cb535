"""Tuning the weights by pairwise ranking of n-best lists (Hopkins and May, 2011)."""

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from rbmt.lattice import EVERYDAY, Lattice
from smoothing.decoder import Decoder, Hypothesis
from smoothing.errors import ModelError
from smoothing.features import depgrams, length, ngrams, relations, subwords
from smoothing.oracle import Detokenise, say
from smoothing.training.corpus import Progress, silent
from smoothing.training.ngrams import Reals
from smoothing.training.quality import Quality, Target
from smoothing.weights import COST_KINDS, Weights

# The source says what tense, definiteness and emphasis should be, and Danish fluency does not.
# Long official sentences are nearly indifferent to these weights, but short ones need them high.
_FAITHFUL = {"tense": 2.5, "definiteness": 1.7, "order": 2.5, "analysis": 3.0}
# The learned lexicon's log probabilities, and its bonus for each kind of translation that it adds.
_LEARNED = {
    "learned.word": 0.8,
    "learned.affix": 0.2,
    "learned.context": 0.5,
    "learned.count": 0.3,
    "learned.share": 0.4,
}
# The Danish models are mostly of official text, so elsewhere the rules count for more.
_EVERYDAY = {kind + EVERYDAY: 1.5 for kind in COST_KINDS}
_LEARNED_KINDS = {"learned.new": -1.0, "learned.run": 0.3, "learned.group": 1.0}

PRIOR = Weights(
    {
        **_FAITHFUL,
        **_EVERYDAY,
        **_LEARNED,
        **_LEARNED_KINDS,
        ngrams.NAME: 0.7,
        ngrams.UNKNOWN: -1.0,
        subwords.NAME: 0.4,
        subwords.COMPOUND: 0.0,
        depgrams.PAIR: 0.6,
        depgrams.VALENCY: 0.05,
        depgrams.PREPOSITION: 0.5,
        depgrams.GOVERNMENT: 0.2,
        depgrams.CHAIN: 1.0,
        length.WORDS: 0.2,
        length.CHARACTERS: 0.5,
        length.MARKS: 0.3,
        **dict.fromkeys(relations.NAMES, 0.0),
        f"{relations.NAME}.case": -0.2,
    },
    default=0.3,
)
"""Where tuning starts, and what it is pulled back to where the text says little."""

# A rule's preference or a model's probability may count for less than in the prior, but never
# against a path. The tuning text is of one kind, and other kinds still need them.
_FLOORS = {
    **dict.fromkeys((*_LEARNED, *_EVERYDAY), 0.0),
    **dict.fromkeys(COST_KINDS, 0.6),
    **{name: 0.9 * weight for name, weight in _FAITHFUL.items()},
    **{
        name: 0.5 * weight
        for name, weight in PRIOR.named.items()
        if name.startswith(depgrams.NAME) or name in (ngrams.NAME, subwords.NAME)
    },
}
# A function word may cost, but a reward for one would undo the weights of tense and definiteness.
_CEILINGS = dict.fromkeys(relations.NAMES, 0.0)
_N_BEST = 24
_PAIRS_A_LINE = 300
_JITTER = 0.5
_STEP = 0.6
_PRIOR_LINES = 50.0
_LEAST_SCALE = 0.1
_LENGTH_SHIFTS = np.linspace(-1.0, 1.0, 21)


@dataclass(frozen=True)
class Line:
    """A line of the tuning text: a lattice for each of its sentences, and its translation."""

    lattices: Sequence[Lattice]
    reference: str


@dataclass(frozen=True)
class Tuned:
    weights: Weights
    rules_only: Quality
    before: Quality
    after: Quality


@dataclass
class _Pool:
    """The candidates found so far for one line."""

    line: Line
    target: Target
    texts: dict[str, int] = field(default_factory=dict)
    features: list[Mapping[str, float]] = field(default_factory=list)
    counts: list[list[int]] = field(default_factory=list)

    def add(self, sentences: Sequence[Hypothesis], detokenise: Detokenise) -> list[int]:
        text = say([sentence.edges for sentence in sentences], detokenise)
        if text not in self.texts:
            self.texts[text] = len(self.counts)
            total: Counter[str] = Counter()
            for sentence in sentences:
                total.update(sentence.features)
            self.features.append(total)
            self.counts.append(self.target.counts(text))
        return self.counts[self.texts[text]]

    def explore(self, decoder: Decoder, n: int, detokenise: Detokenise) -> list[int]:
        """Add the n best of each sentence among the best of the others. Gives the best's counts."""
        lists = [decoder.decode(lattice, n) for lattice in self.line.lattices]
        best = [found[0] for found in lists]
        for index, found in enumerate(lists):
            for other in found[1:]:
                self.add([*best[:index], other, *best[index + 1 :]], detokenise)
        return self.add(best, detokenise)


class _Table:
    """All pools as arrays: for each line, a row of features and one of counts a candidate."""

    def __init__(self, pools: Sequence[_Pool]) -> None:
        self.names = sorted({name for pool in pools for row in pool.features for name in row})
        self.features = [
            np.array([[row.get(name, 0.0) for name in self.names] for row in pool.features])
            for pool in pools
        ]
        self.counts = [np.array(pool.counts, float) for pool in pools]

    def vector(self, weights: Weights) -> Reals:
        return np.array([weights.of(name) for name in self.names])

    def chosen(self, vector: Reals) -> list[Reals]:
        rows = zip(self.features, self.counts, strict=True)
        return [counts[np.argmax(features @ vector)] for features, counts in rows]

    def pairs(self, vector: Reals, generator: np.random.Generator) -> tuple[Reals, Reals]:
        """Differences between two candidates of a line: in features, and in the text's quality."""
        chosen = self.chosen(vector)
        total = np.sum(chosen, axis=0)
        differences, gains = [], []
        for features, counts, own in zip(self.features, self.counts, chosen, strict=True):
            quality = np.array([Quality.of(row).mix for row in (counts + total - own).tolist()])
            first, second = generator.integers(len(counts), size=(2, _PAIRS_A_LINE))
            differences.append(features[first] - features[second])
            gains.append(quality[first] - quality[second])
        return np.concatenate(differences), np.concatenate(gains)


def _regress(rows: Reals, first_wins: Reals, second_wins: Reals) -> Reals:
    """Logistic regression on rows that are each won and lost with the given weights."""
    try:
        from sklearn.linear_model import LogisticRegression
    except ImportError as error:
        raise ModelError("tuning needs scikit-learn: pip install 'kaldan[train]'") from error
    model = LogisticRegression(C=100, fit_intercept=False, solver="newton-cholesky")
    labels = np.repeat([1, 0], len(rows))
    model.fit(np.vstack([rows, rows]), labels, np.concatenate([first_wins, second_wins]))
    coefficients: Reals = model.coef_[0]
    return coefficients


def _rank(differences: Reals, gains: Reals, prior: Reals, lines: int) -> Reals:
    """Weights that put the better of each pair first, on the scale of `prior`."""
    if not gains.any():
        return prior
    gains = gains / np.abs(gains).sum() * lines
    won, lost = np.maximum(gains, 0), np.maximum(-gains, 0)
    scale = max(_LEAST_SCALE, _regress((differences @ prior)[:, None], won, lost)[0])
    # One invented pair a feature, won as often as the prior says, draws the weights towards it.
    expected = 1 / (1 + np.exp(-scale * prior))
    found = _regress(
        np.vstack([differences, np.eye(len(prior))]),
        np.concatenate([won, _PRIOR_LINES * expected]),
        np.concatenate([lost, _PRIOR_LINES * (1 - expected)]),
    )
    spread = differences.std(axis=0)
    return found * float(np.abs(prior) @ spread / max(np.abs(found) @ spread, 1e-12))


def _fit_length(table: _Table, vector: Reals) -> Reals:
    """Ranking pairs does not see the length of the whole text, so that weight is set by search."""
    along = np.array([name == length.CHARACTERS for name in table.names], float)
    tried: list[Reals] = [vector + shift * along for shift in sorted(_LENGTH_SHIFTS, key=abs)]
    return max(tried, key=lambda shifted: round(_quality(table.chosen(shifted)).objective, 1))


def _quality(counts: Sequence[Sequence[float] | Reals]) -> Quality:
    return Quality.of(np.sum(np.array(counts), axis=0).tolist())


def _jittered(weights: Weights, generator: random.Random) -> Weights:
    names = sorted({*weights.named, *COST_KINDS})
    named = {name: weights.of(name) * generator.lognormvariate(0, _JITTER) for name in names}
    return Weights(named, weights.default)


def tune(
    decoder: Decoder,
    lines: Sequence[Line],
    detokenise: Detokenise,
    iterations: int = 5,
    progress: Progress = silent,
) -> Tuned:
    """Weights for the features that `decoder` has on. Its own weights play no part."""
    pools = [_Pool(line, Target(line.reference)) for line in lines if line.lattices]
    if not pools:
        raise ModelError("there are no sentences to tune on")
    jitter, sampler = random.Random(0), np.random.default_rng(0)
    rules = [
        pool.add([decoder.score(lattice.cheapest()) for lattice in pool.line.lattices], detokenise)
        for pool in pools
    ]
    weights, current = PRIOR, decoder.reweighted(PRIOR)
    before = _quality([pool.explore(current, 1, detokenise) for pool in pools])
    for iteration in range(iterations):
        for done, pool in enumerate(pools):
            progress("tuning", (iteration + done / len(pools)) / iterations)
            # The n best of a long sentence are all alike. Other weights bring other candidates.
            pool.explore(decoder.reweighted(_jittered(weights, jitter)), _N_BEST, detokenise)
        table = _Table(pools)
        vector = table.vector(weights)
        ranked = _rank(*table.pairs(vector, sampler), table.vector(PRIOR), len(pools))
        floors = [_FLOORS.get(name, -np.inf) for name in table.names]
        ceilings = [_CEILINGS.get(name, np.inf) for name in table.names]
        vector = _fit_length(table, np.clip(vector + _STEP * (ranked - vector), floors, ceilings))
        named = dict(zip(table.names, vector.round(4).tolist(), strict=True))
        weights = Weights({**PRIOR.named, **named}, PRIOR.default)
    current = decoder.reweighted(weights)
    after = _quality([pool.explore(current, 1, detokenise) for pool in pools])
    if after.objective < before.objective:
        weights, after = PRIOR, before
    return Tuned(weights, _quality(rules), before, after)
