"""SubRip subtitles. A sentence that runs over lines or cues is translated whole, and shared out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import accumulate

import srt

from kaldan.documents.inline import Close, Mark, Open, Piece, between, unwrapped, wrapped
from kaldan.documents.projection import rewritten
from kaldan.errors import InputError
from kaldan.paragraphs import Translate
from kaldan.text.decoding import decode
from kaldan.text.layout import ends_sentence

_MARKUP = re.compile(r"(?i)<(/?)([biu]|font)(?: [^<>]{0,200})?>|\{\\[^{}]{0,200}\}|\n")
_TIMES = re.compile(r"\d+[,.:]\d+[,.:]\d+[,.:]?\d* *-+ ?> *\d+[,.:]\d+")
_LONGEST_PAUSE = timedelta(seconds=2)
_MOST_LINES = 12
_LONGEST_CUE = 10_000


@dataclass(slots=True)
class _Line:
    cue: int
    pieces: list[Piece]
    changed: bool = False

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces).strip()


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    text = decode(data, encoding)
    cues = _cues(re.sub(r"\r\n?", "\n", text))
    lines = [list(_lines(number, cue.content)) for number, cue in enumerate(cues)]
    groups = list(_sentences(lines, cues))
    joined = [_joined([line.pieces for line in group], " ") for group in groups]
    for group, result in zip(groups, rewritten(joined, translate), strict=True):
        if result is not None:
            for line, pieces in zip(group, _shared(result, group), strict=True):
                line.pieces, line.changed = pieces, True
    for number, (cue, own) in enumerate(zip(cues, lines, strict=True)):
        if any(line.changed for line in own):
            marks = unwrapped(_joined([line.pieces for line in own if line.pieces], "\n"))
            # With fewer words than cues, the last words stay on the screen.
            cue.content = "".join(map(_written, marks)) or cues[number - 1].content
    result = srt.compose(cues, reindex=False, eol="\r\n" if "\r\n" in text else "\n")
    return str(result).encode()


def _cues(text: str) -> list[srt.Subtitle]:
    """The library is given one cue at a time: on a whole damaged file it takes quadratic time."""
    blocks: list[list[str]] = []
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > _LONGEST_CUE:
            raise InputError(f"damaged SRT: line {number} is too long for a subtitle")
        if _TIMES.match(line.strip()):
            has_index = blocks and blocks[-1][-1].strip().isdigit()
            blocks.append(
                [blocks[-1].pop().strip() if has_index else str(len(blocks)), line.strip()]
            )
        elif "-->" in line and line.lstrip()[:1].isdigit():
            raise InputError(f"damaged SRT: line {number} is not a pair of times")
        elif line.strip():
            blocks = blocks or [[]]
            blocks[-1].append(line)
    try:
        return [cue for block in blocks if block for cue in srt.parse("\n".join(block) + "\n")]
    except (srt.SRTParseError, ValueError, OverflowError) as error:
        raise InputError("damaged SRT: a cue lacks its number or its times") from error


def _lines(cue: int, content: str) -> Iterator[_Line]:
    marks: list[Mark] = []
    done = 0
    for tag in _MARKUP.finditer(content):
        marks += [Piece(content[done : tag.start()])] if tag.start() > done else []
        if tag[2] is None:
            marks.append(Piece(atom=tag[0]))
        else:
            name = tag[2].lower()
            marks.append(Close(name, tag[0]) if tag[1] else Open(name, tag[0], single=False))
        done = tag.end()
    line = _Line(cue, [])
    for piece in wrapped([*marks, Piece(content[done:])] if content[done:] else marks):
        if piece.atom == "\n":
            yield line
            line = _Line(cue, [])
        else:
            line.pieces.append(piece)
    yield line


def _sentences(lines: list[list[_Line]], cues: list[srt.Subtitle]) -> Iterator[list[_Line]]:
    """The lines in groups that no sentence leaves."""
    group: list[_Line] = []
    for own, cue in zip(lines, cues, strict=True):
        for line in own:
            before, text = group[-1].text if group else "", line.text
            is_open = before[-1:].isalnum() or before.endswith((",", "-"))
            if group and group[-1].cue == line.cue:
                goes_on = text[:1].islower() or (text[:1].isalnum() and ends_sentence(own[-1].text))
            else:
                is_soon = group and cue.start - cues[group[-1].cue].end <= _LONGEST_PAUSE
                goes_on = bool(is_soon) and text[:1].islower()
            if group and not (is_open and goes_on and len(group) < _MOST_LINES):
                yield group
                group = []
            group.append(line)
    if group:
        yield group


def _joined(lines: Sequence[list[Piece]], joint: str) -> list[Piece]:
    pieces: list[Piece] = []
    for line in filter(None, lines):
        pieces += [between(joint, pieces[-1], line[0]), *line] if pieces else line
    return pieces


def _shared(pieces: list[Piece], group: list[_Line]) -> list[list[Piece]]:
    """Cut a translation at spaces, into lines that are as long, relatively, as the source's."""
    if len(group) == 1:
        return [pieces]
    parts = [
        replace(piece, text=text)
        for piece in pieces
        for text in (filter(None, re.split(r"( +)", piece.text)) if piece.text else [""])
    ]
    ends = list(accumulate(len(part.text) for part in parts))
    shares = list(accumulate(len(line.text) for line in group))
    spaces = [index for index, part in enumerate(parts[:-1]) if index and part.text.isspace()]
    lines, start = [], 0
    for number, share in enumerate(shares[:-1]):
        # A word is left for each line to come, if there are enough.
        choices = spaces[: max(1, len(spaces) - (len(shares) - 2 - number))]
        misses = {index: abs(ends[index] - ends[-1] * share / shares[-1]) for index in choices}
        cut = min(misses, key=misses.__getitem__, default=len(parts))
        lines.append(parts[start:cut])
        start, spaces = cut + 1, [index for index in spaces if index > cut]
    return [*lines, parts[start:]]


def _written(mark: Mark) -> str:
    return str(mark.atom or mark.text if isinstance(mark, Piece) else mark.value)
