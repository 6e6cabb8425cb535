"""An archive: a folder of documents, translated into a folder of the same shape."""

import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from kaldan import documents
from kaldan.atomic import replacing
from kaldan.errors import KaldanError
from kaldan.parallel.mapping import Mapper
from kaldan.parallel.tasks import Outcome, Settings, translate_document

# Word's lock files, and hidden files and folders.
_SKIPPED = ("~$", ".")


def contents(source: Path, target: Path) -> tuple[list[Path], list[Path]]:
    """The documents under `source`, and the other files there."""
    inner, outer = source.resolve(), target.resolve()
    if inner.is_relative_to(outer) or outer.is_relative_to(inner):
        raise KaldanError(f"{target}: the folders of input and output must not hold one another")
    if target.exists() and not target.is_dir():
        raise KaldanError(f"{target}: is not a folder")
    files: list[Path] = []
    for folder, folders, names in os.walk(source, onerror=_raise):
        folders[:] = sorted(name for name in folders if not name.startswith(_SKIPPED))
        files += (Path(folder, name) for name in sorted(names) if not name.startswith(_SKIPPED))
    known = [file for file in files if file.suffix.lower() in documents.SUFFIXES]
    if not known:
        raise KaldanError(f"{source}: holds no document of a supported format")
    return known, [file for file in files if file.suffix.lower() not in documents.SUFFIXES]


def translate_all(
    files: list[Path], source: Path, target: Path, settings: Settings, mapper: Mapper
) -> Iterator[tuple[Path, Outcome]]:
    """Write each translation as it comes. Workers get bytes, so they need no shared disk."""
    outcomes = mapper(partial(translate_document, settings), map(_read, files))
    taken = set(files)
    for file, outcome in zip(files, outcomes, strict=True):
        renamed = file.with_name(documents.output_name(file.name))
        written = target / renamed.relative_to(source)
        if renamed != file and renamed in taken:
            outcome = Outcome(error=f"{file}: its translation would replace that of {renamed.name}")
        elif written.resolve().is_relative_to(source.resolve()) or (
            written.resolve() == file.resolve()
        ):
            outcome = Outcome(error=f"{written}: is the input, through a link")
        if not outcome.error:
            written.parent.mkdir(parents=True, exist_ok=True)
            with replacing(written) as scratch:
                scratch.write_bytes(outcome.data)
        yield file, outcome


def _read(path: Path) -> tuple[str, bytes | str]:
    if not path.is_file():
        return str(path), f"{path}: not a regular file"
    try:
        with path.open("rb") as file, documents.about(str(path)):
            head = file.read(documents.HEAD)
            return str(path), documents.read_whole(file, head, documents.recognise(path.name, head))
    except KaldanError as error:
        return str(path), str(error)
    except OSError as error:
        return str(path), f"{path}: {error.strerror}"


def _raise(error: OSError) -> None:
    raise error
