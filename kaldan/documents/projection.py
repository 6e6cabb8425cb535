"""Carrying inline markup from a paragraph to its translation, along the links between words."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby

from kaldan.documents.inline import WORD, Piece, Wrapper, between, common
from kaldan.links import Link, Span
from kaldan.paragraphs import Paragraph, Sentence, Translate

# A word that is formatted in parts takes the format of most of its first letters: its stem.
_STEM = 4
_TOKEN = re.compile(r"\{\d+\}|[^\s{]*\w|\S")


def rewritten(
    paragraphs: Sequence[Sequence[Piece]], translate: Translate
) -> Iterator[list[Piece] | None]:
    """The translation of each paragraph, or None for one that stays as it is."""
    sources = [_Source(pieces) for pieces in paragraphs]
    found = translate([source.text for source in sources if source.has_words])
    for source in sources:
        paragraph = next(found) if source.has_words else Paragraph("")
        is_changed = any(sentence.text != sentence.source for sentence in paragraph.sentences)
        yield _projected(source, paragraph) if is_changed else None


class _Source:
    """The text that is translated. An atom that acts as a word is a placeholder in it."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        typed = "".join(piece.text for piece in pieces)
        self.has_words = any(map(str.isalpha, typed))
        prefix = "90"
        while "{" + prefix in typed:
            prefix = str(int(prefix) + 1)
        self.pieces = [
            replace(p, text=f"{{{prefix}{i}}}") if p.text == WORD and p.atom is not None else p
            for i, p in enumerate(pieces)
        ]
        self.placeholder = re.compile(rf"(\{{{prefix}\d+\}})")
        self.text = "".join(piece.text for piece in self.pieces)
        self.starts = [0, *accumulate(len(piece.text) for piece in self.pieces)]
        self._extents: dict[Wrapper, Span] = {}
        for index, piece in enumerate(self.pieces):
            for wrapper in piece.path:
                first = self._extents.get(wrapper, (self.starts[index], 0))[0]
                self._extents[wrapper] = (first, self.starts[index + 1])

    def within(self, start: int, end: int, *, edges: bool) -> Iterator[tuple[int, Piece]]:
        """The pieces cut to a span, with their positions. `edges` takes empty ones at its ends."""
        first = max(0, bisect_left(self.starts, start) - 1)
        for index in range(first, min(bisect_right(self.starts, end), len(self.pieces))):
            piece, at = self.pieces[index], self.starts[index]
            if text := piece.text[max(0, start - at) : end - at]:
                # Only the first part of an atom that is cut in two stands for it.
                if at >= start or piece.atom is None:
                    yield max(at, start), replace(piece, text=text)
            elif not piece.text and (start <= at <= end if edges else start < at < end):
                yield at, piece

    def look(self, start: int, end: int) -> Piece | None:
        """The piece whose markup a translation of this span takes."""

        def claim(found: tuple[int, Piece]) -> tuple[bool, int]:
            at, piece = found
            extents = (self._extents[wrapper] for wrapper in piece.path if wrapper.single)
            # A link on a part of a word would otherwise be left with no text.
            is_needed = any(start <= first and last <= end for first, last in extents)
            return is_needed, min(at + len(piece.text), start + _STEM) - at

        found = [each for each in self.within(start, end, edges=False) if each[1].text]
        return max(found, key=claim)[1] if found else None


def _projected(source: _Source, paragraph: Paragraph) -> list[Piece]:
    pieces: list[Piece] = []
    done = 0
    for sentence in paragraph.sentences:
        if sentence.text != sentence.source:
            pieces += (piece for _, piece in source.within(done, sentence.start, edges=True))
            pieces += _sentence(source, sentence)
            done = sentence.end
    pieces += (piece for _, piece in source.within(done, len(source.text), edges=True))
    return _each_single_once(pieces, source.pieces)


def _sentence(source: _Source, sentence: Sentence) -> list[Piece]:
    words = _words(source, sentence)
    inside = list(source.within(sentence.start, sentence.end, edges=False))
    anchors: dict[int, list[Piece]] = {}
    earliest = 0
    for at, piece in inside:
        if not piece.text:
            place = _place(at - sentence.start, sentence.source, [span for span, _ in words])
            if piece.ordered:
                place = earliest = max(place, earliest)
            anchors.setdefault(place, []).append(piece)
    atoms = {p.text: p for _, p in inside if p.atom is not None and p.text.startswith("{")}
    pieces: list[Piece] = []
    for index, (_, word) in enumerate(words):
        around = common(words[index - 1][1].path, word.path) if index else ()
        for anchor in anchors.get(index, ()):
            is_enclosed = common(anchor.path, around) == anchor.path
            pieces.append(replace(anchor, path=around) if is_enclosed else anchor)
        for number, text in enumerate(source.placeholder.split(word.text)):
            if number % 2 == 0 and text:
                pieces.append(replace(word, text=text))
            elif text in atoms:
                pieces.append(atoms.pop(text))
    return [*pieces, *anchors.get(len(words), ()), *atoms.values()]


def _words(source: _Source, sentence: Sentence) -> list[tuple[Span | None, Piece]]:
    """The translation in pieces, each with the source span that it stands for, if it has one."""
    text, typed = sentence.text, sentence.source
    parts: list[tuple[str, Span | None, Piece | None]] = []
    done = 0
    for link in sentence.translations[0].links or _likely_links(typed, text):
        (start, end), (first, last) = link.source, link.target
        said = text[first:last]
        # A comma that the rules put in has the span of a word, but is no part of it.
        is_own = any(map(str.isalnum, said)) or said in typed[start:end]
        look = source.look(sentence.start + start, sentence.start + end) if is_own else None
        parts += (text[done:first], None, None), (said, link.source if look else None, look)
        done = last
    parts = [part for part in (*parts, (text[done:], None, None)) if part[0]]
    before = source.look(sentence.start, sentence.end) or Piece()
    words: list[tuple[Span | None, Piece]] = []
    for index, (said, span, look) in enumerate(parts):
        if look:
            before = look
            words.append((span, Piece(said, style=look.style, path=look.path)))
        else:
            after = next((later for _, _, later in parts[index:] if later), before)
            words.append((None, between(said, before if index else after, after)))
    return words


def _likely_links(source: str, target: str) -> Iterator[Link]:
    """For a translation that has no links: the same word if it is there, or the same place."""
    tokens = list(_TOKEN.finditer(source))
    same = {token[0].lower(): token for token in tokens}
    words = [token for token in tokens if token[0][-1].isalnum()] or tokens
    said = list(_TOKEN.finditer(target))
    count, rank = max(1, sum(word[0][-1].isalnum() for word in said)), 0
    for word in said:
        token = same.get(word[0].lower()) or words[min(rank, count - 1) * len(words) // count]
        rank += word[0][-1].isalnum()
        yield Link(token.span(), word.span())


def _place(at: int, source: str, spans: Sequence[Span | None]) -> int:
    """The index in the translation for an atom with no text, which stood at `at`."""
    if not any(map(str.isalnum, source[at:])):
        closing = [i for i, span in enumerate(spans) if span and span[0] >= at]
        return closing[0] if closing else len(spans)
    start, end = at, at
    leads = source[at - 1].isspace() and not source[at].isspace()
    if leads:
        while end < len(source) and not source[end].isspace():
            end += 1
    else:
        end = len(source[:at].rstrip())
        start = end - 1
        while start > 0 and source[start - 1].isalnum() and source[end - 1].isalnum():
            start -= 1
    linked = [i for i, span in enumerate(spans) if span and span[0] < end and span[1] > start]
    if not linked:
        return len(spans)
    return linked[0] if leads else linked[-1] + 1


def _each_single_once(pieces: list[Piece], source: Sequence[Piece]) -> list[Piece]:
    """A single wrapper keeps its longest stretch. One that has no word left is written empty."""
    depth = 0
    while any(len(piece.path) > depth for piece in pieces):
        stretches = [
            (key[0] if key else None, list(group))
            for key, group in groupby(pieces, lambda piece: piece.path[depth : depth + 1])  # noqa: B023
        ]
        longest: dict[Wrapper | None, list[Piece]] = {}
        for wrapper, group in stretches:
            if wrapper not in longest or _length(group) > _length(longest[wrapper]):
                longest[wrapper] = group
        pieces, is_settled = [], True
        for wrapper, group in stretches:
            if wrapper and wrapper.single and group is not longest[wrapper]:
                group = [replace(p, path=_without(p.path, depth)) for p in group]
                is_settled = False
            pieces += group
        depth += is_settled
    written = Counter(wrapper for piece in pieces for wrapper in piece.path)
    for piece in source:
        if lost := tuple(w for w in piece.path if w.single and not written[w]):
            pieces.append(Piece(path=lost))
            written.update(lost)
    return pieces


def _without(path: tuple[Wrapper, ...], depth: int) -> tuple[Wrapper, ...]:
    """Single wrappers inside one that is taken off go with it, or they would be written twice."""
    return (*path[:depth], *(wrapper for wrapper in path[depth + 1 :] if not wrapper.single))


def _length(pieces: Sequence[Piece]) -> int:
    return sum(len(piece.text) for piece in pieces)
