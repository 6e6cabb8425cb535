"""What the tokeniser knows of written Greenlandic, read from `grammars/tokenise/`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rbmt.errors import DataError
from rbmt.tables import read_rows

JOIN, ENDING, KEEP = "join", "ending", "keep"
_PATTERNS = ("ending", "month", "counted", "domain", "dotted")
# The rules see this much of each run, so that a long word costs no more than a short one.
_REACH = 60


@dataclass(frozen=True, slots=True)
class Conventions:
    abbreviations: dict[str, bool]
    """Each abbreviation, and whether a sentence may end with it."""
    letters: dict[str, str]
    hyphens: tuple[tuple[str, re.Pattern[str], re.Pattern[str]], ...]
    ending: re.Pattern[str]
    month: re.Pattern[str]
    counted: re.Pattern[str]
    domain: re.Pattern[str]
    dotted: re.Pattern[str]

    def verdict(self, left: str, right: str) -> str:
        """What a hyphen between these runs of letters means."""
        left, right = left[-_REACH:], right[:_REACH]
        for verdict, before, after in self.hyphens:
            if after.fullmatch(right) and before.fullmatch(left):
                return verdict
        return KEEP


def read_conventions(folder: Path) -> Conventions:
    abbreviations = {}
    for row in read_rows(folder / "abbreviations.txt", 1, 2):
        if not row.fields[0].endswith(".") or row.fields[1:] not in ([], ["final"]):
            raise row.error("expected an abbreviation with its dot, and perhaps `final`")
        abbreviations[row.fields[0].lower()] = len(row.fields) == 2
    hyphens = []
    for row in read_rows(folder / "hyphens.txt", 3, 3):
        verdict, left, right = row.fields
        if verdict not in (JOIN, ENDING, KEEP):
            raise row.error(f"unknown verdict {verdict!r}")
        hyphens.append((verdict, row.pattern(left), row.pattern(right)))
    letters = {row.fields[0]: row.fields[1] for row in read_rows(folder / "letters.txt", 2, 2)}
    patterns = read_patterns(folder / "patterns.txt", _PATTERNS)
    return Conventions(abbreviations, letters, tuple(hyphens), **patterns)


def read_patterns(path: Path, names: Sequence[str]) -> dict[str, re.Pattern[str]]:
    """The pattern of each name. Rows with the same name are alternatives."""
    sources: dict[str, list[str]] = {name: [] for name in names}
    for row in read_rows(path, 2, 2):
        name, source = row.fields
        if name not in sources:
            raise row.error(f"unknown pattern {name!r}")
        sources[name].append(row.pattern(f"(?:{source})").pattern)
    for name, found in sources.items():
        if not found:
            raise DataError(f"{path}: no pattern {name!r}")
    return {name: re.compile("|".join(found)) for name, found in sources.items()}
