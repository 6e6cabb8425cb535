"""What the Danish corpora say about each lemma, stored in SQLite."""

import sqlite3
import threading
from collections import Counter
from collections.abc import Mapping
from contextlib import closing
from dataclasses import astuple, dataclass
from functools import lru_cache
from pathlib import Path

from rbmt.errors import DataError

FORMAT = 1
AS_GUESSED = "="
"""The class of a word that inflects as its last part or its ending would suggest."""

_SCHEMA = f"""
create table profiles (id integer primary key,
    noun text, verb text, adjective text, link text, mass integer, graded integer);
create table words (word text primary key, count integer, profile integer) without rowid;
pragma user_version = {FORMAT};
"""
_QUERY = """
select count, noun, verb, adjective, link, mass, graded
from words join profiles on profile = id where word = ?
"""


@dataclass(frozen=True, slots=True)
class Facts:
    """A lemma's count over its forms, and its class in each word class that it belongs to."""

    count: int = 0
    noun: str = ""
    verb: str = ""
    adjective: str = ""
    link: str = ""
    mass: bool = False
    graded: bool = False
    """Whether the adjective is seen to compare with endings."""


UNSEEN = Facts()


class Model:
    """A model file, open for reading from any thread."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise DataError(f"{path}: no such model; scripts/train_danish_forms.py makes it")
        self._path = path
        self._lock = threading.Lock()
        uri = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
        try:
            self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
            (version,) = self._connection.execute("pragma user_version").fetchone()
        except sqlite3.Error as error:
            raise DataError(f"{path}: damaged model: {error}") from error
        if version != FORMAT:
            raise DataError(f"{path}: format {version}, but this kaldan reads format {FORMAT}")
        self.facts = lru_cache(maxsize=20_000)(self._facts)

    def words(self) -> list[str]:
        """Every word that the model holds."""
        try:
            with self._lock:
                return [word for (word,) in self._connection.execute("select word from words")]
        except sqlite3.Error as error:
            raise DataError(f"{self._path}: damaged model: {error}") from error

    def _facts(self, word: str) -> Facts:
        if not word.isprintable():
            return UNSEEN
        try:
            with self._lock:
                row = self._connection.execute(_QUERY, (word,)).fetchone()
        except sqlite3.Error as error:
            raise DataError(f"{self._path}: damaged model: {error}") from error
        if row is None:
            return UNSEEN
        count, noun, verb, adjective, link, mass, graded = row
        return Facts(count, noun, verb, adjective, link, bool(mass), bool(graded))


def write_model(path: Path, words: Mapping[str, Facts]) -> None:
    """Store `words` in a new file. The commonest profiles get the shortest ids."""
    rows = [(word, astuple(facts)) for word, facts in sorted(words.items())]
    profiles = Counter(values[1:] for _, values in rows)
    ids = {profile: number for number, (profile, _) in enumerate(profiles.most_common())}
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(_SCHEMA)
        with connection:
            connection.executemany(
                "insert into profiles values (?, ?, ?, ?, ?, ?, ?)",
                [(number, *profile) for profile, number in ids.items()],
            )
            connection.executemany(
                "insert into words values (?, ?, ?)",
                [(word, values[0], ids[values[1:]]) for word, values in rows],
            )
        connection.execute("vacuum")
