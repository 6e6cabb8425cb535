"""The tables in grammars/morphology, which both the compiler and the analyser read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rbmt.errors import DataError

_TAKES = frozenset({"N", "V", "IV", "TV", "Lok", "Trm", "Abl", "Via", "Part"})
_GIVES = frozenset({"N", "V", "IV", "TV", "Part", "Excl"})
_VERBAL = frozenset({"V", "IV", "TV", "Excl"})


@dataclass(frozen=True, slots=True)
class Affix:
    """One use of an affix."""

    name: str
    takes: str
    gives: str
    cost: float
    forms: tuple[str, ...]

    @property
    def symbol(self) -> str:
        """What the transducer writes for this use: its tags, then what sets it apart."""
        return f"+{self.name}+{self.derivation}/{self.takes}/{self.gives}"

    @property
    def derivation(self) -> str:
        return "Der/" + "".join("v" if end in _VERBAL else "n" for end in (self.takes, self.gives))


@dataclass(frozen=True, slots=True)
class StemRule:
    """How the forms that end in `pattern` give their stems: (replacement, lexicon) pairs."""

    affixes: frozenset[str]
    pattern: re.Pattern[str]
    stems: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Rewrite:
    """A change of spelling, and what it costs."""

    pattern: re.Pattern[str]
    replacement: str
    cost: float


@dataclass(frozen=True, eq=False)
class Tables:
    folder: Path
    affixes: dict[str, list[Affix]]
    stem_rules: dict[str, list[StemRule]]
    costs: dict[str, float]
    shapes: dict[str, re.Pattern[str]]


@lru_cache(maxsize=4)
def read_tables(grammars: Path) -> Tables:
    """Read the tables below a grammars folder."""
    folder = grammars / "morphology"
    affixes: dict[str, list[Affix]] = {}
    for where, (name, takes, gives, cost, forms) in rows(folder / "affixes.tsv", 5):
        if takes not in _TAKES or gives not in _GIVES:
            raise DataError(f"{where}: no affix turns {takes} into {gives}")
        affix = Affix(name, takes, gives, _number(cost, where), tuple(forms.split()))
        affixes.setdefault(name, []).append(affix)
    stem_rules: dict[str, list[StemRule]] = {}
    for where, (kind, last, pattern, stems) in rows(folder / "stems.tsv", 4):
        pairs = tuple(stem.replace(r"\0", r"\g<0>").rpartition(">")[::2] for stem in stems.split())
        rule = StemRule(frozenset(last.split("|")), _pattern(f"(?:{pattern})$", where), pairs)
        stem_rules.setdefault(kind, []).append(rule)
    costs = {tag: _number(cost, where) for where, (tag, cost) in rows(folder / "weights.tsv", 2)}
    shapes = {name: _pattern(text, where) for where, (name, text) in rows(folder / "shapes.tsv", 2)}
    return Tables(folder, affixes, stem_rules, costs, shapes)


@lru_cache(maxsize=16)
def read_rewrites(path: Path) -> tuple[Rewrite, ...]:
    """Read a table of pattern, replacement and cost. A replacement of `0` deletes."""
    return tuple(
        Rewrite(_pattern(pattern, where), "" if new == "0" else new, _number(cost, where))
        for where, (pattern, new, cost) in rows(path, 3)
    )


def rows(path: Path, width: int) -> Iterator[tuple[str, list[str]]]:
    """The `file:line` and the columns of each row of a table."""
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            where, columns = f"{path.name}:{number}", line.split("\t")
            if len(columns) != width:
                raise DataError(f"{where}: expected {width} columns, separated by tabs")
            yield where, columns


def read_text(path: Path) -> str:
    try:
        return path.read_text("utf-8")
    except FileNotFoundError as error:
        raise DataError(f"{path}: no such file") from error
    except UnicodeDecodeError as error:
        raise DataError(f"{path}: not UTF-8 text") from error


def _number(text: str, where: str) -> float:
    try:
        return float(text)
    except ValueError as error:
        raise DataError(f"{where}: '{text}' is not a number") from error


def _pattern(text: str, where: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise DataError(f"{where}: {error}") from error
