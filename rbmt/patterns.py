"""Testing many patterns at once, in time that grows with the tags and not with the patterns."""

from collections.abc import Iterable, Iterator, Sequence

from rbmt.conditions import Pattern


class Patterns:
    """Pattern `n` has bit `n` in each of several layers, which lie side by side in one integer.

    A tag sets the bit in the first layer if the pattern forbids it, and in layer `k` if it passes
    the pattern's `k`th test. A pattern with fewer tests passes the remaining layers from the start.
    """

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        tests = [[*({tag} for tag in p.required), *p.any_of] for p in patterns]
        size, depth = len(patterns), max(map(len, tests), default=0)
        self._all = (1 << size) - 1
        self._layers = [size * layer for layer in range(1, depth + 1)]
        self._passed = 0
        self._bits: dict[str, int] = {}
        for number, (pattern, own) in enumerate(zip(patterns, tests, strict=True)):
            for layer, tags in enumerate((pattern.forbidden, *own)):
                for tag in tags:
                    self._bits[tag] = self._bits.get(tag, 0) | 1 << (size * layer + number)
            self._passed |= sum(1 << (shift + number) for shift in self._layers[len(own) :])

    def met(self, tags: Iterable[str]) -> int:
        """The bits of the patterns that the tags match."""
        passed = self._passed
        for bits in filter(None, map(self._bits.get, tags)):
            passed |= bits
        met = self._all & ~passed
        for shift in self._layers:
            met &= passed >> shift
        return met


def numbers(bits: int) -> Iterator[int]:
    """The places of the bits that are set, the lowest first."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
