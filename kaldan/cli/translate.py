"""`kaldan translate`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from kaldan.atomic import replacing
from kaldan.cli.source import Input, Models, Text
from kaldan.cli.source import lines as read_lines
from kaldan.engine import Engine


def command(
    text: Text = None,
    input_file: Input = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write this file.")] = None,
    lines: Annotated[bool, typer.Option("--lines", help="Give one line for each line.")] = False,
    nbest: Annotated[int, typer.Option(min=1, max=1000, help="Translations to give.")] = 1,
    smoothing: Annotated[bool, typer.Option(help="Let the statistical models choose.")] = True,
    as_json: Annotated[bool, typer.Option("--json", help="Give JSON Lines.")] = False,
    models: Models = None,
) -> None:
    """Translate Greenlandic into Danish."""
    engine = Engine(models, smoothing)
    results = (
        r for line in read_lines(text, input_file) for r in _results(engine, line, nbest, as_json)
    )
    if output is None:
        for result in results:
            print(result, flush=True)
    else:
        with replacing(output) as scratch, scratch.open("w", encoding="utf-8") as file:
            file.writelines(f"{result}\n" for result in results)


def _results(engine: Engine, line: str, nbest: int, as_json: bool) -> Iterator[str]:
    found, position = [("", 0.0)], 0
    for start, end in engine.spans(line):
        candidates = engine.candidates(line[start:end], nbest)
        joined = [
            (text + line[position:start] + candidate.text, score + candidate.score)
            for text, score in found
            for candidate in candidates
        ]
        found, position = sorted(joined, key=lambda pair: -pair[1])[:nbest], end
    if as_json:
        translations = [{"text": text, "score": round(score, 3)} for text, score in found]
        yield json.dumps({"source": line, "translations": translations}, ensure_ascii=False)
    else:
        yield from (text + line[position:] for text, _ in found)
