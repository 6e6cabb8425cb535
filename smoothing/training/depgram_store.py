"""Merging dependency-gram counts on disk, and writing the database that the decoder reads."""

import sqlite3
from collections import Counter
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from smoothing.associations import FORMAT
from smoothing.errors import ModelError

Gram = tuple[str, str, str]
"""Head, relation, dependent. With no relation, a lemma and its word class."""
Counts = Counter[Gram]

ANY = ""
WORDS: Gram = (ANY, ANY, ANY)
"""The key of the number of words read, which is not weighted."""
UNIT = 100
"""What one occurrence counts for in a corpus of weight 1."""

_IN_MEMORY = 1_500_000

_SCHEMA = f"""
PRAGMA user_version = {FORMAT};
PRAGMA journal_mode = OFF;
CREATE TABLE symbols (text TEXT PRIMARY KEY, number INT, class INT, count INT) WITHOUT ROWID;
CREATE TABLE grams (
    head INT, relation INT, dependent INT, count INT, PRIMARY KEY (head, relation, dependent)
) WITHOUT ROWID;
CREATE TEMP TABLE merged (
    head TEXT, relation TEXT, dependent TEXT, count INT, PRIMARY KEY (head, relation, dependent)
) WITHOUT ROWID;
"""
_ADD = """
INSERT INTO merged VALUES (?, ?, ?, ?)
ON CONFLICT (head, relation, dependent) DO UPDATE SET count = count + excluded.count
"""
# Lemmas, word classes and relations. A lemma's class is its most frequent one. Frequent symbols
# get low numbers, which SQLite stores in fewer bytes.
_SYMBOLS = f"""
WITH totals (text, class, most, count) AS (
    SELECT head, dependent, max(count), sum(count) FROM merged
    WHERE relation = '' AND head != '' GROUP BY head
    UNION ALL
    SELECT relation, '', count, count FROM merged
    WHERE head = '' AND relation != '' AND dependent = ''
), numbered AS (
    SELECT *, row_number() OVER (ORDER BY count DESC, text) AS number FROM totals
    WHERE count >= :least
)
INSERT OR IGNORE INTO symbols
SELECT text, number, class, max(1, count / {UNIT}) FROM numbered ORDER BY 1, 2
"""
_CLASSES = """
UPDATE symbols SET class = coalesce((SELECT number FROM symbols c WHERE c.text = symbols.class), 0)
"""
_GRAMS = f"""
INSERT INTO grams
SELECT coalesce(h.number, 0), coalesce(r.number, 0), coalesce(d.number, 0),
    max(1, merged.count / {UNIT})
FROM merged
LEFT JOIN symbols h ON h.text = head
LEFT JOIN symbols r ON r.text = relation
LEFT JOIN symbols d ON d.text = dependent
WHERE merged.count >= :least AND (relation != '' OR head != '' AND dependent = '')
    AND (head = '' OR h.number) AND (relation = '' OR r.number) AND (dependent = '' OR d.number)
ORDER BY 1, 2, 3
"""


def _add(database: sqlite3.Connection, counts: Counts) -> None:
    database.executemany(_ADD, ((*gram, count) for gram, count in sorted(counts.items())))
    counts.clear()


def write(parts: Iterable[Counts], path: Path, min_count: float = 1) -> int:
    """Store the sum of `parts`, less what has under `min_count`. Returns the words read."""
    try:
        with closing(sqlite3.connect(path)) as database:
            database.executescript(_SCHEMA)
            counts: Counts = Counter()
            words = 0
            for part in parts:
                words += part[WORDS]
                counts.update(part)
                if len(counts) > _IN_MEMORY:
                    _add(database, counts)
            if not words:
                raise ModelError("the corpora hold no words")
            _add(database, counts)
            for statement in (_SYMBOLS, _CLASSES, _GRAMS):
                database.execute(statement, {"least": min_count * UNIT})
            database.commit()
            database.execute("VACUUM")
    except sqlite3.Error as error:
        raise ModelError(f"cannot write the dependency-grams: {error}") from error
    return words
