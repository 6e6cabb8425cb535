"""Putting the installed layer in place in one step, and taking it away."""

import sqlite3
import time
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

from kaldan import limits, paths
from kaldan.atomic import replacing
from kaldan.dictionaries import katersat
from kaldan.dictionaries.download import Pin, Progress, fetch
from kaldan.errors import KaldanError, reported
from kaldan.lexicons import INSTALLED
from rbmt.analyse.analyser import Analyser
from rbmt.analyse.stems import onsets
from rbmt.generate.danish import Danish
from rbmt.lexicon import store

_ABANDONED_SECONDS = 3600


@dataclass(frozen=True, slots=True)
class Installed:
    entries: int
    stems: int
    """The entries whose stems our analyser lacks."""
    is_pinned: bool


def install(source: Path | Pin, progress: Progress = lambda *_: None) -> Installed:
    """Install Katersat from a file or a download. Until it is complete, nothing changes."""
    with reported():
        paths.home().mkdir(parents=True, exist_ok=True)
        if isinstance(source, Pin):
            name, data = source.url, fetch(source, progress)
        else:
            limits.check_size(source.stat().st_size, limits.DOCUMENT_BYTES, str(source))
            name, data = str(source), source.read_bytes()
        lexemes = katersat.read(data, name)
        analyser = Analyser(paths.model("analyser.hfstol"), paths.GRAMMARS)
        danish = Danish(paths.LEXICON, paths.GRAMMARS, paths.model("danish.sqlite"))
        entries = list(katersat.entries(lexemes, analyser, danish, progress))
        if not entries:
            raise KaldanError(f"{name}: holds no words that kaldan can use")
        progress("indexing", 0.0)
        new = {origin for origin, _, is_new in entries if is_new}
        with closing((built := store.connect(":memory:")).conn):
            store.write(
                built,
                [(origin, text) for origin, text, _ in entries],
                lambda entry: onsets(entry) if entry.origin in new else (),
            )
            built.execute("create index entries_headword on entries (headword)")
            _put_in_place(built.conn)
        return Installed(len(entries), len(new), katersat.PIN.matches(data))


def uninstall() -> bool:
    """Gives whether there was anything to remove."""
    path = paths.home() / INSTALLED
    with reported():
        existed = path.exists()
        path.unlink(missing_ok=True)
    return existed


def _put_in_place(built: sqlite3.Connection) -> None:
    path = paths.home() / INSTALLED
    for left in path.parent.glob(f".*.{INSTALLED}*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_SECONDS:
                left.unlink()
    try:
        with replacing(path) as scratch, closing(sqlite3.connect(scratch)) as copy:
            built.backup(copy)
    except sqlite3.Error as error:
        raise KaldanError(f"{path}: {error}") from error
