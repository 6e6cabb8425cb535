"""Making `parser.npz`, with its record in the manifest."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from kaldan.atomic import replacing
from kaldan.engine import MOST_TOKENS, Engine
from kaldan.errors import KaldanError
from kaldan.parallel.mapping import Mapper, here
from kaldan.training import Job
from kaldan.treebank import learning
from kaldan.treebank.conllu import Labelled
from rbmt.parse import network

MEMBERS = 2


def train_parser(
    job: Job,
    engine: Engine,
    sentences: Sequence[Labelled],
    inputs: Sequence[Path],
    is_fresh: bool,
    epochs: int | None = None,
    mapper: Mapper = here,
) -> None:
    """Unless it `is_fresh`, training goes on from the engine's parser, and keeps its features."""
    examples = []
    for number, (tokens, labels) in enumerate(sentences):
        job.progress("analysing", number / len(sentences))
        if len(tokens) <= MOST_TOKENS:
            examples.append(learning.example(tokens, labels, engine.pipeline))
    if not examples:
        raise KaldanError(f"{inputs[0]}: has no sentence of at most {MOST_TOKENS} tokens")
    model = learning.untrained(examples) if is_fresh else engine.pipeline.parser.model
    epochs = epochs or (learning.EPOCHS if is_fresh else learning.FURTHER_EPOCHS)
    train = partial(learning.member, model, examples, epochs)
    if mapper is here:
        train = partial(train, progress=job.progress)
    members = list(mapper(train, range(len(model.members) or MEMBERS)))
    with replacing(job.folder / network.FILE) as scratch, scratch.open("wb") as file:
        replace(model, members=members).save(file)
    facts = {"sentences": len(examples), "epochs": epochs, "fresh": is_fresh}
    job.record(network.FILE, inputs, format=network.FORMAT, **facts)
