"""`kaldan compare`."""

from pathlib import Path
from typing import Annotated

import typer

from kaldan.atomic import replacing
from kaldan.errors import KaldanError

_SYSTEM = (
    "A file with a translation for each pair, or options in quotes: "
    "--no-smoothing, --models DIR, --off FEATURE, --user-data."
)


def command(
    test: Annotated[
        Path, typer.Argument(help="TMX, or Greenlandic, a tab and its Danish on each line.")
    ],
    a: Annotated[str, typer.Option("--a", metavar="SYSTEM", help=_SYSTEM)] = "--no-smoothing",
    b: Annotated[
        str, typer.Option("--b", metavar="SYSTEM", help="The same. Without it: kaldan as it is.")
    ] = "",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    html: Annotated[Path | None, typer.Option(help="Also write a report to this file.")] = None,
    changed: Annotated[
        int, typer.Option(min=1, help="Lines that the report shows in each direction.")
    ] = 15,
    samples: Annotated[int, typer.Option(min=100, max=100_000, help="Resamplings.")] = 1000,
    seed: Annotated[int, typer.Option(min=0, help="Seeds the resampling.")] = 12345,
) -> None:
    """Score two systems on a test set, and tell whether the difference is more than chance."""
    from kaldan.cli.train import shown
    from kaldan.evaluation.comparison import Output, compare
    from kaldan.evaluation.report import report
    from kaldan.evaluation.systems import system
    from kaldan.evaluation.table import table
    from kaldan.learning.corpus import read_parallel

    pairs = read_parallel(test)
    if html:
        _check_report(html, [test, Path(a), Path(b)])
    systems = [system("--a", a, len(pairs)), system("--b", b, len(pairs))]
    sources = [source for source, _ in pairs]
    with shown() as progress:
        first, second = (
            each if isinstance(each, Output) else each.output(sources, progress) for each in systems
        )
        progress("scoring", 0)
        comparison = compare(test.name, pairs, first, second, samples, seed)
    if html:
        with replacing(html) as scratch:
            scratch.write_text(report(comparison, changed), "utf-8", "replace")
    print(comparison.to_json() if as_json else table(comparison))


def _check_report(path: Path, inputs: list[Path]) -> None:
    """Fail now on what would otherwise fail after the long work."""
    if not path.parent.is_dir():
        raise KaldanError(f"{path.parent}: no such folder")
    if path.is_dir():
        raise KaldanError(f"{path}: is a folder")
    if path.resolve() in [other.resolve() for other in inputs]:
        raise KaldanError(f"{path}: the report would replace an input")
