"""`kaldan align`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kaldan.cli.source import Models
from kaldan.cli.train_lexicon import JOBS, Jobs, check_names

if TYPE_CHECKING:
    from kaldan.learning.linking import Aligned


def command(
    file: Annotated[
        Path, typer.Argument(help="TMX, or Greenlandic, a tab and Danish on each line.")
    ],
    tokens: Annotated[
        bool, typer.Option("--tokens", help="Put the two token lists first, separated by |||.")
    ] = False,
    off: Annotated[list[str] | None, typer.Option(help="A voter to leave out.")] = None,
    jobs: Jobs = JOBS,
    models: Models = None,
) -> None:
    """Link Greenlandic morphemes to Danish words, and print Pharaoh format: a line a pair."""
    from kaldan.cli.train import shown
    from kaldan.learning.corpus import analysed, read_parallel
    from kaldan.learning.linking import aligned
    from smoothing.training.alignment import VOTERS

    check_names(off or [], tuple(VOTERS))
    pairs = read_parallel(file)
    with shown() as progress:
        lines = analysed(pairs, models, jobs, progress)
        progress("aligning", 0)
        found = aligned(lines, off or ())
    for line in found:
        links = " ".join(f"{link.unit}-{link.word}" for link in line.links)
        print(" ||| ".join((*_tokens(line), links)) if tokens else links)


def _tokens(line: "Aligned") -> tuple[str, str]:
    """An affix is written with a hyphen before it, and the words of a term are joined by `_`."""
    names = (
        piece.name
        if piece.stem is None
        else "-" + piece.name[len(line.pieces[piece.stem].name) + 1 :]
        for piece in line.pieces
    )
    return " ".join("_".join(name.split()) for name in names), " ".join(
        w.written for w in line.words
    )
