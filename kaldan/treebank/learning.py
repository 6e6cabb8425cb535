"""Training the parser's model on labelled sentences."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from kaldan.treebank.gradients import Batch, gradient
from rbmt.cohort import Token
from rbmt.parse import network
from rbmt.parse.analysis import RELATIONS, Labels
from rbmt.parse.features import Features, features
from rbmt.parse.network import Array, Model, Weights
from rbmt.parse.options import options
from rbmt.parse.search import impossible
from rbmt.pipeline import Pipeline
from smoothing.training.corpus import Progress, silent

EPOCHS, FURTHER_EPOCHS = 32, 8
_LEAST_COUNT = 3
_BAG, _STATE, _ARC, _QUERY = 96, 112, 96, 48
_WORDS_A_BATCH = 400
_DROPOUT = 0.3
_RATE, _FURTHER_RATE = 0.004, 0.001
_MOMENTUM, _MEMORY, _DECAY = 0.9, 0.98, 0.02
_WARM_UP = 0.03


@dataclass(frozen=True, slots=True)
class Example:
    seen: Features
    endings: Sequence[Sequence[str]]
    """The options of each token."""
    labels: Labels


def example(tokens: Sequence[Token], labels: Labels, pipeline: Pipeline) -> Example:
    possible = pipeline.until("disambiguate", tokens)
    suggested = pipeline.parser.suggester.suggest(possible)
    own = list(map(options, possible, suggested))
    return Example(features(suggested, own), [list(each) for each in own], labels)


def untrained(examples: Sequence[Example]) -> Model:
    """A model with the features of these examples, and no member yet."""
    counts = Counter(name for e in examples for bag in e.seen.words for name in bag)
    counts.update(name for e in examples for own in e.seen.endings for bag in own for name in bag)
    names = sorted(name for name, n in counts.items() if n >= _LEAST_COUNT and "\n" not in name)
    rows = {name: row for row, name in enumerate(["", *names])}
    return Model(rows, list(examples[0].seen.pairs), ())


def member(
    model: Model, examples: Sequence[Example], epochs: int, seed: int, progress: Progress = silent
) -> Weights:
    """Weights by Adam, with a rate that rises briefly and then falls to nothing.

    If the model has members, training goes on from the one that `seed` numbers.
    """
    random = np.random.default_rng(seed)
    start = model.members[seed] if model.members else initial(model, random)
    weights = {name: values.copy() for name, values in start.items()}
    top_rate = _FURTHER_RATE if model.members else _RATE
    means, squares = ({k: np.zeros_like(v) for k, v in weights.items()} for _ in range(2))
    singles = [batch(model, each) for each in examples]
    steps = 0
    for epoch in range(epochs):
        progress("training the parser", epoch / epochs)
        batches = list(_grouped(singles, random))
        for number, index in enumerate(random.permutation(len(batches))):
            done, steps = (epoch + number / len(batches)) / epochs, steps + 1
            rate = top_rate * min(done / _WARM_UP, 1 - done)
            size = rate * (1 - _MEMORY**steps) ** 0.5 / (1 - _MOMENTUM**steps)
            with network.one_thread():
                _, slopes = gradient(weights, _joined(batches[index]), _DROPOUT, random)
            for name, slope in slopes.items():
                means[name] += (1 - _MOMENTUM) * (slope - means[name])
                squares[name] += (1 - _MEMORY) * (slope * slope - squares[name])
                weights[name] *= 1 - rate * _DECAY
                weights[name] -= size * means[name] / (np.sqrt(squares[name]) + 1e-3)
    return weights


def initial(model: Model, random: np.random.Generator) -> dict[str, Array]:
    both, relations = 2 * _STATE, len(RELATIONS)
    shapes: dict[str, tuple[int, ...]] = {
        "dependent": (both, _ARC),
        "head": (both, _ARC),
        "pair": (len(model.pairs), _ARC),
        "relation": (_ARC, relations),
        "query": (both, _QUERY),
        "key": (both, _QUERY),
        "ending": (2 * both + 2 * relations, _BAG),
    }
    for layer in range(network.LAYERS):
        shapes[f"input{layer}"] = (2, both if layer else _BAG, 4 * _STATE)
        shapes[f"loop{layer}"] = (2, _STATE, 4 * _STATE)
    weights = {name: random.normal(0, 0.6 / s[-2] ** 0.5, s) for name, s in shapes.items()}
    weights["bag"] = random.normal(0, 0.05, (len(model.features), _BAG))
    weights |= {"arc_bias": np.zeros(_ARC), "ending_bias": np.zeros(_BAG)}
    weights |= {f"bias{n}": np.zeros((2, 1, 4 * _STATE)) for n in range(network.LAYERS)}
    return {name: values.astype("f") for name, values in weights.items()}


def batch(model: Model, example: Example) -> Batch:
    """A batch of one."""
    size = len(example.labels) + 1
    is_head = np.array([True, *(label is not None for label in example.labels)])
    open_arcs = ~impossible(size) & is_head[:, None]
    right_arcs, tree = open_arcs.copy(), np.full((2, 1, size), -1)
    owners, right_options = [], []
    for at, (label, endings) in enumerate(zip(example.labels, example.endings, strict=True), 1):
        if label and label.head is not None:
            tree[0, 0, at] = label.head + 1
            right_arcs[at, np.arange(size) != label.head + 1] = False
        if label and label.relation:
            tree[1, 0, at] = RELATIONS.index(label.relation)
            right_arcs[at, :, np.arange(len(RELATIONS)) != tree[1, 0, at]] = False
        right = label.ending if label and label.ending in endings else None
        owners += [at] * len(endings)
        right_options += [right in (None, ending) for ending in endings]
    return Batch(
        model.bags(example.seen.words),
        np.stack([example.seen.pairs[name] for name in model.pairs], -1)[None].astype("e"),
        open_arcs[None],
        right_arcs[None],
        tree,
        model.bags(bag for own in example.seen.endings for bag in own),
        np.array(owners),
        np.array(right_options),
    )


def _grouped(singles: Sequence[Batch], random: np.random.Generator) -> Iterator[list[Batch]]:
    by_size = defaultdict(list)
    for index in random.permutation(len(singles)):
        by_size[singles[index].tree.shape[-1]].append(singles[index])
    for size, group in by_size.items():
        parts = max(round(len(group) * size / _WORDS_A_BATCH), 1)
        yield from (group[start::parts] for start in range(parts))


def _joined(singles: Sequence[Batch]) -> Batch:
    def bags(parts: Sequence[network.Bags]) -> network.Bags:
        offsets = np.cumsum([0, *(len(part.rows) for part in parts)])
        starts = [part.starts + offset for part, offset in zip(parts, offsets, strict=False)]
        return network.Bags(np.concatenate([part.rows for part in parts]), np.concatenate(starts))

    size = singles[0].tree.shape[-1]
    return Batch(
        bags([single.words for single in singles]),
        np.concatenate([single.pairs for single in singles], dtype="f"),
        np.concatenate([single.open_arcs for single in singles]),
        np.concatenate([single.right_arcs for single in singles]),
        np.concatenate([single.tree for single in singles], 1),
        bags([single.options for single in singles]),
        np.concatenate([single.owners + size * n for n, single in enumerate(singles)]),
        np.concatenate([single.right_options for single in singles]),
    )
