"""`kaldan translate`."""

import logging
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, BinaryIO

import typer

from kaldan import documents, paths
from kaldan.atomic import replacing
from kaldan.cli import running
from kaldan.cli.progress import Bar
from kaldan.cli.source import Models, Source, Text, check_one, opened
from kaldan.errors import KaldanError
from kaldan.paragraphs import Paragraph, Translate, log
from kaldan.parallel import tasks
from kaldan.parallel.mapping import Mapper
from kaldan.text import plain, records
from kaldan.text.decoding import read_lines
from kaldan.text.reflow import Block

# The characters in one task. Small tasks even out the load; large ones hide a network's delay.
_PROCESS_BATCH, _CLUSTER_BATCH = 400, 4000


@dataclass(frozen=True)
class _Shape:
    """How plain text is read and printed."""

    lines: bool
    nbest: int
    as_json: bool

    def check_default(self, what: str) -> None:
        if self != _Shape(False, 1, False):
            raise KaldanError(f"--lines, --nbest and --json are for plain text, not for {what}")


class _Warnings(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(f"kaldan: warning: {record.getMessage()}", file=sys.stderr)


_WARNINGS = _Warnings(logging.WARNING)


def command(
    text: Text = None,
    input_path: Annotated[
        Path | None, typer.Option("--input", "-i", help="Read this document, or folder of them.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write this file or folder.")
    ] = None,
    lines: Annotated[bool, typer.Option("--lines", help="Give one line for each line.")] = False,
    nbest: Annotated[int, typer.Option(min=1, max=1000, help="Translations to give.")] = 1,
    as_json: Annotated[
        bool, typer.Option("--json", help="Give JSON Lines, with scores and word links.")
    ] = False,
    mark_unknown: Annotated[
        bool, typer.Option("--mark-unknown", help="Put * before guessed and untranslated words.")
    ] = False,
    smoothing: Annotated[bool, typer.Option(help="Let the statistical models choose.")] = True,
    encoding: Annotated[
        str | None, typer.Option(help="For input that is not Unicode or Windows-1252.")
    ] = None,
    models: Models = None,
    jobs: running.Jobs = 1,
    scheduler: running.Scheduler = None,
) -> None:
    """Translate Greenlandic into Danish: plain text, DOCX, HTML, SRT, XLIFF or a PDF's text."""
    check_one(text, input_path)
    log.addHandler(_WARNINGS)
    if models is not None:
        models = paths.model(".", models).absolute()
    data = () if scheduler is None else tasks.digests(models)
    settings = tasks.Settings(models, smoothing, nbest, mark_unknown, encoding, data)
    shape = _Shape(lines, nbest, as_json)
    batch = _CLUSTER_BATCH if scheduler else _PROCESS_BATCH if jobs > 1 else 0
    workers = running.mapper(jobs, scheduler, lambda: tasks.engine(settings).load())
    # Results on the same terminal are progress enough.
    with closing(Bar(wanted=output is not None or not sys.stdout.isatty())) as bar:
        if input_path is not None and input_path.is_dir():
            shape.check_default("a folder")
            if output is None:
                raise KaldanError(f"{input_path}: is a folder; name one for the output with -o")
            with workers as mapper:
                _archive(input_path, output, settings, mapper, bar)
            return
        with opened(text, input_path) as source:
            found = _format(source, text is not None, shape)
            if output is not None:
                documents.check_target(input_path, output, found)
            elif found is documents.DOCX and sys.stdout.isatty():
                raise KaldanError("a DOCX file cannot be shown here; name the output with -o")
            bar.total = source.size
            with workers as mapper, _written(output) as file:
                translate = bar.following(tasks.translating(settings, mapper, batch))
                for part in _parts(source, found, translate, shape, encoding, output is not None):
                    file.write(part)
                    file.flush()


def _format(source: Source, is_argument: bool, shape: _Shape) -> documents.Format:
    head = source.head[: documents.HEAD]
    # With --lines, text is only lines, whatever markup it has.
    if is_argument or (shape.lines and Path(source.name).suffix == ""):
        return documents.TEXT
    found = documents.recognise(source.name, head)
    if shape.lines and found not in (documents.DOCX, documents.PDF):
        return documents.TEXT
    if found not in (documents.TEXT, documents.PDF):
        shape.check_default(found.name.upper())
    return found


@contextmanager
def _written(output: Path | None) -> Iterator[BinaryIO]:
    if output is None:
        yield sys.stdout.buffer
    elif output.exists() and not output.is_file() and not output.is_dir():
        # A device or a pipe is written to, never replaced.
        with output.open("wb") as file:
            yield file
    else:
        with replacing(output) as scratch, scratch.open("wb") as file:
            yield file


def _parts(
    source: Source,
    found: documents.Format,
    translate: Translate,
    shape: _Shape,
    encoding: str | None,
    keep_endings: bool,
) -> Iterator[bytes]:
    """The output, in parts as they become ready."""
    lines: Iterable[str]
    if found is documents.TEXT:
        chunks = documents.chunks(source.file, source.head)
        lines = read_lines(chunks, encoding, stray_returns=shape.lines)
        results = plain.translated(plain.blocks(lines, shape.lines), translate)
    elif found is documents.PDF:
        from kaldan.documents import pdf

        lines = pdf.lines(documents.read_whole(source.file, source.head, found))
        blocks = list(plain.blocks(lines, shape.lines))
        results = zip(blocks, translate([block.text for block in blocks]), strict=True)
    else:
        data = documents.read_whole(source.file, source.head, found)
        yield documents.translate_bytes(source.name, data, translate, encoding)
        return
    is_first = True
    for block, paragraph in results:
        if shape.as_json or shape.nbest > 1:
            if not shape.lines and not block.text.strip():
                continue
            text = _detailed(block, paragraph, shape, is_first) + "\n"
        else:
            text = paragraph.text + (block.ending if keep_endings else "\n")
        is_first = False
        yield text.encode("utf-8", "replace")


def _detailed(block: Block, paragraph: Paragraph, shape: _Shape, is_first: bool) -> str:
    if shape.as_json:
        return records.record(paragraph, block.line)
    best = paragraph.best(shape.nbest)
    if shape.lines:
        return "\t".join(text.replace("\t", " ") for text in best)
    return "\n".join(best if is_first else ["", *best])


def _archive(
    source: Path, target: Path, settings: tasks.Settings, mapper: Mapper, bar: Bar
) -> None:
    from kaldan.documents import archive

    files, others = archive.contents(source, target)
    for file in others:
        log.warning("%s: skipped: not of a supported format", file)
    bar.total, failed = len(files), 0
    for file, outcome in archive.translate_all(files, source, target, settings, mapper):
        for warning in outcome.warnings:
            log.warning("%s: %s", file, warning)
        if outcome.error:
            print(f"kaldan: {outcome.error}", file=sys.stderr)
            failed += 1
        bar.advance(1)
    if failed:
        raise KaldanError(f"{failed} of {len(files)} documents were not translated")
