"""Rules that rewrite the end of a word, grouped by name: paradigms, links and derivations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rbmt.errors import DataError
from rbmt.tables import Row, read_rows

MISSING = "-"
"""Stands in a table for a form that the word lacks."""

_GROUP = re.compile(r"\\(\d)")


@dataclass(frozen=True, slots=True)
class _Rule:
    ending: re.Pattern[str]
    templates: tuple[str, ...]


class Rules:
    """A table of a name, an ending and `width` results a row."""

    def __init__(self, path: Path, width: int) -> None:
        self._path = path
        self.width = width
        self._rules: dict[str, list[_Rule]] = {}
        for row in read_rows(path, width + 2, width + 2):
            self._rules.setdefault(row.fields[0], []).append(_rule(row))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._rules)

    def __contains__(self, name: str) -> bool:
        return name in self._rules

    def every(self, name: str, word: str) -> Iterator[tuple[str, ...]]:
        """The results of each row of this name that matches."""
        if name not in self._rules:
            raise DataError(f"{self._path}: nothing is named {name!r}")
        for rule in self._rules[name]:
            if match := rule.ending.search(word):
                stem, groups = word[: match.start()], (match[0], *match.groups(""))
                yield tuple(t if t == MISSING else stem + t.format(*groups) for t in rule.templates)

    def first(self, name: str, word: str) -> tuple[str, ...] | None:
        return next(self.every(name, word), None)

    def rewrite(self, name: str, word: str) -> str:
        """The first result, or the word itself if no row matches."""
        return (self.first(name, word) or (word,))[0]


def ending_pattern(row: Row, source: str) -> re.Pattern[str]:
    return row.pattern(rf"(?:{source})\Z")


def _rule(row: Row) -> _Rule:
    ending = ending_pattern(row, row.fields[1])
    templates = []
    for text in row.fields[2:]:
        if "{" in text or "}" in text or any(int(n) > ending.groups for n in _GROUP.findall(text)):
            raise row.error(f"{text!r} refers to a bracket that the ending lacks")
        templates.append(_GROUP.sub(r"{\1}", text).replace("~", "{0}").replace("_", " "))
    return _Rule(ending, tuple(templates))
