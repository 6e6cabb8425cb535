"""Documents. Each format is a module with `translate(data, translate, encoding) -> bytes`."""

import importlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO

from kaldan import limits
from kaldan.atomic import replacing
from kaldan.errors import DocumentError, InputError, KaldanError
from kaldan.paragraphs import Translate
from kaldan.text import plain
from kaldan.text.decoding import read_lines, wide_encoding


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    suffixes: tuple[str, ...]
    most_bytes: int
    opening: str = "(?!)"
    """How a file of this format starts, for one whose name does not tell."""


TEXT = Format("text", (".txt", ".text", ".md", ".tsv", ".csv"), limits.DOCUMENT_BYTES)
DOCX = Format("docx", (".docx", ".docm", ".dotx"), limits.DOCUMENT_BYTES, r"PK\x03\x04")
PDF = Format("pdf", (".pdf",), limits.DOCUMENT_BYTES, r"\s*%PDF-\d")
_PROLOGUE = r"(?is)\s*+(?:<\?xml[^>]*+>\s*+|<!--.*?-->\s*+)*+"
FORMATS = (
    TEXT,
    DOCX,
    PDF,
    Format(
        "html", (".html", ".htm", ".xhtml"), limits.MARKUP_BYTES, _PROLOGUE + "<(!doctype )?html"
    ),
    Format("srt", (".srt",), limits.MARKUP_BYTES, r"\s*\d+\s+\d+:\d\d:\d\d,\d+ --> "),
    Format("xliff", (".xlf", ".xliff"), limits.MARKUP_BYTES, _PROLOGUE + "<(!doctype )?xliff"),
)
SUFFIXES = tuple(suffix for each in FORMATS for suffix in each.suffixes)

HEAD = 4096
_CHUNK = 1 << 16
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_UNSUPPORTED = {
    "an RTF file": rb"\{\\rtf",
    "an image": rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*",
    "a compressed file": rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a",
}
_UNSUPPORTED_SUFFIXES = (
    ".doc", ".odt", ".ods", ".odp", ".rtf", ".xls", ".xlsx", ".ppt", ".pptx", ".epub", ".zip",
    ".xml",
)  # fmt: skip
_SUPPORTED = "kaldan reads plain text, DOCX, HTML, SRT, XLIFF and PDF"


def recognise(name: str, head: bytes) -> Format:
    """The format of a file, by its name and its first bytes."""
    suffix = Path(name).suffix.lower()
    named = next((each for each in FORMATS if suffix in each.suffixes), None)
    if head.startswith(_COMPOUND_FILE):
        # Word keeps a document with a password, and one from before 2007, in such a file.
        if named is DOCX:
            raise InputError("encrypted, or in Word's old format: save it as DOCX with no password")
        raise InputError("unsupported file: an old Office format; save it as DOCX")
    for kind, opening in _UNSUPPORTED.items():
        if re.match(opening, head):
            raise InputError(f"unsupported file: {kind}; {_SUPPORTED}")
    start = head.decode(wide_encoding(head) or "utf-8-sig", "replace")
    found = next((each for each in FORMATS if re.match(each.opening, start)), None)
    if suffix in _UNSUPPORTED_SUFFIXES and (found is None or found is DOCX):
        raise InputError(f"unsupported file: {suffix}; {_SUPPORTED}")
    return found if found is DOCX or found is PDF else named or found or TEXT


def output_name(name: str) -> str:
    """What the translation of a file is called: the same, except that a PDF becomes text."""
    return f"{name}.txt" if name.lower().endswith(PDF.suffixes) else name


def translate_bytes(
    name: str, data: bytes, translate: Translate, encoding: str | None = None
) -> bytes:
    with about(name):
        found = recognise(name, data[:HEAD])
        limits.check_size(len(data), found.most_bytes)
        module = importlib.import_module(f"{__name__}.{found.name}")
        result: bytes = module.translate(data, translate, encoding)
        return result


def translate_file(
    source: Path, target: Path, translate: Translate, encoding: str | None = None
) -> None:
    """Write `target` whole or not at all. Plain text streams, so it may be of any size."""
    with source.open("rb") as file, about(str(source)):
        head = file.read(HEAD)
        found = recognise(source.name, head)
        check_target(source, target, found)
        with replacing(target) as scratch, scratch.open("wb") as written:
            if found is TEXT:
                lines = read_lines(chunks(file, head), encoding)
                for block, paragraph in plain.translated(plain.blocks(lines), translate):
                    written.write((paragraph.text + block.ending).encode("utf-8", "replace"))
            else:
                data = read_whole(file, head, found)
                written.write(translate_bytes(str(source), data, translate, encoding))


def check_target(source: Path | None, target: Path, found: Format) -> None:
    """Refuse to write over the input, or under a name that promises another format."""
    if source is not None and target.exists() and target.samefile(source):
        raise KaldanError(f"{target}: is the input; name another file for the output")
    written, suffix = TEXT if found is PDF else found, target.suffix.lower()
    binary = (*DOCX.suffixes, *PDF.suffixes)
    if suffix not in written.suffixes and suffix in (SUFFIXES if written is DOCX else binary):
        raise KaldanError(
            f"{target}: the output is {written.name}; end it in {written.suffixes[0]}"
        )


def chunks(file: BinaryIO, head: bytes = b"") -> Iterator[bytes]:
    """The bytes of a file or a pipe, as soon as they are there."""
    yield head
    yield from iter(partial(getattr(file, "read1", file.read), _CHUNK), b"")


def read_whole(file: BinaryIO, head: bytes, found: Format) -> bytes:
    if file.seekable():
        position = file.tell()
        limits.check_size(file.seek(0, 2), found.most_bytes)
        file.seek(position)
    data = head + file.read(found.most_bytes + 1)
    limits.check_size(len(data), found.most_bytes)
    return data


@contextmanager
def about(name: str) -> Iterator[None]:
    """Put the name of the file before what is wrong with it."""
    try:
        yield
    except InputError as error:
        raise DocumentError(f"{name}: {error}") from error
