"""Training text: UTF-8, plain or compressed, read as a stream."""

import bz2
import gzip
import io
import lzma
import math
import os
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from smoothing.errors import ModelError

Progress = Callable[[str, float], None]
"""Told the name of a step, and the share of it that is done."""

# Bytes that UTF-8 could not decode, and the zero bytes of UTF-16.
_NOT_TEXT = re.compile("[\0\udc80-\udcff]")
_UNPACKERS: dict[bytes, Callable[[Any], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}


def silent(step: str, done: float) -> None:
    """The `Progress` that shows nothing."""


def read_lines(path: Path, progress: Progress = silent) -> Iterator[str]:
    """The lines of a file, without their ends. Compression is known by content, not by name."""
    number = 0
    with path.open("rb") as raw:
        size = os.fstat(raw.fileno()).st_size if raw.seekable() else 0
        start = raw.peek(8)
        stream = next((f(raw) for magic, f in _UNPACKERS.items() if start.startswith(magic)), raw)
        try:
            with io.TextIOWrapper(stream, "utf-8-sig", errors="surrogateescape") as text:
                for number, line in enumerate(text, 1):
                    if _NOT_TEXT.search(line):
                        raise ModelError(f"{path}:{number}: not UTF-8 text")
                    if number % 2000 == 1 and size:
                        progress(f"reading {path.name}", raw.tell() / size)
                    yield line.rstrip("\n")
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            raise ModelError(f"{path}: damaged after line {number}: {error}") from error


@dataclass(frozen=True)
class Corpus:
    """A file of Danish: a sentence a line, a `.tsv` with Danish in column 2, or `.conllu` trees."""

    path: Path
    weight: float = 1.0
    every: int = 1
    """Only each so-manieth line of text is read."""

    def __post_init__(self) -> None:
        if not (math.isfinite(self.weight) and self.weight > 0):
            raise ModelError(f"{self.path}: its weight must be above 0")
        if self.every < 1:
            raise ModelError(f"{self.path}: its sampling step must be 1 or more")

    @property
    def parsed(self) -> bool:
        return ".conllu" in self.path.suffixes

    def sentences(self, progress: Progress = silent) -> Iterator[str]:
        table = ".tsv" in self.path.suffixes
        for index, line in enumerate(read_lines(self.path, progress)):
            if index % self.every or not line.strip():
                continue
            if table and "\t" not in line:
                raise ModelError(f"{self.path}:{index + 1}: no tab before the Danish")
            yield line.split("\t")[1] if table else line
