"""`kaldan spell`."""

from pathlib import Path
from typing import Annotated

import typer

from kaldan import paths
from kaldan.cli.source import Models, lines
from kaldan.lexicons import open_lexicon
from rbmt.analyse.analyser import Analyser
from rbmt.analyse.doubts import doubt
from rbmt.tokenise.tokeniser import Tokeniser


def command(
    file: Annotated[Path, typer.Argument(help="A Greenlandic text file.")], models: Models = None
) -> None:
    """List doubtful words, each with its line, its column and suggestions."""
    fst = paths.model("analyser.hfstol", models)
    analyser = Analyser(fst, paths.GRAMMARS, open_lexicon(models).beginning_like)
    tokeniser = Tokeniser(paths.GRAMMARS)
    for number, line in enumerate(lines(None, file), 1):
        for start, end in tokeniser.sentences(line):
            for token in tokeniser.tokens(line[start:end]):
                suggestions = doubt(token, analyser)
                if suggestions is not None:
                    advice = ", ".join(suggestions) or "unknown word"
                    print(f"{file}:{number}:{start + token.start + 1}: {token.text}: {advice}")
