"""Contextual tests, compiled to functions."""

from collections.abc import Callable, Iterable, Iterator

from rbmt.cg.masks import Masks
from rbmt.cg.rules import Context, Position, Test
from rbmt.cg.window import Window

Finder = Callable[[Window, int, int], int | None]
"""From a position and the target reading's mask to where the test ends, or None if it fails."""

_Holds = Callable[[Window, int, int], object]


def compile_test(test: Test, masks: Masks) -> Finder:
    """The function that runs a test."""
    if isinstance(test, tuple):
        return _either([compile_test(alternative, masks) for alternative in test])
    link = compile_test(test.link, masks) if test.link else None
    if test.position.relation:
        find = _in_tree(test, masks, link)
    elif test.position.stars:
        find = _scan(test, masks, link)
    else:
        find = _fixed(test, masks, link)
    if test.negated:
        return lambda window, at, target: at if find(window, at, target) is None else None
    return find


def _either(alternatives: list[Finder]) -> Finder:
    def find(window: Window, at: int, target: int) -> int | None:
        for alternative in alternatives:
            if (found := alternative(window, at, target)) is not None:
                return found
        return None

    return find


def _further(context: Context, masks: Masks, careful: bool) -> _Holds | None:
    """What remains to check, once some reading of a cohort is known to be in the set."""
    bit = masks.bit(context.match.tags)
    unified = sum(masks.bit(tag) for tag in sorted(context.match.unified))
    if not unified:
        return (lambda window, at, _: window.every[at] & bit) if careful else None
    quantifier = all if careful else any

    def agrees(window: Window, at: int, target: int) -> bool:
        needs = bit | (target & unified)
        return quantifier(mask & needs == needs for mask in window.masks[at])

    return agrees


def _fixed(context: Context, masks: Masks, link: Finder | None) -> Finder:
    bit, inverted = masks.bit(context.match.tags), context.inverted
    offset, absolute = context.position.offset, context.position.absolute
    further = _further(context, masks, context.position.careful)

    def find(window: Window, at: int, target: int) -> int | None:
        if absolute:
            at = window.size if offset < 0 else 0
        at += offset
        if not 0 <= at < window.size:
            return 0 if inverted and not link else None
        if window.some[at] & bit and (not further or further(window, at, target)):
            if inverted:
                return None
        elif not inverted:
            return None
        return link(window, at, target) if link else at

    return find


def _scan(context: Context, masks: Masks, link: Finder | None) -> Finder:
    bit, position = masks.bit(context.match.tags), context.position
    offset, first_only = position.offset, position.stars == 1
    barrier, careful_barrier = _barriers(context, masks)
    notable = bit | barrier | careful_barrier
    agrees = _further(context, masks, careful=False)
    careful = _further(context, masks, careful=True) if position.careful else None

    def find(window: Window, start: int, target: int) -> int | None:
        some = window.some
        end, step = (window.size, 1) if offset > 0 else (-1, -1)
        for at in range(start + offset, end, step):
            if not some[at] & notable:
                continue
            blocked = some[at] & barrier or window.every[at] & careful_barrier
            if blocked:
                window.met_barrier = True
            if some[at] & bit and (not agrees or agrees(window, at, target)):
                if not careful or careful(window, at, target):
                    found = link(window, at, target) if link else at
                    if found is not None:
                        return found
                if first_only:
                    return None
            if blocked:
                return None
        return None

    return find


def _in_tree(context: Context, masks: Masks, link: Finder | None) -> Finder:
    bit, position = masks.bit(context.match.tags), context.position
    barrier, careful_barrier = _barriers(context, masks)
    agrees = _further(context, masks, careful=False)

    def find(window: Window, start: int, target: int) -> int | None:
        for at in _relatives(window, start, position):
            blocked = window.some[at] & barrier or window.every[at] & careful_barrier
            if blocked:
                window.met_barrier = True
            if window.some[at] & bit and (not agrees or agrees(window, at, target)):
                found = link(window, at, target) if link else at
                if found is not None or position.stars:
                    return found
            if blocked:
                return None
        return None

    return find


def _barriers(context: Context, masks: Masks) -> tuple[int, int]:
    plain, careful = context.barrier, context.careful_barrier
    return masks.bit(plain) if plain else 0, masks.bit(careful) if careful else 0


def _relatives(window: Window, at: int, position: Position) -> Iterable[int]:
    relation, parent = position.relation, window.parents[at]
    if relation == "c":
        return window.children[at]
    if relation == "p":
        return _ancestors(window, at) if position.stars else () if parent is None else (parent,)
    if relation == "cc":
        below = list(window.children[at])
        for descendant in below:
            below += window.children[descendant]
        return sorted(below)
    if relation.endswith("c"):
        family = window.children[at]
    elif parent is None:
        family = []
    else:
        family = [parent] if relation.endswith("p") else window.children[parent]
    if relation.startswith("l"):
        return [other for other in family if other < at]
    if relation.startswith("r"):
        return [other for other in family if other > at]
    return [other for other in family if other != at]


def _ancestors(window: Window, at: int) -> Iterator[int]:
    above = window.parents[at]
    while above is not None:
        yield above
        above = window.parents[above]
