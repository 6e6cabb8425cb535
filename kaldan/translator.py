"""The class that programs use."""

import os
import re
from pathlib import Path

from kaldan.engine import Engine
from kaldan.errors import reported
from rbmt.lattice import Lattice

_LINE_BREAK = re.compile("(\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029])")


class Translator:
    """Translates Greenlandic into Danish. Make one and keep it: it holds the loaded models.

    `models` is a folder whose models replace the shipped ones of the same name. Without
    `smoothing`, the rules alone choose. Every failure is a `KaldanError`.
    """

    def __init__(
        self, models: str | os.PathLike[str] | None = None, *, smoothing: bool = True
    ) -> None:
        with reported():
            self._engine = Engine(None if models is None else Path(models), smoothing)

    def translate(self, text: str) -> str:
        """The Danish for `text`, with its line breaks and spacing."""
        with reported():
            return "".join(map(self._line, _LINE_BREAK.split(text)))

    def lattices(self, line: str) -> list[Lattice]:
        """The lattice of each sentence. Not public."""
        with reported():
            return [self._engine.lattice(line[a:b]) for a, b in self._engine.spans(line)]

    def _line(self, line: str) -> str:
        parts, position = [], 0
        for start, end in self._engine.spans(line):
            parts += [line[position:start], self._engine.candidates(line[start:end])[0].text]
            position = end
        return "".join(parts) + line[position:]
