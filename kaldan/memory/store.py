"""Saving and finding the units of the memory."""

import json
import re
import sqlite3
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from kaldan import database
from kaldan.errors import KaldanError
from kaldan.memory import numbers

LONGEST_UNIT = 20_000

# Greenlandic words vary at their ends, so sentences are found by how their words begin.
_BEGINNING = re.compile(r"\b[^\W\d_]{2,5}")
_MOST_COMPARED = 300
_LONGEST_RUN = 3

Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Unit:
    """A Greenlandic sentence and its Danish."""

    source: str
    target: str
    id: int = 0


@dataclass(frozen=True, slots=True)
class Match:
    """A unit, and how like a sentence its source is, from 0 to 1."""

    unit: Unit
    similarity: float


def save(source: str, target: str) -> Unit:
    """Remember a translation, in place of any earlier one of the same sentence."""
    unit = checked(source, target)
    with database.writing() as connection:
        return _insert(connection, unit)


def save_all(pairs: Iterable[tuple[str, str]]) -> int:
    """Remember all of the pairs or none. Gives the number of different sources."""
    units = {unit.source: unit for unit in (checked(*pair) for pair in pairs)}
    with database.writing() as connection:
        for unit in units.values():
            _insert(connection, unit)
    return len(units)


def checked(source: str, target: str) -> Unit:
    unit = Unit(database.tidy(source), database.tidy(target))
    for language, text in (("Greenlandic", unit.source), ("Danish", unit.target)):
        if not text:
            raise KaldanError(f"the {language} is empty")
        if len(text) > LONGEST_UNIT:
            raise KaldanError(f"the {language} is over {LONGEST_UNIT:,} characters")
    return unit


def remove(source: str) -> bool:
    """Forget a sentence. Gives whether it was there."""
    if not database.path().exists():
        return False
    with database.writing() as connection:
        return _delete(connection, database.tidy(source))


def listed() -> list[Unit]:
    """Every unit, the oldest first."""
    return [
        Unit(*row) for row in database.rows("select source, target, id from memory order by id")
    ]


def count() -> int:
    return sum(row[0] for row in database.rows("select count(*) from memory"))


def exact(sentence: str) -> str | None:
    """The saved Danish for this sentence, or for one that differs only in its numbers."""
    if len(sentence) > 2 * LONGEST_UNIT or not database.path().exists():
        return None
    sentence = database.tidy(sentence)
    query = "select source, target from memory where pattern = ? order by source = ? desc, id desc"
    for source, target in database.rows(query, numbers.pattern(sentence), sentence):
        if carried := numbers.carried_over(source, target, sentence):
            return carried
    return None


def covering(paragraph: str, spans: Sequence[Span]) -> dict[Span, bool]:
    """Whether each sentence has a match. Other tools cut text in other places than we do, so a
    unit may also be a few sentences, or the whole paragraph with its number or bullet.
    """
    if not spans or not database.rows("select 1 from memory limit 1"):
        return dict.fromkeys(spans, False)
    whole = (len(paragraph) - len(paragraph.lstrip()), len(paragraph.rstrip()))
    if exact(paragraph):
        return {whole: True}
    found, first = {}, 0
    while first < len(spans):
        start = spans[first][0]
        lasts = reversed(range(first, min(first + _LONGEST_RUN, len(spans))))
        last = next((at for at in lasts if exact(paragraph[start : spans[at][1]])), None)
        first = first if last is None else last
        found[start, spans[first][1]] = last is not None
        first += 1
    return found


def near(sentence: str, limit: int = 3, least: float = 0.7) -> list[Match]:
    """The units most like a sentence, the best first. The sentence itself scores 1."""
    from rapidfuzz.distance import Indel

    sentence = database.tidy(sentence[:LONGEST_UNIT])
    query = """
        select source, target, id from memory join (
            select unit, count(*) as shared from beginnings
            where beginning in (select value from json_each(?)) group by unit) on id = unit
        order by shared desc, abs(length(source) - ?), id desc limit ?"""
    beginnings = json.dumps(_beginnings(sentence))
    found = [
        Match(Unit(*row), Indel.normalized_similarity(sentence, row[0]))
        for row in database.rows(query, beginnings, len(sentence), _MOST_COMPARED)
    ]
    found.sort(key=lambda match: (-match.similarity, -match.unit.id))
    return [match for match in found[:limit] if match.similarity >= least]


def _insert(connection: sqlite3.Connection, unit: Unit) -> Unit:
    _delete(connection, unit.source)
    number = connection.execute(
        "insert into memory (source, target, pattern) values (?, ?, ?)",
        (unit.source, unit.target, numbers.pattern(unit.source)),
    ).lastrowid
    connection.executemany(
        "insert into beginnings values (?, ?)", [(b, number) for b in _beginnings(unit.source)]
    )
    return Unit(unit.source, unit.target, number or 0)


def _delete(connection: sqlite3.Connection, source: str) -> bool:
    row = connection.execute("select id from memory where source = ?", (source,)).fetchone()
    if row:
        connection.execute("delete from memory where id = ?", row)
        connection.executemany(
            "delete from beginnings where beginning = ? and unit = ?",
            [(beginning, *row) for beginning in _beginnings(source)],
        )
    return bool(row)


def _beginnings(sentence: str) -> list[str]:
    return sorted(set(_BEGINNING.findall(sentence.lower())))
