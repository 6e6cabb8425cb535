"""The work that is handed to a mapper. Each process makes its engine once."""

import gc
import hashlib
import threading
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from kaldan import documents, paths
from kaldan.engine import Engine
from kaldan.errors import DocumentError, KaldanError, reported
from kaldan.paragraphs import Paragraph, Translate, translate_paragraph, warned
from kaldan.parallel.mapping import Mapper

_LOADING = threading.Lock()


@dataclass(frozen=True, slots=True)
class Settings:
    """All that decides a translation."""

    models: Path | None = None
    smoothing: bool = True
    nbest: int = 1
    mark_unknown: bool = False
    encoding: str | None = None
    data: tuple[tuple[str, str], ...] = ()
    """The digests of the data that a worker on another machine must have."""


@dataclass(frozen=True, slots=True)
class Outcome:
    """The translation of a document, or the reason why there is none."""

    data: bytes = b""
    warnings: tuple[str, ...] = ()
    error: str = ""


def translating(settings: Settings, mapper: Mapper, batch_characters: int = 0) -> Translate:
    def translate(sources: Iterable[str]) -> Iterator[Paragraph]:
        results = mapper(partial(translate_batch, settings), _batches(sources, batch_characters))
        return warned(paragraph for batch in results for paragraph in batch)

    return translate


def translate_batch(settings: Settings, sources: Sequence[str]) -> list[Paragraph]:
    with reported():
        own = engine(settings)
        return [translate_paragraph(own, s, settings.nbest, settings.mark_unknown) for s in sources]


def translate_document(settings: Settings, document: tuple[str, bytes | str]) -> Outcome:
    """A document is its name, and its bytes or the reason why they could not be read."""
    name, data = document
    if isinstance(data, str):
        return Outcome(error=data)
    warnings: list[str] = []

    def translate(sources: Iterable[str]) -> Iterator[Paragraph]:
        for source in sources:
            [paragraph] = translate_batch(settings, [source])
            warnings.extend(paragraph.warnings())
            yield paragraph

    try:
        result = documents.translate_bytes(name, data, translate, settings.encoding)
    except DocumentError as error:
        return Outcome(error=str(error))
    finally:
        # A parsed file may be a large cycle, and the command seldom runs the collector.
        gc.collect(0)
    return Outcome(result, tuple(warnings))


def engine(settings: Settings) -> Engine:
    with _LOADING:
        return _engine(settings.models, settings.smoothing, settings.data)


def digests(models: Path | None) -> tuple[tuple[str, str], ...]:
    """A digest of each kind of data that translations depend on, by the name that users know."""
    chosen = {file.name for folder in (paths.MODELS, models) if folder for file in folder.glob("*")}
    kinds = {
        "grammars": sorted(paths.GRAMMARS.rglob("*")),
        "lexicon files": sorted(paths.LEXICON.rglob("*")),
        "models": [paths.model(name, models) for name in sorted(chosen)],
        "terms or memory in KALDAN_HOME": sorted(paths.home().glob("*.sqlite")),
    }
    return tuple((kind, _digest(files)) for kind, files in kinds.items())


@lru_cache(maxsize=1)
def _engine(models: Path | None, smoothing: bool, data: tuple[tuple[str, str], ...]) -> Engine:
    for expected, found in zip(data, digests(models) if data else (), strict=True):
        if expected != found:
            raise KaldanError(f"a worker has other {found[0]} than this machine: give it the same")
    return Engine(models, smoothing)


def _digest(files: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in files:
        if path.is_file() and not path.name.startswith("."):
            with path.open("rb") as file:
                digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()


def _batches(sources: Iterable[str], characters: int) -> Iterator[list[str]]:
    batch: list[str] = []
    size = 0
    for source in sources:
        batch.append(source)
        size += len(source) + 1
        if size >= characters:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
