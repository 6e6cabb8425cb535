"""Opening the lexicon's four layers."""

import hashlib
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from sqlite_utils import Database

from kaldan import paths
from kaldan.atomic import replacing
from kaldan.errors import KaldanError
from rbmt.errors import DataError
from rbmt.lexicon import store
from rbmt.lexicon.entry import Layer
from rbmt.lexicon.text import folder_blocks

LEARNED = "learned.sqlite"
INSTALLED = "installed.sqlite"


def open_lexicon(models: Path | None = None, learned: bool = True) -> store.Lexicon:
    """The layers that exist, most trusted first."""
    layers: list[tuple[Layer, Database]] = [("core", _core())]
    stored: tuple[tuple[Layer, Path], ...] = (
        ("learned", paths.model(LEARNED, models)),
        ("installed", paths.home() / INSTALLED),
    )
    for layer, path in stored:
        if path.exists() and (learned or layer != "learned"):
            layers.append((layer, store.open_layer(path)))
    return store.Lexicon(layers)


def _core() -> Database:
    """The text lexicon as a database, made again whenever the text changes."""
    digest = hashlib.sha256(str(store.FORMAT).encode())
    for source in sorted(paths.LEXICON.rglob("*.lex")):
        digest.update(source.name.encode() + source.read_bytes())
    cached = paths.cache() / f"core-{digest.hexdigest()[:16]}.sqlite"
    with suppress(DataError):
        return store.open_layer(cached)
    database = store.connect(":memory:")
    store.write(database, folder_blocks(paths.LEXICON))
    # Without a cache that can be written, every start is slower and nothing else changes.
    with suppress(OSError, sqlite3.Error, KaldanError):
        cached.parent.mkdir(parents=True, exist_ok=True)
        with replacing(cached) as scratch, closing(sqlite3.connect(scratch)) as copy:
            database.conn.backup(copy)
        by_age = sorted(cached.parent.glob("core-*.sqlite"), key=lambda p: p.stat().st_mtime)
        for old in by_age[:-4]:
            old.unlink()
    return database
