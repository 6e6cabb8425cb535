"""The decoder: it weighs every feature, and finds the best translations in a lattice."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rbmt.lattice import Edge, Lattice
from smoothing import associations, weights
from smoothing.features import (
    Locate,
    Values,
    WordFeature,
    depgrams,
    length,
    ngrams,
    relations,
    subwords,
)
from smoothing.search import Beam, best_paths
from smoothing.weights import COST_KINDS, Weights

RULES = "rules"
FEATURES = (RULES, ngrams.NAME, subwords.NAME, depgrams.NAME, relations.NAME, "length")
"""What `off` can name, besides single values and the features that edges carry."""

_CACHED = 1 << 14


@dataclass(frozen=True)
class Hypothesis:
    edges: tuple[Edge, ...]
    score: float
    features: Mapping[str, float]
    """The values before weighting."""

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(word for edge in self.edges for word in edge.words)


@dataclass(frozen=True)
class Models:
    """The loaded models. One that is switched off is None, and its file is never opened."""

    words: ngrams.Ngrams | None = None
    pieces: subwords.Subwords | None = None
    counts: associations.Associations | None = None

    @classmethod
    def load(cls, locate: Locate, off: Collection[str] = ()) -> "Models":
        words = None if ngrams.NAME in off else ngrams.Ngrams(locate(ngrams.FILE))
        knows = words.knows if words else lambda word: False
        return cls(
            words,
            None if subwords.NAME in off else subwords.Subwords(locate, knows),
            None if depgrams.NAME in off else associations.Associations(locate(associations.NAME)),
        )


class Decoder:
    def __init__(
        self, models: Models, weights: Weights, off: Collection[str] = (), beam: Beam | None = None
    ) -> None:
        self.models, self.weights, self.beam = models, weights, beam or Beam()
        self.off = frozenset(off) | frozenset(COST_KINDS if RULES in off else ())
        self._word_features: list[WordFeature] = [
            length.values,
            *(model.values for model in (models.words, models.pieces) if model),
        ]
        self.weight = lru_cache(1024)(self._find_weight)
        self._word_values = lru_cache(_CACHED)(self._find_word_values)
        self._words_score = lru_cache(_CACHED)(self._score_words)
        self._values_score = lru_cache(_CACHED)(self._score_values)
        stand_in = models.pieces.stand_in if models.pieces else str
        fluency = self.weight(ngrams.NAME)
        self._ngrams = ngrams.NgramScorer(models.words, fluency, stand_in) if models.words else None
        self._depgrams = depgrams.Depgrams(models.counts, self.weight) if models.counts else None

    @classmethod
    def load(cls, locate: Locate, off: Collection[str] = ()) -> "Decoder":
        """`off` names features, such as `depgrams`, or single values, such as `depgrams.chain`."""
        return cls(Models.load(locate, off), weights.read_weights(locate(weights.FILE)), off)

    def reweighted(self, weights: Weights) -> "Decoder":
        return Decoder(self.models, weights, self.off, self.beam)

    def decode(self, lattice: Lattice, n: int = 1) -> list[Hypothesis]:
        """Up to `n` translations that differ in their words, best first."""
        by_words, by_values = self._words_score, self._values_score
        scores = [
            by_words(edge.words, edge.relation) + by_values(edge.features) for edge in lattice.edges
        ]
        tree = depgrams.TreeScorer(self._depgrams, lattice) if self._depgrams else None
        found = best_paths(lattice, scores, self._ngrams, tree, self.beam, n)
        return [Hypothesis(edges, score, self.features(edges)) for score, edges in found]

    def score(self, path: Sequence[Edge]) -> Hypothesis:
        """Any path as the decoder sees it, such as the one that the rules prefer."""
        features = self.features(path)
        return Hypothesis(tuple(path), self._score_values(tuple(features.items())), features)

    def features(self, path: Sequence[Edge]) -> dict[str, float]:
        totals: defaultdict[str, float] = defaultdict(float)
        for name, value in self._values(path):
            totals[name] += value
        return {name: totals[name] for name in sorted(totals) if self._is_on(name)}

    def _values(self, path: Sequence[Edge]) -> Iterator[tuple[str, float]]:
        words = [word for edge in path for word in edge.words]
        for edge in path:
            yield from edge.features
            yield from relations.values(edge.relation) if edge.words else ()
        for word in words:
            yield from self._word_values(word)
        if self._ngrams:
            yield from self._ngrams.values(words)
        if self._depgrams:
            yield from self._depgrams.values(path)

    def _is_on(self, name: str) -> bool:
        return name not in self.off and name.partition(".")[0] not in self.off

    def _find_weight(self, name: str) -> float:
        return self.weights.of(name) if self._is_on(name) else 0.0

    def _find_word_values(self, word: str) -> Values:
        return tuple(value for feature in self._word_features for value in feature(word))

    def _score_words(self, words: tuple[str, ...], relation: str) -> float:
        role = self._score_values(relations.values(relation)) if words else 0.0
        return role + sum(self._score_values(self._word_values(word)) for word in words)

    def _score_values(self, values: Values) -> float:
        return sum(self.weight(name) * value for name, value in values)
