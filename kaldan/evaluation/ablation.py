"""What each model adds, one after the other, and how far the lattice would allow them to go."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from kaldan import paths
from kaldan.engine import LEARNED, MEMORY, TERMS, Engine
from kaldan.paragraphs import planned
from rbmt.generate.surface import detokenise, render
from rbmt.lattice import Edge, Lattice
from smoothing.decoder import Decoder
from smoothing.features import depgrams, ngrams, relations, subwords
from smoothing.oracle import oracle

Choose = Callable[[Sequence[Lattice], str], Sequence[tuple[Edge, ...]]]
"""A path for each lattice of a line. Only the oracle looks at the reference."""

# The weights of length and of function words only offset the n-gram model, so they come with it.
STEPS = (
    ("+ learned lexicon", (LEARNED,)),
    ("+ n-gram model", (ngrams.NAME, "length", relations.NAME)),
    ("+ subword model", (subwords.NAME,)),
    ("+ dependency-grams", (depgrams.NAME,)),
)


@dataclass(frozen=True)
class _Line:
    source: str
    reference: str
    sentences: tuple[tuple[int, int, str, Lattice], ...]

    def said(self, choose: Choose) -> str:
        text, position = "", 0
        chosen = choose([lattice for *_, lattice in self.sentences], self.reference)
        for (start, end, sentence, _), path in zip(self.sentences, chosen, strict=True):
            text += self.source[position:start] + render(path, sentence)
            position = end
        return text + self.source[position:]


def outputs(
    pairs: Sequence[tuple[str, str]], models: Path | None = None
) -> Iterator[tuple[str, list[str]]]:
    """The name and translations of each step. A lattice is built once with the learned layer,
    and once without."""
    plain = _lines(Engine(models, smoothing=False, off=(TERMS, MEMORY)), pairs)
    yield "rules alone", [line.said(_cheapest) for line in plain]
    engine = Engine(models, off=(TERMS, MEMORY))
    lines = _lines(engine, pairs)
    for number, (name, _) in enumerate(STEPS, 1):
        off = [feature for _, features in STEPS[number:] for feature in features]
        decoder = Decoder.load(partial(paths.model, override=models), off)
        yield name, [line.said(partial(_decoded, decoder)) for line in lines]
    yield "oracle", [line.said(partial(oracle, detokenise=detokenise)) for line in lines]


def _lines(engine: Engine, pairs: Sequence[tuple[str, str]]) -> list[_Line]:
    lines = []
    for source, reference in pairs:
        found = [(s.start, s.end, t, engine.lattice(t)) for s, t in planned(engine, source) if t]
        lines.append(_Line(source, reference, tuple(each for each in found if each[3].edges)))
    return lines


def _cheapest(lattices: Sequence[Lattice], reference: str) -> list[tuple[Edge, ...]]:
    return [lattice.cheapest() for lattice in lattices]


def _decoded(decoder: Decoder, lattices: Sequence[Lattice], _: str) -> list[tuple[Edge, ...]]:
    return [decoder.decode(lattice)[0].edges for lattice in lattices]
