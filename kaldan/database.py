"""The user's database of terms and memory: its schema, and transactions on it.

Each transaction has a connection of its own, so threads and processes need no other lock.
"""

import re
import sqlite3
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from kaldan import paths
from kaldan.errors import KaldanError, reported

NAME = "user.sqlite"

# Step n takes a database from version n to n + 1. A released step is never edited: add one.
MIGRATIONS: tuple[str, ...] = (
    """
    create table terms (
        id integer primary key autoincrement, greenlandic text not null, danish text not null,
        word_class text not null, gender text not null, plural text not null,
        condition text not null, note text not null, identity text not null unique);
    create table entries (
        id integer primary key, term integer not null references terms on delete cascade,
        first text, key text, headword text, origin text, text text);
    create index entries_first on entries (first);
    create index entries_term on entries (term);
    create index entries_headword on entries (headword);
    create table onsets (onset text, entry integer not null references entries on delete cascade);
    create index onsets_onset on onsets (onset);
    create index onsets_entry on onsets (entry);
    create table revision (terms text not null);
    insert into revision values ('');
    create table memory (
        id integer primary key autoincrement, source text not null unique, target text not null,
        pattern text not null);
    create index memory_pattern on memory (pattern);
    create table beginnings (
        beginning text, unit integer, primary key (beginning, unit)) without rowid
    """,
)

# "kald": tells our databases from those of other programs.
_APPLICATION = 0x6B616C64
_PATIENCE_SECONDS = 60
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b\u2060\ufeff]")
_UNSTORABLE = re.compile("[\ud800-\udfff\ufffe\uffff]")


def path() -> Path:
    return paths.home() / NAME


def tidy(text: str) -> str:
    """Text as it is stored and compared: composed, singly spaced, with nothing invisible."""
    text = _UNSTORABLE.sub("\ufffd", _INVISIBLE.sub("", text))
    return " ".join(unicodedata.normalize("NFC", text).split())


def rows(query: str, *values: object) -> list[sqlite3.Row]:
    """The answer to one query. Reading never creates the database."""
    if not path().exists():
        return []
    with _reported(), closing(connect()) as connection:
        connection.row_factory = sqlite3.Row
        return connection.execute(query, values).fetchall()


@contextmanager
def writing() -> Iterator[sqlite3.Connection]:
    """One transaction. It is on disk when the block ends, and leaves no trace if that fails."""
    with _reported():
        if paths.home().exists() and not paths.home().is_dir():
            raise KaldanError(f"{paths.home()}: KALDAN_HOME is not a folder")
        paths.home().mkdir(parents=True, exist_ok=True)
        with closing(connect()) as connection:
            connection.execute("pragma foreign_keys = on")
            connection.execute("pragma synchronous = extra")
            connection.execute("begin immediate")
            yield connection
            connection.execute("commit")


def connect() -> sqlite3.Connection:
    """A connection to the database, brought up to the current version."""
    with _reported():
        connection = sqlite3.connect(
            path(), timeout=_PATIENCE_SECONDS, isolation_level=None, check_same_thread=False
        )
        try:
            if _version(connection) < len(MIGRATIONS):
                _migrate(connection)
        except BaseException:
            connection.close()
            raise
        return connection


def _version(connection: sqlite3.Connection) -> int:
    version, application, tables = connection.execute(
        "select *, (select count(*) from sqlite_master) "
        "from pragma_user_version, pragma_application_id"
    ).fetchone()
    if application != _APPLICATION and (tables or version):
        raise KaldanError(f"{path()}: not a kaldan database")
    if version > len(MIGRATIONS):
        raise KaldanError(
            f"{path()}: version {version} needs a newer kaldan; this one reads up to "
            f"version {len(MIGRATIONS)}"
        )
    return int(version)


def _migrate(connection: sqlite3.Connection) -> None:
    connection.execute("begin immediate")
    # Another process may have done it while this one waited.
    for step in MIGRATIONS[_version(connection) :]:
        for statement in step.split(";"):
            connection.execute(statement)
    connection.execute(f"pragma application_id = {_APPLICATION}")
    connection.execute(f"pragma user_version = {len(MIGRATIONS)}")
    connection.execute("commit")


@contextmanager
def _reported() -> Iterator[None]:
    try:
        with reported():
            yield
    except sqlite3.OperationalError as error:
        raise KaldanError(f"{path()}: {error}") from error
    except sqlite3.DatabaseError as error:
        raise KaldanError(f"{path()}: damaged database ({error})") from error
