"""Plain text that is already in memory."""

from kaldan.paragraphs import Translate
from kaldan.text import plain
from kaldan.text.decoding import read_lines


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    found = plain.translated(plain.blocks(read_lines([data], encoding)), translate)
    return "".join(paragraph.text + block.ending for block, paragraph in found).encode()
