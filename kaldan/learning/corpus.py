"""Reading parallel text, and analysing both of its sides on several processes."""

import logging
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import lru_cache, partial
from pathlib import Path

from kaldan import paths
from kaldan.engine import MEMORY, TERMS, Engine
from kaldan.errors import KaldanError
from kaldan.learning.danish import DanishReader
from kaldan.learning.linking import Line
from kaldan.learning.pieces import Piece, pieces
from kaldan.training import read_pairs
from smoothing.training.corpus import Progress, silent

Pairs = Sequence[tuple[str, str]]

LONGEST = 2000
"""A pair with more characters on either side is not aligned."""
_BATCH = 100

log = logging.getLogger("kaldan")


def read_parallel(path: Path) -> list[tuple[str, str]]:
    """The pairs of a TMX file, or of a TSV file that may be compressed."""
    if not path.exists() or path.is_dir():
        raise KaldanError(f"{path}: no such file")
    if path.suffix.lower() not in (".tmx", ".xml"):
        return read_pairs(path)
    from kaldan.exchange import tmx

    if pairs := list(tmx.read_pairs(path)):
        return pairs
    raise KaldanError(f"{path}: holds no sentence pairs")


def analysed(
    pairs: Pairs, models: Path | None, jobs: int = 1, progress: Progress = silent
) -> list[Line]:
    """One line for each pair. Neither the learned layer nor the user's terms take part."""
    _readers(models)
    batches = [pairs[start : start + _BATCH] for start in range(0, len(pairs), _BATCH)]
    lines: list[Line] = []
    for batch in _mapped(batches, models, min(jobs, len(batches))):
        lines += batch
        progress("analysing", len(lines) / len(pairs))
    return lines


def _mapped(batches: Sequence[Pairs], models: Path | None, jobs: int) -> Iterator[list[Line]]:
    if jobs <= 1:
        yield from map(partial(_batch, models), batches)
        return
    # Each process opens its own databases.
    pool = ProcessPoolExecutor(jobs, initializer=_forget)
    try:
        yield from pool.map(partial(_batch, models), batches)
    finally:
        pool.shutdown(cancel_futures=True)


def _forget() -> None:
    _readers.cache_clear()


@lru_cache(maxsize=1)
def _readers(models: Path | None) -> tuple[Engine, DanishReader]:
    engine = Engine(models, smoothing=False, off=(TERMS, MEMORY))
    engine.load()
    return engine, DanishReader(partial(paths.model, override=models))


def _batch(models: Path | None, pairs: Pairs) -> list[Line]:
    engine, reader = _readers(models)
    return [
        Line(_pieces(source, engine), reader.words(danish))
        if max(len(source), len(danish)) <= LONGEST
        else Line((), ())
        for source, danish in pairs
    ]


def _pieces(source: str, engine: Engine) -> list[Piece]:
    pipeline, found = engine.pipeline, list[Piece]()
    for start, end in engine.spans(source):
        stages = {}
        tokens = pipeline.tokeniser.tokens(source[start:end])
        try:
            for name, value in pipeline.steps(tokens) if tokens else ():
                stages[name] = value
                if name == "transfer":
                    words = [(c.token.text, c.readings[0]) for c in stages["parse"].cohorts]
                    found += list(pieces(value, words, pipeline.danish, found, start))
                    break
        except (LookupError, ValueError, RecursionError) as error:
            log.warning("left out a sentence that could not be analysed: %r", error)
    return found
