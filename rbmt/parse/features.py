"""What the model sees of a sentence. Position 0 stands for the root, and word `i` is at `i + 1`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from rbmt.cohort import Cohort, Reading, morphemes
from rbmt.parse.analysis import ending
from rbmt.parse.options import Options

Flags = NDArray[np.bool_]

_DISTANCES = (1, 2, 3, 4, 6, 9, 14)
_CASES = ("Abs", "Rel", "Ins", "Trm", "Lok", "Abl", "Via", "Aeq")
_MOODS = ("Ind", "Int", "Imp", "Opt", "Cau", "IteCau", "Con", "Cont", "ContNeg", "Par")
_NUMBERS = ("Sg", "Pl")
_OWNED = ("3SgPoss", "3PlPoss", "i3SgPoss", "i3PlPoss")
_PERSONS = ("3Sg", "3Pl", "4Sg", "4Pl", "3SgO", "3PlO")
_GOVERNED = tuple(f"Gov/{case}" for case in _CASES)
_OTHERS = ("V", "LU", "LUUNNIIT", "Conj", "Lex/Post", "CLB", "Term/head")
_TAGS = (*_CASES, *_MOODS, *_NUMBERS, *_OWNED, *_PERSONS, *_GOVERNED, *_OTHERS)
_COLUMN = {tag: column for column, tag in enumerate(_TAGS)}
_UNSEEN = ("Der/", "Freq/")
_SUFFIXES = (2, 4)
_HEAVIEST = 6


@dataclass(frozen=True, slots=True)
class Features:
    words: list[list[str]]
    """For each position."""
    endings: list[list[list[str]]]
    """For each option of each word."""
    pairs: dict[str, Flags]
    """What holds between a dependent (the row) and a head (the column)."""


def features(suggested: Sequence[Cohort], options: Sequence[Options]) -> Features:
    words = [["root"], *(list(_word(at, suggested, own)) for at, own in enumerate(options))]
    endings = [
        [
            [*_of_ending(r.tags), f"rank {min(rank, 2)}", _weight(r)]
            for rank, r in enumerate(o.values())
        ]
        for o in options
    ]
    return Features(words, endings, dict(_pairs(suggested, options)))


def _word(at: int, suggested: Sequence[Cohort], options: Options) -> Iterator[str]:
    token, reading = suggested[at].token, suggested[at].readings[0]
    text = token.text.lower()
    yield from _of_reading(reading.root, reading.tags)
    yield f"word {text}" if token.kind != "number" else f"figure of {min(len(reading.root), 5)}"
    yield from (f"ends in {text[-length:]}" for length in _SUFFIXES)
    if token.text[:1].isupper():
        yield "capital" if at else "first capital"
    for name, other in list(options.items())[1:]:
        yield f"or {name}"
        yield f"or {'.'.join(name.split('.')[:2])}, {_weight(other)}"


@lru_cache(maxsize=10_000)
def _of_reading(root: str, tags: tuple[str, ...]) -> tuple[str, ...]:
    parts = morphemes(root, tags)
    stems = (" ".join(part.name for part in parts[:length]) for length in {1, min(2, len(parts))})
    own = (tag for tag in dict.fromkeys(tags) if not tag.startswith(_UNSEEN))
    return *(f"stem {stem.lower()}" for stem in stems), ending(Reading(root, tags)), *own


@lru_cache(maxsize=10_000)
def _of_ending(tags: tuple[str, ...]) -> tuple[str, ...]:
    name = ending(Reading("", tags))
    lexical = (tag for tag in tags if tag.startswith(("Lex/", "Nom/", "Heur/", "Inner/", "Term/")))
    return tuple(f"option {tag}" for tag in dict.fromkeys((name, *name.split("."), *lexical)))


def _weight(reading: Reading) -> str:
    return f"weight {min(int(2 * reading.weight), 2) + min(int(reading.weight), _HEAVIEST)}"


def _pairs(suggested: Sequence[Cohort], options: Sequence[Options]) -> Iterator[tuple[str, Flags]]:
    size = len(suggested) + 1
    at = np.arange(size)
    offset = at[None, :] - at[:, None]
    offset[:, 0] = 0
    yield "head is the root", np.broadcast_to(at == 0, (size, size))
    for least, most in zip(_DISTANCES, (*_DISTANCES[1:], size), strict=True):
        yield f"head {least}+ after", (least <= offset) & (offset < most)
        yield f"head {least}+ before", (least <= -offset) & (-offset < most)

    texts = [cohort.token.text for cohort in suggested]
    depths = np.cumsum([0, *((text in ("(", "[")) - (text in (")", "]")) for text in texts)])
    yield "a bracket between", depths[:, None] != depths[None, :]

    chosen, can = np.zeros((2, size, len(_TAGS)), bool)
    for row, (cohort, own) in enumerate(zip(suggested, options, strict=True), 1):
        chosen[row, _columns(cohort.readings[0].tags)] = True
        for reading in own.values():
            can[row, _columns(reading.tags)] = True
    for name, table in (("", chosen), ("can be ", can)):
        yield f"{name}the same case", _agree(table, _CASES, _CASES)
        yield f"{name}the same mood", _agree(table, _MOODS, _MOODS)
        yield f"{name}the same number", _agree(table, _NUMBERS, _NUMBERS)
        yield f"{name}the possessor's number", _agree(table, _NUMBERS * 2, _OWNED)
        yield f"{name}the subject's number", _agree(table, _NUMBERS * 2, _PERSONS[:4])
        yield f"{name}the object's number", _agree(table, _NUMBERS, _PERSONS[4:])
    yield "the head governs this case", _agree(chosen, _CASES, _GOVERNED)

    def has(*tags: str) -> Flags:
        return np.asarray(chosen[:, [_COLUMN[tag] for tag in tags]].any(axis=1))

    commas = np.array([False, *(text == "," for text in texts)])
    marks = np.array([False, *(cohort.token.kind == "punctuation" for cohort in suggested)])
    kinds = {
        "verb": has("V") & ~has("Lex/Post"),
        "main verb": has(*_MOODS[:4]),
        "absolutive": has("Abs"),
        "relative": has("Rel"),
        "possessed noun": has(*_OWNED),
        "postposition": has("Lex/Post"),
        "conjunction": has("LU", "LUUNNIIT", "Conj"),
        "comma": commas,
        "other mark": marks & ~commas,
    }
    for name, flags in kinds.items():
        yield f"{name} between", _between(np.broadcast_to(flags, (size, size)))
    alike = _agree(chosen, _CASES + _MOODS, _CASES + _MOODS)
    yield "one like the dependent between", _between(alike)
    yield "one like the head between", _between(alike).T


@lru_cache(maxsize=10_000)
def _columns(tags: tuple[str, ...]) -> list[int]:
    return [_COLUMN[tag] for tag in tags if tag in _COLUMN]


def _agree(table: Flags, dependent: Sequence[str], head: Sequence[str]) -> Flags:
    """Whether the dependent has one of its tags, and the head the one in the same place."""
    rows, columns = (table[:, [_COLUMN[tag] for tag in tags]] for tags in (dependent, head))
    return rows @ columns.T


def _between(flags: Flags) -> Flags:
    """Whether a word that is flagged in the dependent's row stands between it and the head."""
    upto = flags.cumsum(axis=1)
    before = upto - flags
    own_upto, own_before = upto.diagonal()[:, None], before.diagonal()[:, None]
    between: Flags = (before > own_upto) | (own_before > upto)
    return between
