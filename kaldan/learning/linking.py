"""Aligning pieces with Danish words, and finding which of our translations each link shows."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kaldan.learning.danish import VERBAL, DanishWord
from kaldan.learning.pieces import Piece, Sense
from smoothing.training.alignment import Link, align
from smoothing.training.bitext import Pair, Unit, Word

_WINDOW = 4
_SHORTEST_STEM = 5
_LONGEST_ENDING = 4
_SUPPORT = {"word": 1.0, "noun": 1.0, "part": 0.8, "kin": 0.55}
# A function word is in most sentences, whether or not it translates the piece.
_FUNCTION_WORD = 0.4


class Match(NamedTuple):
    """One of our translations, found in the Danish."""

    sense: Sense
    kind: str
    """As a `word`, as the `noun` of a verb, as `part` of a compound, or as a word of its `kin`."""
    places: tuple[int, ...]
    """The head word first."""


@dataclass(frozen=True, slots=True)
class Line:
    pieces: Sequence[Piece]
    words: Sequence[DanishWord]


@dataclass(frozen=True, slots=True)
class Aligned:
    pieces: Sequence[Piece]
    words: Sequence[DanishWord]
    links: Sequence[Link]
    matches: Sequence[Match | None]
    """For each piece, the translation of ours that its links show."""


def aligned(lines: Sequence[Line], off: Collection[str] = ()) -> list[Aligned]:
    found = [[list(_matches(piece, line.words)) for piece in line.pieces] for line in lines]
    pairs = [_pair(line, matches) for line, matches in zip(lines, found, strict=True)]
    return [
        Aligned(line.pieces, line.words, links, _confirmed(matches, links))
        for line, matches, links in zip(lines, found, align(pairs, off), strict=True)
    ]


def paired(line: Line) -> Pair:
    """A line as the aligner sees it."""
    return _pair(line, [list(_matches(piece, line.words)) for piece in line.pieces])


def _pair(line: Line, matches: list[list[Match]]) -> Pair:
    units = [
        Unit(piece.name, piece.text)
        if piece.stem is None and not piece.name.startswith("-")
        else Unit(piece.head.headword if piece.head else "", "")
        for piece in line.pieces
    ]
    listed: dict[tuple[int, int], float] = {}
    for index, own_matches in enumerate(matches):
        for match in own_matches:
            is_content = any(not line.words[at].kinds - {"name", "figure"} for at in match.places)
            score = _SUPPORT[match.kind] if is_content else _FUNCTION_WORD
            for at in match.places:
                listed[index, at] = max(score, listed.get((index, at), 0.0))
    return Pair(units, [Word(word.lemma, word.text) for word in line.words], listed)


def _matches(piece: Piece, words: Sequence[DanishWord]) -> Iterator[Match]:
    for sense in piece.senses:
        lemma = sense.lemma.lower()
        others = [word.lower() for word in sense.words if word != sense.lemma]
        for at, word in enumerate(words) if lemma else ():
            if _is_form(word, lemma):
                near = [_nearest(other, at, words) for other in others]
                if None not in near:
                    yield Match(sense, "word", (at, *(n for n in near if n is not None)))
            elif word.kinds - {"name"}:
                continue
            elif any(_is_form(word, noun) for noun in sense.nouns):
                yield Match(sense, "noun", (at,))
            elif others:
                continue
            elif any(part == lemma or part in sense.nouns for part in word.parts):
                yield Match(sense, "part", (at,))
            elif len(lemma) > _SHORTEST_STEM and lemma[:-1] in word.text:
                yield Match(sense, "kin", (at,))


def _is_form(word: DanishWord, lemma: str) -> bool:
    if word.text == lemma:
        return True
    if word.lemmas:
        return word.kinds - {"name"} <= VERBAL and any(lemma == each.word for each in word.lemmas)
    extra = len(word.text) - len(lemma)
    return len(lemma) >= _SHORTEST_STEM and extra <= _LONGEST_ENDING and word.text.startswith(lemma)


def _nearest(lemma: str, at: int, words: Sequence[DanishWord]) -> int | None:
    places = range(max(at - _WINDOW, 0), min(at + _WINDOW + 1, len(words)))
    found = [place for place in places if place != at and _is_form(words[place], lemma)]
    return min(found, key=lambda place: abs(place - at), default=None)


def _confirmed(matches: list[list[Match]], links: Sequence[Link]) -> list[Match | None]:
    """Of the matches that a link touches, the fullest."""
    linked = {(link.unit, link.word) for link in links}
    return [
        max(
            (match for match in own if any((index, at) in linked for at in match.places)),
            key=lambda match: (_SUPPORT[match.kind], len(match.places)),
            default=None,
        )
        for index, own in enumerate(matches)
    ]
