"""The text that a command works on: its argument, a file, or standard input."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, BinaryIO

import typer

from kaldan import documents
from kaldan.errors import KaldanError
from kaldan.text.decoding import read_lines, without_ending

Text = Annotated[str | None, typer.Argument(help="Greenlandic text. Default: standard input.")]
Input = Annotated[Path | None, typer.Option("--input", "-i", help="Read this file.")]
Models = Annotated[
    Path | None, typer.Option(help="A folder of models that replace the shipped ones.")
]


@dataclass(frozen=True)
class Source:
    """Open input. `head` is what had arrived of it, and has been read."""

    name: str
    file: BinaryIO
    head: bytes
    size: int | None


def check_one(text: str | None, path: Path | None) -> None:
    if text is not None and path is not None:
        raise KaldanError("give either TEXT or --input, not both")


@contextmanager
def opened(text: str | None, path: Path | None) -> Iterator[Source]:
    """What is wrong with the input is reported under its name."""
    check_one(text, path)
    if text is not None:
        # The argument's own bytes are decoded as a file's are, whatever the locale.
        data = os.fsencode(text).removesuffix(b"\n") + b"\n"
        with documents.about("TEXT"):
            yield Source("TEXT", io.BytesIO(), data, len(data))
        return
    if path is None and sys.stdin is None:
        raise KaldanError("standard input is closed: give TEXT or --input")
    name = str(path or "standard input")
    with path.open("rb") if path else sys.stdin.buffer as file, documents.about(name):
        size = None
        if file.seekable():
            position = file.tell()
            size = file.seek(0, os.SEEK_END) - position
            file.seek(position)
        head = next(filter(None, documents.chunks(file)), b"")
        yield Source(name, file if head else io.BytesIO(), head, size or None)


def lines(text: str | None, path: Path | None) -> Iterator[str]:
    """Each line, without its ending."""
    with opened(text, path) as source:
        yield from map(without_ending, read_lines(documents.chunks(source.file, source.head)))
