"""Translating lines of plain text as they stream past."""

from collections import deque
from collections.abc import Iterable, Iterator
from functools import cache

from kaldan import paths
from kaldan.paragraphs import Paragraph, Translate
from kaldan.text.reflow import Block, each_line, paragraphs
from rbmt.tokenise.tokeniser import Tokeniser


@cache
def tokeniser() -> Tokeniser:
    """For callers that have no engine: it needs no model."""
    return Tokeniser(paths.GRAMMARS)


def blocks(lines: Iterable[str], by_line: bool = False) -> Iterator[Block]:
    return each_line(lines) if by_line else paragraphs(lines, tokeniser())


def translated(found: Iterable[Block], translate: Translate) -> Iterator[tuple[Block, Paragraph]]:
    waiting: deque[Block] = deque()

    def sources() -> Iterator[str]:
        for block in found:
            waiting.append(block)
            yield block.text

    for paragraph in translate(sources()):
        yield waiting.popleft(), paragraph
