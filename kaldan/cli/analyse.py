"""`kaldan analyse`."""

from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from itertools import groupby
from typing import Annotated

import typer

from kaldan import views
from kaldan.cli.source import Input, Models, Text, lines
from kaldan.engine import MOST_TOKENS, Engine
from rbmt.cg import stream
from rbmt.cohort import Token


class Stage(StrEnum):
    morphology = "morphology"
    syntax = "syntax"
    tree = "tree"


class Format(StrEnum):
    table = "table"
    cg = "cg"
    conllu = "conllu"


def command(
    text: Text = None,
    input_file: Input = None,
    stage: Annotated[Stage, typer.Option(help="How far to go.")] = Stage.syntax,
    form: Annotated[Format, typer.Option("--format", help="How to print it.")] = Format.table,
    tokenised: Annotated[
        bool,
        typer.Option("--tokenised", help="Read a token a line, and a blank line after a sentence."),
    ] = False,
    models: Models = None,
) -> None:
    """Show the readings of each word, the chosen one, or the tree."""
    engine = Engine(models, smoothing=False)
    read = _tokenised if tokenised else _running
    for tokens in read(engine, lines(text, input_file)):
        print(_shown(engine, tokens, stage, form))


def _shown(engine: Engine, tokens: Sequence[Token], stage: Stage, form: Format) -> str:
    if stage is Stage.tree:
        tree = engine.pipeline.until("danify", tokens)
        if form is Format.cg:
            return stream.write(views.tree_cohorts(tree))
        return views.tree_table(tree) if form is Format.table else views.tree_conllu(tree, tokens)
    if stage is Stage.morphology:
        cohorts = engine.pipeline.until("analyse", tokens)
    else:
        cohorts = engine.pipeline.until("parse", tokens).cohorts
    if form is Format.cg:
        return stream.write(cohorts)
    return views.cohort_table(cohorts) if form is Format.table else views.cohort_conllu(cohorts)


def _running(engine: Engine, source: Iterable[str]) -> Iterator[Sequence[Token]]:
    for line in source:
        for start, end in engine.spans(line):
            if tokens := engine.pipeline.tokeniser.tokens(line[start:end]):
                yield tokens


def _tokenised(engine: Engine, source: Iterable[str]) -> Iterator[Sequence[Token]]:
    for filled, group in groupby(map(str.strip, source), key=bool):
        tokens = [engine.pipeline.tokeniser.token(line) for line in group] if filled else []
        for start in range(0, len(tokens), MOST_TOKENS):
            yield tokens[start : start + MOST_TOKENS]
