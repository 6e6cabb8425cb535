"""Cutting bracketed stretches out of a sentence, so that each is parsed by itself."""

from collections.abc import Sequence
from dataclasses import dataclass

from rbmt.cohort import Token, is_symbol

_CLOSERS = {"(": ")", "[": "]"}
_QUOTES = frozenset("\"'“”„‟‘’‚«»‹›")
_LONGEST = 250
"""Rules scan the whole stretch, so an endless one is cut to keep the time linear."""


@dataclass(frozen=True, slots=True)
class Stretch:
    """The positions of some words, and of the word before their bracket if they have one."""

    positions: tuple[int, ...]
    host: int | None = None


def stretches(tokens: Sequence[Token]) -> list[Stretch]:
    """The main text and every aside. Paired brackets, quotation marks and emoji are in none."""
    words = [token.text for token in tokens]
    main: list[int] = []
    found: list[tuple[list[int], int | None]] = [(main, None)]
    opened: list[int] = []
    for at, word in enumerate(words):
        if opened and word == _CLOSERS[words[main[opened[-1]]]]:
            start = opened.pop()
            inside = main[start + 1 :]
            del main[start:]
            before = (i for i in reversed(main) if any(map(str.isalnum, words[i])))
            found.append((inside, next(before, None)))
        elif word not in _QUOTES and not is_symbol(tokens[at]):
            if word in _CLOSERS:
                opened.append(len(main))
            main.append(at)
    return [
        Stretch(tuple(positions[start : start + _LONGEST]), host)
        for positions, host in found
        for start in range(0, len(positions), _LONGEST)
    ]
