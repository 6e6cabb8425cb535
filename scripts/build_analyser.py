"""Compile models/analyser.hfstol from grammars/morphology and the stems in lexicon/."""

import argparse
import fcntl
import sys
from collections.abc import Iterator

from kaldan import manifest, paths
from kaldan.atomic import replacing
from kaldan.errors import KaldanError, reported
from rbmt.analyse import compiler, lexc
from rbmt.analyse.tables import read_tables
from rbmt.errors import DataError
from rbmt.lexicon.entry import Entry
from rbmt.lexicon.text import folder_blocks, parse_entry

TARGET = paths.MODELS / "analyser.hfstol"
INPUTS = {
    "grammars/morphology": "this project, GPL-3.0-or-later",
    "lexicon": "this project, GPL-3.0-or-later",
}


def build(force: bool) -> None:
    tables = read_tables(paths.GRAMMARS)
    source = lexc.source(_entries(), tables, _warn)
    digest = compiler.digest(source, tables)
    recorded = manifest.read(paths.MODELS).get(TARGET.name, {}).get("sources")
    if force or recorded != digest or not TARGET.exists():
        with replacing(TARGET) as scratch:
            compiler.compile_analyser(source, tables, scratch)
        manifest.record(TARGET, "python scripts/build_analyser.py", INPUTS, sources=digest)


def _entries() -> Iterator[Entry]:
    for origin, text in folder_blocks(paths.LEXICON):
        try:
            yield parse_entry(text, origin)
        except DataError as error:
            _warn(str(error))


def _warn(message: str) -> None:
    print(message, file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--force", action="store_true", help="compile even if nothing changed")
    options = parser.parse_args()
    try:
        # The script is its own lock: a second build waits, and then finds little to do.
        with reported(), open(__file__, "rb") as lock:  # noqa: PTH123
            fcntl.flock(lock, fcntl.LOCK_EX)
            build(options.force)
    except KaldanError as error:
        sys.exit(f"build_analyser: {error}")


if __name__ == "__main__":
    main()
