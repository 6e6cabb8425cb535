"""The elicitation corpus in `corpus/constructions/`. docs/constructions.md has its format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from kaldan.errors import KaldanError

KNOWN_FAILURE = "! "
_COMMAS_COUNT = "# Commas count."
_CASE = re.compile(r"(?P<known>! )?(?P<source>.+?) = (?P<danish>.+?)(?: ~ (?P<literal>.+))?")
_CHOICE = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True, slots=True)
class Case:
    line: int
    source: str
    accepted: tuple[str, ...]
    literal: str
    is_known_failure: bool
    commas_count: bool

    def accepts(self, danish: str) -> bool:
        return self._compared(danish) in map(self._compared, self.accepted)

    def _compared(self, danish: str) -> list[str]:
        return (danish if self.commas_count else re.sub(r",(?!\d)", "", danish)).split()


def read(path: Path) -> Iterator[Case]:
    lines = path.read_text("utf-8").splitlines()
    for number, line in enumerate(lines, 1):
        if line and not line.startswith("# "):
            if not (match := _CASE.fullmatch(line)):
                raise KaldanError(
                    f"{path}:{number}: expected Greenlandic = Danish ~ literal Danish"
                )
            accepted = tuple(d for each in match["danish"].split(" | ") for d in _spelled(each))
            literal, is_known = match["literal"] or "", bool(match["known"])
            yield Case(number, match["source"], accepted, literal, is_known, _COMMAS_COUNT in lines)


def _spelled(danish: str) -> Iterator[str]:
    """Each sentence that the braces allow."""
    parts = (part.split("|") if n % 2 else [part] for n, part in enumerate(_CHOICE.split(danish)))
    return map("".join, product(*parts))
