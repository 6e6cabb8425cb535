"""The dependency-gram database, and the associations that its counts give.

`grams` counts (head, relation, dependent), each a number from `symbols`. 0 stands for any, so the
table also holds the sums that an expected count needs. A chain through a preposition has that
preposition as its relation.
"""

import math
import sqlite3
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from smoothing.errors import ModelError
from smoothing.words import normalise

NAME = "depgrams.sqlite"
FORMAT = 1
CASE = "case"
OBLIQUE = "obl"

_ANY = 0
_PRIOR = 10.0
"""Added to the seen and the expected count, so that little evidence gives a score near 0."""
_ATTRACTION = 0.15
"""The share of a positive association that counts. In full, it would let any set phrase beat the
compound that says the same, since a compound has no arc to be rewarded for."""
_WELL_ATTESTED = 8
_SHORTEST_PART = 3
_SAME = {"nmod": OBLIQUE, "nmod:poss": "nmod:poss", "nsubj:pass": "obj"}
_COUNTED = frozenset(
    "nsubj obj iobj obl nmod:poss case amod advmod mark xcomp ccomp advcl acl conj appos".split()  # noqa: SIM905
)


@lru_cache(256)
def counted_relation(relation: str) -> str:
    """The relation under which an arc is counted, or "" if it tells nothing of word choice."""
    base = relation.partition(":")[0]
    relation = _SAME.get(relation) or _SAME.get(base, base)
    return relation if relation in _COUNTED else ""


def relation_symbol(relation: str) -> str:
    return f"@{relation}"


def chain_symbol(preposition: str) -> str:
    return f"@@{preposition}"


class Lemma(NamedTuple):
    number: int
    word_class: int
    occurrences: int


class Associations:
    """Scores are log(seen / expected): above 0 for words that seek each other, below if not."""

    def __init__(self, path: Path) -> None:
        self._path = path
        if not path.is_file():
            raise ModelError(f"{path}: no such model")
        try:
            self._database = sqlite3.connect(
                f"{path.absolute().as_uri()}?mode=ro&immutable=1", uri=True, check_same_thread=False
            )
        except sqlite3.Error as error:
            raise ModelError(f"{path}: cannot read the model: {error}") from error
        if (version := self._row("PRAGMA user_version")) != (FORMAT,):
            raise ModelError(f"{path}: has dependency-gram format {version[0]}, not {FORMAT}")
        self._row("PRAGMA mmap_size = 67108864")
        self._symbol = lru_cache(1 << 14)(self._read_symbol)
        self._count = lru_cache(1 << 15)(self._read_count)
        self.lemma = lru_cache(1 << 14)(self._find_lemma)
        self._read_symbol("")
        self._read_count(_ANY, _ANY, _ANY)

    def _row(self, query: str, *values: object) -> tuple[int, ...]:
        try:
            return self._database.execute(query, values).fetchone() or ()
        except sqlite3.Error as error:
            raise ModelError(f"{self._path}: damaged model: {error}") from error

    def _read_symbol(self, text: str) -> Lemma | None:
        row = self._row("SELECT number, class, count FROM symbols WHERE text = ?", text)
        return Lemma(*row) if row else None

    def _read_count(self, head: int, relation: int, dependent: int) -> int:
        query = "SELECT count FROM grams WHERE head = ? AND relation = ? AND dependent = ?"
        row = self._row(query, head, relation, dependent)
        return row[0] if row else 0

    def _find_lemma(self, word: str) -> Lemma | None:
        """The word's own entry. A rare compound backs off to its longest common last part."""
        if not word.isprintable():
            return None
        word = normalise(word)
        own = self._read_symbol(word)
        if own and own.occurrences >= _WELL_ATTESTED:
            return own if own.word_class else None
        for start in range(max(_SHORTEST_PART, len(word) - 30), len(word) - _SHORTEST_PART + 1):
            part = self._read_symbol(word[start:])
            if part and part.word_class and part.occurrences >= _WELL_ATTESTED:
                return part
        return own if own and own.word_class else None

    def pair(self, head: Lemma, relation: str, dependent: Lemma) -> float:
        """How much this head likes this dependent, among those that the relation can have."""
        if not (symbol := self._symbol(relation)):
            return 0.0
        count, label = self._count, symbol.number
        expected = count(head.number, label, _ANY) * count(_ANY, label, dependent.number)
        if not expected:
            return 0.0
        seen = self._read_count(head.number, label, dependent.number)
        association = math.log((seen + _PRIOR) / (expected / symbol.occurrences + _PRIOR))
        return min(association, _ATTRACTION * association)

    def valency(self, head: Lemma, relation: str) -> float:
        """How much this head likes to have the relation, among the words of its class."""
        if not (symbol := self._symbol(relation)):
            return 0.0
        count, label = self._count, symbol.number
        rate = count(head.word_class, label, _ANY) / max(1, count(head.word_class, _ANY, _ANY))
        seen = count(head.number, label, _ANY)
        return math.log((seen + _PRIOR) / (head.occurrences * rate + _PRIOR))
