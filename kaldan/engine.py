"""The two halves put together, one sentence at a time."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from kaldan import paths
from kaldan.lexicons import open_lexicon
from rbmt.generate.surface import render
from rbmt.lattice import Edge, Lattice
from rbmt.pipeline import Pipeline

if TYPE_CHECKING:
    from smoothing.decoder import Decoder

MOST_TOKENS = 90
"""A longer sentence is translated in pieces."""
LEARNED = "learned"


@dataclass(frozen=True)
class Candidate:
    """One translation of a sentence. A higher score is better."""

    text: str
    score: float
    features: Mapping[str, float] = field(default_factory=dict)
    edges: tuple[Edge, ...] = ()


class Engine:
    """`off` names features of the decoder to leave out, or `learned` for that lexicon layer."""

    def __init__(
        self, models: Path | None = None, smoothing: bool = True, off: Collection[str] = ()
    ) -> None:
        self.smoothing, self._off = smoothing, frozenset(off)
        self._locate = partial(paths.model, override=models)
        lexicon = open_lexicon(models, learned=smoothing and LEARNED not in off)
        self.pipeline = Pipeline(paths.GRAMMARS, paths.LEXICON, lexicon, self._locate)

    @cached_property
    def decoder(self) -> "Decoder":
        from smoothing.decoder import Decoder

        return Decoder.load(self._locate, self._off)

    def spans(self, paragraph: str) -> Iterator[tuple[int, int]]:
        """Where each sentence is. One that is too long is cut, at a mark if it has one."""
        tokeniser = self.pipeline.tokeniser
        for start, end in tokeniser.sentences(paragraph):
            if end - start <= MOST_TOKENS:
                yield start, end
                continue
            tokens = tokeniser.tokens(paragraph[start:end])
            first = 0
            while len(tokens) - first > MOST_TOKENS:
                late = range(first + MOST_TOKENS - 1, first + MOST_TOKENS // 3, -1)
                last = next((i for i in late if tokens[i].text in (",", ";", ":")), late[0])
                yield start + tokens[first].start, start + tokens[last].end
                first = last + 1
            yield start + (tokens[first].start if first else 0), end

    def lattice(self, sentence: str) -> Lattice:
        tokens = self.pipeline.tokeniser.tokens(sentence)
        return self.pipeline.lattice(tokens) if tokens else Lattice((), 0)

    def candidates(self, sentence: str, n: int = 1) -> list[Candidate]:
        """Up to `n` different translations of one sentence, the best first."""
        return self.decode(self.lattice(sentence), sentence, n)

    def decode(self, lattice: Lattice, sentence: str, n: int = 1) -> list[Candidate]:
        if not lattice.edges:
            return [Candidate(sentence, 0.0)]
        if self.smoothing:
            found = self.decoder.decode(lattice, n)
            return [
                Candidate(render(h.edges, sentence), h.score, h.features, h.edges) for h in found
            ]
        paths = [lattice.cheapest()] if n == 1 else lattice.cheapest_few(n)
        return [Candidate(render(p, sentence), -sum(e.cost for e in p), {}, p) for p in paths]
