"""Cutting bracketed stretches out of a sentence, so that the grammars see each by itself."""

from collections.abc import Sequence

from rbmt.cohort import Token, is_symbol

_CLOSERS = {"(": ")", "[": "]"}
_QUOTES = frozenset("\"'“”„‟‘’‚«»‹›")
_LONGEST = 250
"""Rules scan the whole stretch, so an endless one is cut to keep the time linear."""


def stretches(tokens: Sequence[Token]) -> list[Sequence[int]]:
    """The main text and every aside. Paired brackets, quotation marks and emoji are in none."""
    words = [token.text for token in tokens]
    main: list[int] = []
    found = [main]
    opened: list[int] = []
    for at, word in enumerate(words):
        if opened and word == _CLOSERS[words[main[opened[-1]]]]:
            start = opened.pop()
            found.append(main[start + 1 :])
            del main[start:]
        elif word not in _QUOTES and not is_symbol(tokens[at]):
            if word in _CLOSERS:
                opened.append(len(main))
            main.append(at)
    return [
        positions[start : start + _LONGEST]
        for positions in found
        for start in range(0, len(positions), _LONGEST)
    ]
