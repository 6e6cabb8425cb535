"""What `--a` and `--b` name: options of kaldan, or a file of any system's translations."""

import argparse
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

from kaldan import paths
from kaldan.engine import LEARNED, MEMORY, TERMS, Engine
from kaldan.errors import KaldanError
from kaldan.evaluation.comparison import Output
from kaldan.paragraphs import translate_paragraph, warned
from smoothing import weights
from smoothing.decoder import FEATURES
from smoothing.training.corpus import Progress, read_lines, silent

_OPTIONS = "--no-smoothing, --models DIR, --off NAME, --user-data or a file"


@dataclass(frozen=True)
class Configuration:
    name: str
    engine: Engine

    def output(self, sources: Sequence[str], progress: Progress = silent) -> Output:
        lines: list[str] = []
        for paragraph in warned(translate_paragraph(self.engine, s, 1, False) for s in sources):
            lines.append(paragraph.text)
            progress(self.name, len(lines) / len(sources))
        return Output(self.name, lines)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise KaldanError(f"{self.prog}: {message}; expected {_OPTIONS}")


def system(flag: str, text: str, lines: int) -> Configuration | Output:
    """Read the value of `flag`. A file must have as many `lines` as the test set."""
    if text.strip() and not text.lstrip().startswith("-"):
        return _stored(Path(text), lines)
    parser = _Parser(flag, add_help=False, allow_abbrev=False)
    parser.add_argument("--smoothing", action=argparse.BooleanOptionalAction, default=True)
    parser.add_argument("--models", type=lambda name: Path(name).expanduser())
    parser.add_argument("--off", action="append", default=[])
    parser.add_argument("--user-data", action="store_true")
    parser.add_argument("--lines", action="store_true")
    try:
        options = parser.parse_args(shlex.split(text))
    except ValueError as error:
        parser.error(str(error).lower())
    off = [name for names in options.off for name in names.split(",")]
    if off:
        stored = weights.read_weights(paths.model(weights.FILE, options.models))
        known = {*FEATURES, LEARNED, TERMS, MEMORY}
        if unknown := [name for name in off if name not in known and name not in stored.named]:
            listed = ", ".join(sorted(known))
            raise KaldanError(f"{flag}: --off {unknown[0]}: expected {listed} or a weight's name")
    # A memory that holds the test set would only measure itself.
    off += () if options.user_data else (TERMS, MEMORY)
    engine = Engine(options.models, options.smoothing, off)
    engine.load()
    return Configuration(f"kaldan {text}".strip(), engine)


def _stored(path: Path, lines: int) -> Output:
    if not path.exists() or path.is_dir():
        raise KaldanError(f"{path}: no such file")
    found = list(read_lines(path))
    while len(found) > lines and not found[-1].strip():
        found.pop()
    if len(found) != lines:
        raise KaldanError(f"{path}: has {len(found)} lines, but the test set has {lines} pairs")
    return Output(str(path), found)
