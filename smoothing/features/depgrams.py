"""Dependency-grams: how well the words of a tree go together, however far apart they stand."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rbmt.lattice import NO_NODE, Edge, Lattice
from smoothing.associations import (
    CASE,
    OBLIQUE,
    Associations,
    chain_symbol,
    counted_relation,
    relation_symbol,
)
from smoothing.features import Values
from smoothing.words import normalise

NAME = "depgrams"
PAIR = "depgrams.pair"
VALENCY = "depgrams.valency"
PREPOSITION = "depgrams.preposition"
GOVERNMENT = "depgrams.government"
CHAIN = "depgrams.chain"

_CACHED = 1 << 14


class Word(NamedTuple):
    """What an edge says about the tree."""

    node: int
    lemma: str
    head: int
    relation: str


def _word(edge: Edge) -> Word:
    relation = counted_relation(edge.relation) if edge.head not in (NO_NODE, edge.node) else ""
    return Word(edge.node, edge.lemma, edge.head if relation else NO_NODE, relation)


class Depgrams:
    """Values for arcs, and for chains from a head through a preposition to its noun."""

    def __init__(self, associations: Associations, weight: Callable[[str], float]) -> None:
        self._associations = associations
        self._weight = weight
        self._arc = lru_cache(_CACHED)(self._score_arc)
        self._chain = lru_cache(_CACHED)(self._score_chain)

    def _weighed(self, *values: tuple[str, float]) -> tuple[float, Values]:
        return sum(self._weight(name) * value for name, value in values), values

    def _score_arc(self, head: str, relation: str, dependent: str) -> tuple[float, Values]:
        known, label = self._associations, relation_symbol(relation)
        if not (above := known.lemma(head)):
            return 0.0, ()
        pair = known.pair(above, label, below) if (below := known.lemma(dependent)) else 0.0
        if relation == CASE:
            return self._weighed((PREPOSITION, pair))
        return self._weighed((PAIR, pair), (VALENCY, known.valency(above, label)))

    def _score_chain(self, head: str, preposition: str, noun: str) -> tuple[float, Values]:
        known, label = self._associations, chain_symbol(normalise(preposition))
        if not (above := known.lemma(head)):
            return 0.0, ()
        pair = known.pair(above, label, below) if (below := known.lemma(noun)) else 0.0
        return self._weighed((GOVERNMENT, known.valency(above, label)), (CHAIN, pair))

    def values(self, path: Sequence[Edge]) -> Iterator[tuple[str, float]]:
        words = [_word(edge) for edge in path if edge.lemma]
        nodes = {word.node: word for word in words if word.node != NO_NODE}
        for word in words:
            if head := nodes.get(word.head):
                yield from self._arc(head.lemma, word.relation, word.lemma)[1]
                chained = word.relation == CASE and head.relation == OBLIQUE
                if chained and (top := nodes.get(head.head)):
                    yield from self._chain(top.lemma, word.lemma, head.lemma)[1]

    def completed(self, word: Word, earlier: Sequence[Word]) -> float:
        """The score of the arcs and chains whose last word on the path is `word`."""
        total = 0.0
        for other in earlier:
            if other.head == word.node != NO_NODE:
                total += self._arc(word.lemma, other.relation, other.lemma)[0]
            if other.node == word.head != NO_NODE:
                total += self._arc(other.lemma, word.relation, word.lemma)[0]
        words = [*earlier, word]
        for case in words:
            if case.relation != CASE:
                continue
            for noun in words:
                if noun.node == case.head and noun.relation == OBLIQUE:
                    for top in words:
                        if top.node == noun.head and (word is case or word is noun or word is top):
                            total += self._chain(top.lemma, case.lemma, noun.lemma)[0]
        return total


class TreeScorer:
    """Dependency-grams on one lattice, for the search.

    Each distinct word of the tree has a bit. A path remembers the bits of the words that it has
    said, but only while a word that they form an arc or chain with can still follow.
    """

    def __init__(self, depgrams: Depgrams, lattice: Lattice) -> None:
        self._depgrams = depgrams
        numbers: dict[Word, int] = {}
        said: dict[tuple[int, str, int, str], int] = {}
        self.bits = []
        for edge in lattice.edges:
            key = (edge.node, edge.lemma, edge.head, edge.relation)
            if (bit := said.get(key)) is None:
                bit = 1 << numbers.setdefault(_word(edge), len(numbers)) if edge.lemma else 0
                said[key] = bit
            self.bits.append(bit)
        self._words = list(numbers)
        partners = {0: 0} | {1 << n: mask for n, mask in enumerate(_partners(self._words))}
        self.partners = [partners[bit] for bit in self.bits]
        self.wanted = [0] * (lattice.final + 1)
        for edge, mask in zip(reversed(lattice.edges), reversed(self.partners), strict=True):
            self.wanted[edge.start] |= mask | self.wanted[edge.end]

    def score(self, bit: int, seen: int) -> float:
        earlier = []
        while seen:
            number = seen.bit_length() - 1
            earlier.append(self._words[number])
            seen ^= 1 << number
        return self._depgrams.completed(self._words[bit.bit_length() - 1], earlier)


def _partners(words: Sequence[Word]) -> list[int]:
    """For each word, the bits of those that it can form an arc or a chain with."""
    at: defaultdict[int, int] = defaultdict(int)
    below: defaultdict[int, int] = defaultdict(int)
    cases: defaultdict[int, int] = defaultdict(int)
    for number, word in enumerate(words):
        if word.node != NO_NODE:
            at[word.node] |= 1 << number
        if word.relation:
            below[word.head] |= 1 << number
        if word.relation == CASE:
            cases[word.head] |= 1 << number
    governors: defaultdict[int, int] = defaultdict(int)
    for word in words:
        if word.relation == OBLIQUE:
            below[word.head] |= cases[word.node]
            governors[word.node] |= at[word.head]
    return [
        at[word.head] | below[word.node] | (governors[word.head] if word.relation == CASE else 0)
        for word in words
    ]
