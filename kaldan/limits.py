"""How much input is accepted. Each limit is far above real documents, and is checked early."""

from kaldan.errors import InputError

MEGABYTE = 1_000_000

DOCUMENT_BYTES = 200 * MEGABYTE
"""A file that is held in memory: any but plain text, which streams."""
MARKUP_BYTES = 50 * MEGABYTE
"""An HTML, SRT or XLIFF file, or the XML of a DOCX file once it is unpacked."""
UNPACKED_BYTES = 1000 * MEGABYTE
PACKED_FILES = 10_000
NESTING = 200
PDF_PAGES = 10_000
LINE_CHARACTERS = 5_000_000


def check_size(size: int, most: int, what: str = "it") -> None:
    if size > most:
        raise InputError(f"too large: {what} is over the limit of {most // MEGABYTE} MB")


def check_nesting(depth: int) -> None:
    if depth > NESTING:
        raise InputError(f"too deeply nested: the limit is {NESTING} levels")
