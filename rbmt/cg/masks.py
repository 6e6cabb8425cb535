"""Tag sets as bit masks.

Each tag and set that the rules use has one bit. A reading's mask has the bits of its tags and of
every set that it is in, so testing a set costs one `&`.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache, reduce
from operator import or_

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
        self._terms: dict[int, list[tuple[int, int]]] = {}
        """What each term of a set needs and forbids, by the length of the set's bit."""
        self._users: dict[int, int] = {}
        """The sets with a term that may hold once a bit is there, by the length of that bit."""
        self._used = 0
        """The bits that have such users."""
        self._tested = 0
        """The bits that some term needs or forbids."""
        self._unions: dict[int, list[int]] = {}
        """The sets that hold whenever a bit is there, by the length of that bit."""
        self._implied = cache(self._find_implied)
        self._of_tag = lru_cache(maxsize=5_000)(self._find_tag)
        self.of_form = lru_cache(maxsize=5_000)(self._of_form)
        self._by_terms = lru_cache(maxsize=6_000)(self._find_by_terms)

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
            self._terms[bit.bit_length()] = terms
            for length in _lengths(either):
                self._unions.setdefault(length, []).append(bit.bit_length())
            for needs, forbids in terms:
                self._tested |= needs | forbids
                if length := needs.bit_length():
                    self._users[length] = self._users.get(length, 0) | bit
                    self._used |= 1 << (length - 1)
        return self._bits[key]

    def _union(self, sets: tuple[TagSet, ...]) -> int:
        return sum({self.bit(tags) for tags in sets})

    def _allot(self, key: object) -> int:
        return self._bits.setdefault(key, 1 << len(self._bits))

    def _find_implied(self, length: int) -> int:
        """A bit, with those of the sets that list it, however indirectly."""
        return reduce(or_, map(self._implied, self._unions.get(length, ())), 1 << length >> 1)

    def _of_form(self, quoted: str) -> int:
        mask = self._implied(self._bits.get(quoted, 0).bit_length())
        for pattern, bit in self._patterns:
            if pattern.fullmatch(quoted):
                mask |= self._implied(bit.bit_length())
        return mask

    def _find_tag(self, tag: str) -> int:
        mask = self._implied(self._bits.get(tag, 0).bit_length())
        return mask | self._implied(MAPPED.bit_length()) if is_function(tag) else mask

    def of_tags(self, tags: tuple[str, ...]) -> int:
        return reduce(or_, filter(None, map(self._of_tag, tags)), self._of_tag(ANY))

    def with_sets(self, mask: int) -> int:
        """Add the sets that hold by one of their terms."""
        return mask | self._by_terms(mask & self._tested)

    def _find_by_terms(self, mask: int) -> int:
        pending = self._users_of(mask)
        # Lowest bit first, as a set comes after those that it is made of.
        while pending:
            bit = pending & -pending
            pending ^= bit
            for needs, forbids in self._terms[bit.bit_length()]:
                if mask & needs == needs and not mask & forbids:
                    new = self._implied(bit.bit_length()) & ~mask
                    mask |= new
                    pending |= self._users_of(new)
                    break
        return mask

    def _users_of(self, mask: int) -> int:
        users = 0
        mask &= self._used
        while length := mask.bit_length():
            users |= self._users[length]
            mask ^= 1 << (length - 1)
        return users


def _lengths(mask: int) -> Iterator[int]:
    while mask:
        yield (length := mask.bit_length())
        mask ^= 1 << (length - 1)
