"""Tokens and their readings: the values that pass between the analysing stages."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

Kind = Literal["word", "number", "punctuation", "verbatim"]

_NOT_AFFIXES = frozenset({"N", "V", "CLB", "PUNCT", "LEFT", "MIDDLE", "RIGHT"})
_FIRST_SYMBOL = "\u231a"
_AFFIX = re.compile("[A-Z]+")


@dataclass(frozen=True, slots=True)
class Context:
    """What a sentence can learn from the others of its paragraph."""

    names: frozenset[str] = frozenset()
    told: frozenset[str] = frozenset()
    """Tags that the sentences before it have left."""
    nouns: tuple[str, ...] = ()
    """The latest nouns of those sentences."""


ALONE = Context()


@dataclass(frozen=True, slots=True)
class Token:
    """A word, number or mark. `text` is cleaned; `start` and `end` point into the raw sentence."""

    text: str
    start: int = 0
    end: int = 0
    kind: Kind = "word"
    context: Context = ALONE
    in_term: str = ""
    """How a multi-word term spells it, if it opens one and carries an enclitic."""


@dataclass(frozen=True, slots=True)
class Reading:
    """One analysis, such as `"oqar" Gram/IV USIQ Der/vn N Abs Pl 3SgPoss LU`."""

    root: str
    tags: tuple[str, ...]
    weight: float = 0.0
    """How unlikely the reading is, whatever its context. Lower is better."""
    trace: tuple[str, ...] = ()
    """The rules that acted on the reading, as `file:line`."""


@dataclass(frozen=True, slots=True)
class Cohort:
    """A token with its readings."""

    token: Token
    readings: tuple[Reading, ...]
    parent: int | None = None
    """The index of the head in the sentence: -1 for the root, None while unattached."""


class Morpheme(NamedTuple):
    """A root, affix or enclitic, with the tags that stand between it and the next."""

    name: str
    tags: tuple[str, ...]


@lru_cache(maxsize=2_000)
def is_affix(tag: str) -> bool:
    """Affixes and enclitics are in capitals, and so are the two word classes N and V."""
    return tag not in _NOT_AFFIXES and bool(_AFFIX.fullmatch(tag))


@lru_cache(maxsize=10_000)
def morphemes(root: str, tags: tuple[str, ...]) -> tuple[Morpheme, ...]:
    """Cut a reading at each affix and enclitic."""
    parts: list[tuple[str, list[str]]] = [(root, [])]
    for tag in tags:
        if is_affix(tag):
            parts.append((tag, []))
        else:
            parts[-1][1].append(tag)
    return tuple([Morpheme(name, tuple(own)) for name, own in parts])


def is_symbol(token: Token) -> bool:
    """Whether the token is an emoji, a smiley or a like sign, which says nothing to the grammar."""
    is_smiley = len(token.text) > 1 and token.text[0] in ":;"
    return token.kind == "punctuation" and (is_smiley or max(token.text) >= _FIRST_SYMBOL)
