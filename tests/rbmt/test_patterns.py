from itertools import combinations

from rbmt.conditions import parse_pattern
from rbmt.patterns import Patterns, numbers

TEXTS = ("", "A", "!A", "A B C", "A|B C|D", "A A|B !C|D", "A !A", "B|C C|D A|D !E")


def test_many_patterns_at_once_match_as_each_does_alone():
    patterns = [parse_pattern(text) for text in TEXTS]
    together = Patterns(patterns)
    for tags in (frozenset(c) for size in range(7) for c in combinations("ABCDEF", size)):
        expected = [number for number, pattern in enumerate(patterns) if pattern.matches(tags)]
        assert list(numbers(together.met(tags))) == expected


def test_no_patterns_match_nothing():
    assert Patterns([]).met({"A"}) == 0
