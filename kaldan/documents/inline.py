"""A paragraph with inline markup, in terms that fit every format."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from kaldan import limits

BREAK = "\u2028"
"""The text of an atom that no sentence crosses, such as a tab."""
WORD = "\ufffc"
"""The text of an atom that acts as a word, such as a variable."""
_LONGEST_REFERENCE = 12


@dataclass(frozen=True, slots=True, eq=False)
class Wrapper:
    """Markup around text. A `single` one, such as a link, must be written exactly once."""

    opening: Any
    closing: Any
    single: bool


@dataclass(frozen=True, slots=True)
class Piece:
    """Text, or an atom: markup that is kept whole. An atom with no text keeps beside its word."""

    text: str = ""
    atom: Any = None
    style: str | None = None
    """Formatting that does not nest. Of two styles, the shorter is taken for the plainer."""
    path: tuple[Wrapper, ...] = ()
    ordered: bool = False
    """Whether this is half of a pair, which must not pass another such half."""


@dataclass(frozen=True, slots=True)
class Open:
    """The start of a wrapper. A `firm` one is an element of a tree: nothing closes across it."""

    key: Hashable
    value: Any
    single: bool = True
    firm: bool = False


@dataclass(frozen=True, slots=True)
class Close:
    key: Hashable
    value: Any = None


Mark = Piece | Open | Close


def wrapped(marks: Sequence[Mark]) -> list[Piece]:
    """Put each piece inside the pairs around it. Half a pair becomes an atom."""
    partners = _partners(marks)
    pieces: list[Piece] = []
    path: tuple[Wrapper, ...] = ()
    for index, mark in enumerate(marks):
        if isinstance(mark, Piece):
            pieces.append(replace(mark, path=path))
        elif index not in partners:
            pieces.append(Piece(atom=mark.value, path=path, ordered=True))
        elif isinstance(mark, Open):
            closing = marks[partners[index]]
            assert isinstance(closing, Close)
            path = (*path, Wrapper(mark.value, closing.value, mark.single))
            limits.check_nesting(len(path))
        else:
            if partners[index] == index - 1:
                pieces.append(Piece(path=path))
            path = path[:-1]
    return pieces


def unwrapped(pieces: Iterable[Piece]) -> Iterator[Mark]:
    """Well-nested marks again, with neighbours of one style joined. A wrapper is its own key."""
    path: tuple[Wrapper, ...] = ()
    held: list[Piece] = []
    for piece in [*pieces, Piece()]:
        is_text = piece.atom is None and bool(piece.text)
        if held and not (is_text and (piece.path, piece.style) == (path, held[0].style)):
            yield replace(held[0], text="".join(each.text for each in held))
            held = []
        shared = len(common(path, piece.path))
        yield from (Close(wrapper, wrapper.closing) for wrapper in reversed(path[shared:]))
        yield from (Open(wrapper, wrapper.opening) for wrapper in piece.path[shared:])
        path = piece.path
        if is_text:
            held.append(piece)
        elif piece.atom is not None:
            yield piece


def is_reference(raised: str) -> bool:
    """Whether raised text is the number of a note or a power, and so no part of its word."""
    return 0 < len(raised) <= _LONGEST_REFERENCE and sum(map(str.isalpha, raised)) <= 1


def common(left: tuple[Wrapper, ...], right: tuple[Wrapper, ...]) -> tuple[Wrapper, ...]:
    pairs = enumerate(zip(left, right, strict=False))
    return left[: next((i for i, (a, b) in pairs if a is not b), min(len(left), len(right)))]


def between(text: str, left: Piece, right: Piece) -> Piece:
    """A space or mark that belongs to neither neighbour has only what they share."""
    path = common(left.path, right.path)
    plainer = min(left, right, key=lambda piece: (piece.path != path, len(piece.style or "")))
    return Piece(text, style=plainer.style, path=path)


def _partners(marks: Sequence[Mark]) -> dict[int, int]:
    """The other half of each pair that nests properly."""
    partners: dict[int, int] = {}
    stack: list[tuple[int, Open]] = []
    # The keys that are open since each firm mark, which is counted with those after it.
    scopes: list[Counter[Hashable]] = [Counter()]
    for index, mark in enumerate(marks):
        if isinstance(mark, Open):
            stack.append((index, mark))
            scopes += [Counter()] if mark.firm else []
            scopes[-1][mark.key] += 1
        elif isinstance(mark, Close) and scopes[-1][mark.key]:
            while True:
                start, opened = stack.pop()
                scopes[-1][opened.key] -= 1
                if opened.key == mark.key:
                    break
            partners[start], partners[index] = index, start
            if opened.firm:
                scopes.pop()
    return partners
