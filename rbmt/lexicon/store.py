"""The lexicon at run time: one SQLite database a layer, holding entries in their text format."""

import sqlite3
import threading
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from sqlite_utils import Database

from rbmt.cohort import is_affix
from rbmt.errors import DataError
from rbmt.lexicon.entry import AFFIXES, Entry, Layer
from rbmt.lexicon.text import parse_entry

FORMAT = 1

_SCHEMA = f"""
create table if not exists entries (
    id integer primary key, first text, key text, headword text, origin text, text text);
create index if not exists entries_first on entries (first);
create table if not exists onsets (onset text, entry integer);
create index if not exists onsets_onset on onsets (onset);
pragma user_version = {FORMAT};
"""
_LONGEST_ONSET = 60

Onsets = Callable[[Entry], Iterable[str]]
_Row = tuple[Layer, str, str]


def key(entry: Entry) -> tuple[str, ...]:
    """The morphemes by which an entry is found: its root, or `-AFFIX`, and the affixes after it."""
    first, *rest = entry.analysis
    first = f"-{first}" if entry.word_class in AFFIXES else first.lower()
    return first, *filter(is_affix, rest)


def connect(path: Path | str) -> Database:
    """Open a database that any thread may use."""
    return Database(sqlite3.connect(path, timeout=30, check_same_thread=False))


def write(
    database: Database, blocks: Iterable[tuple[str, str]], onsets: Onsets | None = None
) -> None:
    """Add entries, given by origin and text. Stems that the analyser lacks need `onsets`."""
    database.executescript(_SCHEMA)
    with database.conn:
        for origin, text in blocks:
            entry = parse_entry(text, origin)
            names = key(entry)
            added = database.execute(
                "insert into entries (first, key, headword, origin, text) values (?, ?, ?, ?, ?)",
                [names[0], " ".join(names), entry.headword.lower(), origin, text],
            )
            for onset in sorted(onsets(entry)) if onsets else ():
                database.execute("insert into onsets values (?, ?)", [onset, added.lastrowid])


def open_layer(path: Path) -> Database:
    """Open a stored layer, after checking that it is one."""
    if not path.is_file():
        raise DataError(f"{path}: no such file")
    try:
        database = connect(path)
        version = database.execute("pragma user_version").fetchone()[0]
        if version > FORMAT:
            raise DataError(f"{path}: format {version} needs a newer kaldan")
        database.execute("select 1 from entries, onsets limit 1").fetchall()
    except sqlite3.Error as error:
        raise DataError(f"{path}: damaged lexicon ({error})") from error
    return database


class Lexicon:
    """The layers, most trusted first. Answers are cached: open it again to see a change."""

    def __init__(self, layers: Sequence[tuple[Layer, Database]]) -> None:
        self._layers = tuple(layers)
        self.has_terms = any(layer == "user" for layer, _ in layers)
        self.has_learned = any(layer == "learned" for layer, _ in layers)
        self._lock = threading.Lock()
        self._family = lru_cache(maxsize=3_000)(self._read_family)
        self.lookup = lru_cache(maxsize=15_000)(self._lookup)
        self._with_stems = tuple(
            (layer, database)
            for layer, database in layers
            if database.execute("select 1 from onsets limit 1").fetchone()
        )

    def _lookup(self, names: tuple[str, ...]) -> tuple[Entry, ...]:
        return _entries(self._family(names[0]).get(" ".join(names), ()))

    def named(self, headword: str) -> tuple[Entry, ...]:
        """The entries of a headword, in any case."""
        query = "select origin, text, key from entries where headword = ? order by id"
        return _entries(self._rows(self._layers, query, [headword.lower()]))

    def beginning_like(self, word: str) -> tuple[Entry, ...]:
        """The entries outside the compiled analyser of which `word` may be a form."""
        word = word.lower()[:_LONGEST_ONSET]
        beginnings = [word[:length] for length in range(1, len(word) + 1)]
        query = (
            "select origin, text, key from entries where id in (select entry from onsets "
            f"where onset in ({', '.join('?' * len(beginnings))})) order by id"
        )
        return _entries(self._rows(self._with_stems, query, beginnings))

    def _read_family(self, first: str) -> dict[str, list[_Row]]:
        family: dict[str, list[_Row]] = {}
        query = "select origin, text, key from entries where first = ? order by id"
        for layer, origin, text, names in self._query(self._layers, query, [first]):
            family.setdefault(names, []).append((layer, origin, text))
        return family

    def _rows(
        self, layers: Sequence[tuple[Layer, Database]], query: str, values: list[str]
    ) -> list[_Row]:
        return [row[:3] for row in self._query(layers, query, values)]

    def _query(
        self, layers: Sequence[tuple[Layer, Database]], query: str, values: list[str]
    ) -> list[tuple[Layer, str, str, str]]:
        # SQLite refuses lone surrogates, and no entry holds one.
        values = [value.encode("utf-8", "replace").decode() for value in values]
        rows: list[tuple[Layer, str, str, str]] = []
        with self._lock:
            for layer, database in layers:
                try:
                    rows += [(layer, a, b, c) for a, b, c in database.execute(query, values)]
                except sqlite3.Error as error:
                    raise DataError(f"the {layer} lexicon is damaged ({error})") from error
        return rows


def _entries(rows: Iterable[_Row]) -> tuple[Entry, ...]:
    return tuple(parse_entry(text, origin, layer) for layer, origin, text in rows)
