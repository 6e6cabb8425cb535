"""Tag sets as bit masks.

Each tag and set that the rules use has one bit. A reading's mask has the bits of its tags and of
every set that it is in, so testing a set costs one `&`.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from rbmt.cg.rules import ANY, Pattern, TagSet, is_function

_EVERY = 1
MAPPED = 2
"""The bit of the readings that have a function."""


class Masks:
    """The bits of one grammar. Ask for every `bit` before the first mask."""

    def __init__(self) -> None:
        self._bits: dict[object, int] = {ANY: _EVERY, None: MAPPED}
        self._known: dict[int, tuple[TagSet, int]] = {}
        self._patterns: list[tuple[re.Pattern[str], int]] = []
        self._sets: dict[int, tuple[int, int, tuple[tuple[int, int], ...]]] = {}
        """Each set's bit, members and terms, by the length of its bit."""
        self._users: dict[int, int] = {}
        """The sets that may hold once a bit is there, by the length of that bit."""
        self.of_form = lru_cache(maxsize=20_000)(self._of_form)
        self.of_tags = lru_cache(maxsize=20_000)(self._of_tags)
        self.with_sets = lru_cache(maxsize=20_000)(self._with_sets)

    def bit(self, tags: TagSet) -> int:
        """The bit of the readings that are in a set."""
        # Hashing a nested set is slow, and a named one is the same object wherever it is used.
        if id(tags) not in self._known:
            self._known[id(tags)] = tags, self._compile(tags)
        return self._known[id(tags)][1]

    def _compile(self, tags: TagSet) -> int:
        if not isinstance(tags, tuple):
            if isinstance(tags, Pattern) and tags not in self._bits:
                self._patterns.append((re.compile(tags.expression), self._allot(tags)))
            return self._allot(tags)
        either = 0
        terms = []
        for term in tags:
            needs, forbids = self._union(term.needs), self._union(term.forbids)
            if needs.bit_count() == 1 and not forbids:
                either |= needs
            else:
                terms.append((needs, forbids))
        if either.bit_count() == 1 and not terms:
            return either
        key = either, tuple(terms)
        if key not in self._bits:
            bit = self._allot(key)
            self._sets[bit.bit_length()] = (bit, *key)
            for length in (*_lengths(either), *(needs.bit_length() for needs, _ in terms)):
                self._users[length] = self._users.get(length, 0) | bit
        return self._bits[key]

    def _union(self, sets: tuple[TagSet, ...]) -> int:
        return sum({self.bit(tags) for tags in sets})

    def _allot(self, key: object) -> int:
        return self._bits.setdefault(key, 1 << len(self._bits))

    def _of_form(self, quoted: str) -> int:
        mask = self._bits.get(quoted, 0)
        for pattern, bit in self._patterns:
            if pattern.fullmatch(quoted):
                mask |= bit
        return mask

    def _of_tags(self, tags: tuple[str, ...]) -> int:
        mask = _EVERY
        for tag in tags:
            mask |= self._bits.get(tag, 0)
            if is_function(tag):
                mask |= MAPPED
        return mask

    def _with_sets(self, mask: int) -> int:
        sets, users = self._sets, self._users
        pending = 0
        for length in _lengths(mask):
            pending |= users.get(length, 0)
        # Lowest bit first, as a set comes after those that it is made of.
        while pending:
            length = (pending & -pending).bit_length()
            bit, either, terms = sets[length]
            pending ^= bit
            if not mask & either:
                for needs, forbids in terms:
                    if mask & needs == needs and not mask & forbids:
                        break
                else:
                    continue
            mask |= bit
            pending |= users.get(length, 0)
        return mask


def _lengths(mask: int) -> Iterator[int]:
    while mask:
        yield (length := mask.bit_length())
        mask ^= 1 << (length - 1)
