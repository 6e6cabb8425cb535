"""Opening the lexicon's four layers."""

import hashlib
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path

from sqlite_utils import Database

from kaldan import database, paths
from kaldan.atomic import replacing
from kaldan.errors import KaldanError
from rbmt.analyse.stems import onsets
from rbmt.errors import DataError
from rbmt.lexicon import store
from rbmt.lexicon.entry import Layer
from rbmt.lexicon.text import folder_blocks

LEARNED = "learned.sqlite"
INSTALLED = "installed.sqlite"


def open_lexicon(
    models: Path | None = None, learned: bool = True, user: bool = True, trial: Sequence[str] = ()
) -> store.Lexicon:
    """The layers that exist, most trusted first. `trial` holds entries to try as the user's."""
    layers: list[tuple[Layer, Database]] = []
    if trial:
        layers.append(("user", store.connect(":memory:")))
        store.write(layers[0][1], [("user:0", text) for text in trial], onsets)
    if user and database.rows("select 1 from terms limit 1"):
        layers.append(("user", Database(database.connect())))
    layers.append(("core", _core()))
    stored: tuple[tuple[Layer, Path], ...] = (
        ("learned", paths.model(LEARNED, models)),
        ("installed", paths.home() / INSTALLED),
    )
    for layer, path in stored:
        if path.exists() and (learned or layer != "learned"):
            layers.append((layer, store.open_layer(path)))
    return store.Lexicon(layers)


def revision(user: bool = True) -> tuple[object, ...]:
    """A value that changes whenever the user's terms or the installed dictionary do."""
    rows = database.rows("select terms from revision") if user else []
    terms = [row[0] for row in rows if row[0]]
    try:
        installed = (paths.home() / INSTALLED).stat()
    except OSError:
        return tuple(terms)
    return (*terms, installed.st_ino, installed.st_mtime_ns)


def _core() -> Database:
    """The text lexicon as a database, made again whenever the text changes."""
    digest = hashlib.sha256(str(store.FORMAT).encode())
    for source in sorted(paths.LEXICON.rglob("*.lex")):
        digest.update(source.name.encode() + source.read_bytes())
    cached = paths.cache() / f"core-{digest.hexdigest()[:16]}.sqlite"
    with suppress(DataError):
        return store.open_layer(cached)
    built = store.connect(":memory:")
    store.write(built, folder_blocks(paths.LEXICON))
    # Without a cache that can be written, every start is slower and nothing else changes.
    with suppress(OSError, sqlite3.Error, KaldanError):
        cached.parent.mkdir(parents=True, exist_ok=True)
        with replacing(cached) as scratch, closing(sqlite3.connect(scratch)) as copy:
            built.conn.backup(copy)
        by_age = sorted(cached.parent.glob("core-*.sqlite"), key=lambda p: p.stat().st_mtime)
        for old in by_age[:-4]:
            old.unlink()
    return built
