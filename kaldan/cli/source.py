"""The text that a command works on: its argument, a file, or standard input."""

import io
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from kaldan.errors import KaldanError

Text = Annotated[str | None, typer.Argument(help="Greenlandic text. Default: standard input.")]
Input = Annotated[Path | None, typer.Option("--input", "-i", help="Read this file.")]
Models = Annotated[
    Path | None, typer.Option(help="A folder of models that replace the shipped ones.")
]


def lines(text: str | None, path: Path | None) -> Iterator[str]:
    """Each line, without its ending."""
    if text is not None and path is not None:
        raise KaldanError("give either TEXT or --input, not both")
    if text is not None:
        yield from (line.rstrip("\n") for line in io.StringIO(text, newline=None))
        return
    with path.open("rb") if path else sys.stdin.buffer as raw:
        try:
            yield from (line.rstrip("\n") for line in io.TextIOWrapper(raw, "utf-8-sig"))
        except UnicodeDecodeError as error:
            raise KaldanError(f"{path or 'standard input'}: not UTF-8 text") from error
