"""`kaldan train lexicon`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from kaldan.atomic import replacing
from kaldan.errors import KaldanError

Jobs = Annotated[int, typer.Option("--jobs", "-j", min=1, help="Processes that analyse the text.")]
JOBS = min(os.cpu_count() or 1, 8)


def check_names(names: list[str], known: tuple[str, ...]) -> None:
    if unknown := [name for name in names if name not in known]:
        raise KaldanError(f"--off {unknown[0]}: expected one of {', '.join(known)}")


def lexicon(
    files: Annotated[
        list[Path],
        typer.Argument(help="Parallel text: TMX, or Greenlandic, a tab and Danish on each line."),
    ],
    out: Annotated[
        Path, typer.Option("--out", "-o", help="The folder to write to, for use with --models.")
    ],
    jobs: Jobs = JOBS,
    off: Annotated[
        list[str] | None, typer.Option(help="A voter, or a kind of entry, to leave out.")
    ] = None,
    advice: Annotated[
        Path | None, typer.Option(help="List the core entries that the text disagrees with here.")
    ] = None,
    licence: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE=TEXT", help="The source and licence of an input."),
    ] = None,
) -> None:
    """Learn probabilities, translations and groups from parallel text."""
    from kaldan.cli.train import job
    from kaldan.learning.advice import COLUMNS, doubted
    from kaldan.learning.entries import KINDS
    from kaldan.learning.layer import train_lexicon
    from smoothing.training.alignment import VOTERS

    check_names(off or [], (*VOTERS, *KINDS))
    if advice and not advice.parent.is_dir():
        raise KaldanError(f"{advice.parent}: no such folder")
    with job(out, licence) as work:
        evidence = train_lexicon(work, files, jobs, off or ())
    if advice:
        # Headwords of affixes start with a hyphen, so this is no file for a spreadsheet.
        rows = (" | ".join(row) + "\n" for row in (COLUMNS, *doubted(evidence)))
        with replacing(advice) as scratch:
            scratch.write_text("".join(rows), "utf-8")
