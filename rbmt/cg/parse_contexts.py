"""Reading contextual tests."""

import re
from collections.abc import Iterator, Mapping

from rbmt.cg.parse_sets import parse_match, parse_set
from rbmt.cg.rules import Context, Position, TagSet, Test
from rbmt.cg.source import Source

_LINEAR = re.compile(r"(@?)(-?\d+)")
_RELATIONS = ("p", "c", "s", "cc", "lp", "rp", "lc", "rc", "ls", "rs")


def parse_tests(source: Source, sets: Mapping[str, TagSet]) -> tuple[Test, ...]:
    """Every bracketed test that stands next."""
    tests = []
    while source.peek() == "(":
        tests.append(_bracketed(source, sets))
    return tuple(tests)


def steps(test: Test | None) -> Iterator[Context]:
    """Every context in a test."""
    if isinstance(test, Context):
        yield test
        yield from steps(test.link)
    else:
        for alternative in test or ():
            yield from steps(alternative)


def _bracketed(source: Source, sets: Mapping[str, TagSet]) -> Test:
    source.expect("(")
    test = _chain(source, sets)
    source.expect(")")
    return test


def _chain(source: Source, sets: Mapping[str, TagSet]) -> Test:
    if source.peek() == "(":
        alternatives = [_bracketed(source, sets)]
        while source.accept("OR", "or"):
            alternatives.append(_bracketed(source, sets))
        return tuple(alternatives)
    negated, inverted = bool(source.accept("NEGATE")), bool(source.accept("NOT"))
    position = _position(source)
    match = parse_match(source, sets)
    careful_barrier = parse_set(source, sets) if source.accept("CBARRIER") else None
    barrier = parse_set(source, sets) if source.accept("BARRIER") else None
    if (barrier or careful_barrier) and not position.stars:
        raise source.error("a barrier needs a position that scans, such as *1")
    # CG-3 gives these combinations meanings that surprise, such as an inverted barrier.
    if inverted and (position.stars or position.careful or position.relation):
        raise source.error("NOT needs a plain position such as -1: write NEGATE")
    link = _chain(source, sets) if source.accept("LINK") else None
    return Context(position, match, inverted, negated, barrier, careful_barrier, link)


def _position(source: Source) -> Position:
    written = source.take()
    stars, careful = written.count("*"), "C" in written
    place = written.replace("*", "").replace("C", "", 1)
    if place in _RELATIONS and not careful and stars <= (place == "p"):
        return Position(stars=stars, relation=place)
    if linear := _LINEAR.fullmatch(place):
        absolute, offset = bool(linear[1]), int(linear[2])
        if not stars or (stars <= 2 and offset and not absolute):
            return Position(offset, stars, careful, absolute)
    raise source.error(f"the position '{written}' is outside the supported subset of CG-3")
