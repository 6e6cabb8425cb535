"""From lines to paragraphs. Text pasted from a PDF or an e-mail has a break after every line."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol

from kaldan.text import layout
from kaldan.text.decoding import without_ending

# A line this long was probably wrapped, and one longer than the widest was not.
_WRAPPED, _WIDEST = 45, 200
# In proportional type, a full line may hold this much less than the fullest.
_FULL = 0.85
# Before a capital, a first line is a heading unless that word would have made it this long.
_SHORTEST_REACH = 58
_MOST_LINES = 200
_BROKEN_WORD = re.compile(r"\w[-\u00ad\u2010¬]$")
_ADDRESS = re.compile(r"(?:https?://|www\.|\S+@)\S+")


class Conventions(Protocol):
    def is_counted(self, text: str) -> bool: ...
    def is_open(self, line: str) -> bool: ...


@dataclass(frozen=True, slots=True)
class Block:
    """A paragraph, with a line feed where it was wrapped, and the line ending after it."""

    text: str
    ending: str
    line: int


def each_line(lines: Iterable[str]) -> Iterator[Block]:
    for number, line in enumerate(lines, 1):
        text = without_ending(line)
        yield Block(text, line[len(text) :], number)


def paragraphs(lines: Iterable[str], conventions: Conventions) -> Iterator[Block]:
    """Join the lines that one sentence runs across. A finished line does not wait for the next."""
    held: list[Block] = []
    for line in each_line(lines):
        if held and not _continues(held, line.text, conventions):
            yield from _joined(held)
            held = []
        held.append(line)
        if len(held) >= _MOST_LINES or not _may_continue(held, conventions):
            yield from _joined(held)
            held = []
    yield from _joined(held)


def _may_continue(held: list[Block], conventions: Conventions) -> bool:
    text = held[-1].text.rstrip()
    if not any(map(str.isalnum, text)) or "\t" in text.lstrip()[6:] or text.startswith("#"):
        return False
    if layout.ends_sentence(text) and not conventions.is_open(text):
        return len(held) > 1 and len(text) >= _FULL * _width(held) >= _WRAPPED * _FULL
    return len(text) <= _WIDEST or bool(_BROKEN_WORD.search(text[-2:]))


def _continues(held: list[Block], line: str, conventions: Conventions) -> bool:
    before, text = held[-1].text.rstrip(), line.strip()
    if not any(map(str.isalnum, text)) or "\t" in text or line.startswith("\f"):
        return False
    if _BROKEN_WORD.search(before[-2:]) and text[0].isalnum():
        return True
    if layout.opens_item(text, conventions.is_counted):
        return False
    width = max(_width(held), min(len(line), _WIDEST))
    reach = len(before) + 1 + len(text.split()[0])
    is_full = reach > _FULL * width and (reach >= _SHORTEST_REACH or len(held) > 1)
    if layout.ends_sentence(before):
        if conventions.is_open(before) and not text[0].isupper():
            return True
        return is_full and len(held) > 1 and _indent(line) <= _indent(held[-1].text)
    if before.endswith((":", ";")) or _ADDRESS.fullmatch(text):
        return is_full and text[0].islower()
    if text[0].islower():
        return True
    if before.isupper():
        return text.isupper() and is_full
    # Before a name or a number, only a line that had no room for it was wrapped.
    return is_full


def _joined(held: list[Block]) -> Iterator[Block]:
    """One paragraph, unless the lines never reach a full stop: then they are a list."""
    if len(held) < 2:
        yield from held
        return
    texts = [block.text.rstrip() for block in held]
    is_prose = any(
        layout.ends_sentence(text) or text.endswith(":") or _BROKEN_WORD.search(text[-2:])
        for text in texts
    )
    if is_prose or min(map(len, texts[:-1])) >= _WRAPPED * _FULL:
        yield Block("\n".join(block.text for block in held), held[-1].ending, held[0].line)
    else:
        yield from held


def _width(held: list[Block]) -> int:
    return max(len(block.text.rstrip()) for block in held)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
