"""`kaldan train`: make models from your own text."""

import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kaldan.cli import running
from kaldan.cli.train_lexicon import lexicon
from kaldan.errors import KaldanError

if TYPE_CHECKING:
    from kaldan.training import Job
    from smoothing.training.corpus import Corpus, Progress

app = typer.Typer(help="Train models on your own text.", no_args_is_help=True)

Corpora = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE[=WEIGHT]...",
        help="Danish, plain or compressed: a sentence a line, column 2 of a .tsv, or .conllu.",
    ),
]
Out = Annotated[
    Path, typer.Option("--out", "-o", help="The folder to write to, for use with --models.")
]
Licence = Annotated[
    list[str] | None,
    typer.Option(metavar="FILE=TEXT", help="The source and licence of an input, for the manifest."),
]


def corpus(argument: str) -> "Corpus":
    from smoothing.training.corpus import Corpus

    name, _, weight = argument.rpartition("=")
    if not name or Path(argument).exists():
        return Corpus(Path(argument))
    try:
        return Corpus(Path(name), float(weight))
    except ValueError:
        raise KaldanError(f"{argument}: no such file, and {weight!r} is not a weight") from None


@contextmanager
def shown() -> Iterator["Progress"]:
    """A progress bar, while stderr is a terminal."""
    if not sys.stderr.isatty():
        yield lambda step, done: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("starting", total=1)
        yield lambda step, done: bar.update(task, description=escape(step), completed=done)


@contextmanager
def job(out: Path, licences: list[str] | None) -> Iterator["Job"]:
    """The job of this command line."""
    from kaldan.training import Job

    stated = {}
    for licence in licences or ():
        name, _, text = licence.partition("=")
        if not text:
            raise KaldanError(f"--licence {licence}: write it as FILE=TEXT")
        stated[Path(name).name] = text
    with shown() as progress:
        yield Job(out, shlex.join(["kaldan", *sys.argv[1:]]), stated, progress)


@app.command()
def lm(
    corpora: Corpora,
    out: Out,
    order: Annotated[int, typer.Option(min=2, max=6, help="The longest n-gram.")] = 4,
    max_words: Annotated[int | None, typer.Option(min=1, help="Prune to so many words.")] = None,
    max_ngrams: Annotated[
        int | None, typer.Option(min=1, help="Prune to so many longer n-grams.")
    ] = None,
    binary: Annotated[
        bool, typer.Option("--binary", help="Write KenLM tries, not ARPA. Needs build_binary.")
    ] = False,
    licence: Licence = None,
) -> None:
    """Train the word and subword models. A weight is the file's share, whatever its size."""
    from kaldan.training import train_lm

    with job(out, licence) as work:
        train_lm(work, list(map(corpus, corpora)), order, max_words, max_ngrams, binary)


@app.command()
def depgrams(
    corpora: Corpora,
    out: Out,
    treebank: Annotated[
        list[Path] | None,
        typer.Option(help="Universal Dependencies trees to train a parser on, for raw text."),
    ] = None,
    tagged: Annotated[
        list[Path] | None,
        typer.Option(help="A larger treebank, in any scheme, to learn tags and lemmas from."),
    ] = None,
    parser: Annotated[
        Path | None, typer.Option(help="A UDPipe model to use instead of --treebank.")
    ] = None,
    min_count: Annotated[
        float, typer.Option(min=0, help="Leave out what is rarer, after weighting.")
    ] = 1,
    jobs: running.Jobs = 1,
    scheduler: running.Scheduler = None,
    licence: Licence = None,
) -> None:
    """Count dependency-grams. A weight multiplies the file's counts."""
    from kaldan.training import train_depgrams, train_parser

    if treebank and parser:
        raise KaldanError("give --treebank or --parser, not both")
    if tagged and not treebank:
        raise KaldanError("--tagged needs --treebank")
    texts = list(map(corpus, corpora))
    with running.mapper(jobs, scheduler) as mapper, job(out, licence) as work:
        work.begin([text.path for text in texts])
        if treebank:
            parser = train_parser(work, treebank, tagged or ())
        train_depgrams(work, texts, parser, [*(treebank or ()), *(tagged or ())], min_count, mapper)


app.command()(lexicon)


@app.command()
def parser(
    treebanks: Annotated[list[Path], typer.Argument(help="Greenlandic trees in CoNLL-U.")],
    out: Out,
    fresh: Annotated[
        bool, typer.Option("--fresh", help="Start from nothing, not from the shipped parser.")
    ] = False,
    epochs: Annotated[int | None, typer.Option(min=1, help="Passes over the trees.")] = None,
    jobs: running.Jobs = 1,
    licence: Licence = None,
) -> None:
    """Train the parser of Greenlandic."""
    from kaldan.engine import Engine
    from kaldan.treebank import conllu

    try:
        from kaldan.treebank.training import train_parser
    except ImportError as error:
        raise KaldanError("training the parser needs SciPy: install kaldan[train]") from error

    with running.mapper(jobs, None) as mapper, job(out, licence) as work:
        work.begin(treebanks)
        engine = Engine(smoothing=False)
        trees = [t for path in treebanks for t in conllu.read(path, engine.pipeline.tokeniser)]
        train_parser(work, engine, trees, treebanks, fresh, epochs, mapper)


@app.command()
def weights(
    pairs: Annotated[
        Path, typer.Argument(help="Greenlandic, a tab and Danish. No model may have seen it.")
    ],
    out: Out,
    first: Annotated[int | None, typer.Option(min=1, help="Use only so many lines.")] = None,
    off: Annotated[list[str] | None, typer.Option(help="A feature to tune without.")] = None,
    iterations: Annotated[int, typer.Option(min=1, help="Rounds of decoding and ranking.")] = 5,
    licence: Licence = None,
) -> None:
    """Tune the feature weights for the models in --out, and the shipped ones that it lacks."""
    from kaldan.training import train_weights

    with job(out, licence) as work:
        train_weights(work, {pairs: first}, off or (), iterations)
