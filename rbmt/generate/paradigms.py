"""Find a word's paradigm: in the lexicon, in the corpus, by its last part, or by its ending."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from rbmt.generate.model import AS_GUESSED, Facts
from rbmt.generate.rules import MISSING, Rules, ending_pattern
from rbmt.tables import Row, read_rows

Lookup = Callable[[str], Facts]

_SHORTEST_PART = 3
_LONGEST_PART = 30
# A last part this long is trusted even if what precedes it is no word.
_TELLING_PART = 4
# A rarer word is too often a fragment or a misprint to count as part of a compound.
_COMMON = 5
_VERY_COMMON = 40


@dataclass(frozen=True, slots=True)
class Inflection:
    """The class of a word, and its forms in the order of the class's table."""

    name: str
    forms: tuple[str, ...]

    def after(self, first: str) -> "Inflection":
        return Inflection(self.name, tuple(f if f == MISSING else first + f for f in self.forms))


@dataclass(frozen=True, slots=True)
class _Guess:
    ending: re.Pattern[str]
    name: str
    is_firm: bool


class Paradigms:
    """The paradigms of one word class. `kind` names it in `guesses.txt` and in `Facts`."""

    def __init__(
        self, kind: str, rules: Rules, guesses: list[Row], prefixes: frozenset[str], lookup: Lookup
    ) -> None:
        self.kind = kind
        self.rules = rules
        self.irregular: dict[str, Inflection] = {}
        self.listed: dict[str, Row] = {}
        self._prefixes = prefixes
        self._lookup = lookup
        self._guesses = [
            _Guess(ending_pattern(row, row.fields[1]), self._class(row, 2), len(row.fields) > 3)
            for row in guesses
            if row.fields[0] == kind
        ]

    def list_classes(self, path: Path) -> None:
        """Read rows of a class and its words."""
        for row in read_rows(path, 2):
            self._class(row, 0)
            for word in row.fields[1:]:
                if word in self.listed:
                    raise row.error(f"{word!r} is listed twice")
                self.listed[word] = row

    def is_written(self, word: str) -> bool:
        return word in self.irregular or word in self.listed

    def knows(self, word: str) -> bool:
        return self.is_written(word) or bool(getattr(self._lookup(word), self.kind))

    def inflect(self, word: str) -> Inflection:
        if word in self.irregular:
            return self.irregular[word]
        if row := self.listed.get(word):
            if found := self.as_class(row.fields[0], word):
                return found
            raise row.error(f"{word!r} does not end as class {row.fields[0]} requires")
        name = getattr(self._lookup(word), self.kind)
        return (name != AS_GUESSED and self.as_class(name, word)) or self.guess(word)

    def as_class(self, name: str, word: str) -> Inflection | None:
        forms = self.rules.first(name, word) if name in self.rules else None
        return Inflection(name, forms) if forms else None

    def guess(self, word: str) -> Inflection:
        if last := self.last_part(word):
            return self.inflect(last).after(word[: -len(last)])
        return self.by_ending(word)

    def by_ending(self, word: str) -> Inflection:
        for guess in self._guesses:
            if guess.ending.search(word) and (found := self.as_class(guess.name, word)):
                return found
        return Inflection("", (word,) * self.rules.width)

    def has_firm_ending(self, word: str) -> bool:
        return any(guess.is_firm and guess.ending.search(word) for guess in self._guesses)

    def last_part(self, word: str) -> str:
        """The longest known word of this class that ends the compound `word`, or nothing."""
        firm = (g.ending.search(word) for g in self._guesses if g.is_firm)
        shortest = max((len(match[0]) + _SHORTEST_PART for match in firm if match), default=2)
        fallback = ""
        for first, last in cuts(word, shortest):
            least = _COMMON if len(last) > _TELLING_PART else _VERY_COMMON
            if self.is_written(last) or (self.knows(last) and self._lookup(last).count >= least):
                if len(last) < _SHORTEST_PART:
                    if first in self._prefixes and last in self.irregular:
                        return fallback or last
                elif self.starts_compound(first):
                    return last
                is_long = len(last) >= _TELLING_PART and len(first) > 1
                is_listed = last in self.listed and min(len(first), len(last)) >= _SHORTEST_PART
                if is_long or is_listed:
                    fallback = fallback or last
        return fallback

    def starts_compound(self, first: str) -> bool:
        """Whether a compound can start so: a word, perhaps with a linking letter or a hyphen."""
        if first in self._prefixes or first.endswith("-"):
            return True
        return any(
            self._lookup(stem).count >= (1 if len(stem) > _TELLING_PART else _COMMON)
            or self.is_written(stem)
            for stem in (first, first[:-1])
            if len(stem) >= _SHORTEST_PART
        )

    def _class(self, row: Row, field: int) -> str:
        if row.fields[field] not in self.rules:
            raise row.error(f"unknown {self.kind} class {row.fields[field]!r}")
        return row.fields[field]


def cuts(word: str, shortest: int = _SHORTEST_PART) -> Iterator[tuple[str, str]]:
    """Each way to cut a word in two, the longest last part first."""
    for cut in range(max(1, len(word) - _LONGEST_PART), len(word) - shortest + 1):
        yield word[:cut], word[cut:]
