"""The two halves put together, one sentence at a time."""

import copy
import threading
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kaldan import lexicons, memory, paths
from kaldan.errors import KaldanError, reported
from kaldan.links import Link, link
from kaldan.memory.store import Span
from kaldan.text import layout
from rbmt.cohort import ALONE, Context, Token
from rbmt.generate.surface import render
from rbmt.lattice import Edge, Lattice
from rbmt.pipeline import Pipeline
from rbmt.tokenise.languages import Language

if TYPE_CHECKING:
    from smoothing.decoder import Decoder

MOST_TOKENS = 90
"""A longer sentence is translated in pieces."""
LEARNED = "learned"
MEMORY = "memory"
TERMS = "terms"
# A paragraph is tokenised this many characters at a time, so that memory does not grow with it.
_WINDOW = 20_000


@dataclass(frozen=True)
class Candidate:
    """One translation of a sentence. A higher score is better."""

    text: str
    score: float
    features: Mapping[str, float] = field(default_factory=dict)
    edges: tuple[Edge, ...] = ()
    links: tuple[Link, ...] = ()
    from_memory: bool = False
    context: Context | None = None
    """What the next sentence of the paragraph knows, if this one has changed it."""


class Engine:
    """`off` names features of the decoder to leave out, or `learned`, `terms` or `memory`."""

    def __init__(
        self, models: Path | None = None, smoothing: bool = True, off: Collection[str] = ()
    ) -> None:
        self.smoothing, self._off = smoothing, frozenset(off)
        self._locate = partial(paths.model, override=models)
        self._open = partial(
            lexicons.open_lexicon, models, smoothing and LEARNED not in off, TERMS not in off
        )
        self._revision = lexicons.revision(TERMS not in off)
        self.pipeline = Pipeline(paths.GRAMMARS, paths.LEXICON, self._open(), self._locate)
        self._lock, self._loaded = threading.RLock(), False

    @cached_property
    def decoder(self) -> "Decoder":
        from smoothing.decoder import Decoder

        return Decoder.load(self._locate, self._off)

    def spans(self, paragraph: str) -> Iterator[tuple[int, int]]:
        """Where each sentence is. Bullets, numbering and emoji lie between the spans."""
        for start, end in layout.cells(paragraph, self.pipeline.tokeniser.is_counted):
            while start < end:
                stop = min(end, start + _WINDOW)
                found = [(start + a, start + b) for a, b in self._pieces(paragraph[start:stop])]
                # The window may have cut its last sentence, which then opens the next window.
                start = found.pop()[0] if stop < end and len(found) > 1 else stop
                spans = (layout.trimmed(paragraph, *span) for span in found)
                yield from ((a, b) for a, b in spans if a < b)

    def language(self, sentence: str) -> Language:
        return self.pipeline.tokeniser.language(sentence)

    def context(self, sentences: Sequence[str]) -> Context:
        """What the first of a paragraph's sentences knows: the names that the others use."""
        if len(sentences) < 2:
            return ALONE
        with self._lock:
            self.refresh()
            self.load()
            tokens = map(self.pipeline.tokeniser.tokens, sentences)
            return Context(frozenset(name for each in tokens for name in self.pipeline.names(each)))

    def candidates(self, sentence: str, n: int = 1, context: Context = ALONE) -> list[Candidate]:
        """Up to `n` different translations of one sentence, the best first.

        Every format, and every way to run, translates through this method.
        """
        if MEMORY not in self._off and (saved := memory.exact(sentence)):
            return [Candidate(saved, 0.0, from_memory=True)]
        with self._lock:
            if not (stages := self.stages(sentence, context)):
                return [Candidate(sentence, 0.0)]
            found = self.decode(stages["lattice"], sentence, n)
            context = self.pipeline.teller.after(stages["transfer"], context)
        cohorts = stages["parse"].cohorts
        return [replace(c, links=link(c.edges, sentence, cohorts), context=context) for c in found]

    def lattice(self, sentence: str) -> Lattice:
        lattice: Lattice = self.stages(sentence).get("lattice", Lattice((), 0))
        return lattice

    def stages(self, sentence: str, context: Context = ALONE) -> dict[str, Any]:
        """The output of each stage of the pipeline. A sentence without letters has none."""
        tokens = self.pipeline.tokeniser.tokens(sentence)
        if not any(map(_has_letters, tokens)):
            return {}
        if context != ALONE:
            tokens = tuple(replace(token, context=context) for token in tokens)
        with self._lock:
            self.refresh()
            self.load()
            return dict(self.pipeline.steps(tokens))

    def remembered(self, paragraph: str, spans: Sequence[Span]) -> dict[Span, bool]:
        """The spans, joined where the memory has several as one, and whether it has each."""
        if MEMORY in self._off:
            return dict.fromkeys(spans, False)
        return memory.covering(paragraph, spans)

    def refresh(self) -> None:
        """Take up terms and dictionaries that have changed, in this process or another."""
        with self._lock:
            if (revision := lexicons.revision(TERMS not in self._off)) != self._revision:
                self.pipeline, self._revision = self.pipeline.with_lexicon(self._open()), revision

    def trying(self, entries: Sequence[str]) -> "Engine":
        """An engine that has these entries among the user's terms, and ignores the memory."""
        self.load()
        with self._lock:
            self.refresh()
            other = copy.copy(self)
        other._off, other._open = self._off | {MEMORY}, partial(self._open, trial=entries)
        if entries:
            other.pipeline = self.pipeline.with_lexicon(other._open())
        return other

    def decode(self, lattice: Lattice, sentence: str, n: int = 1) -> list[Candidate]:
        if not lattice.edges:
            return [Candidate(sentence, 0.0)]
        if self.smoothing:
            with self._lock:
                found = self.decoder.decode(lattice, n)
            return [
                Candidate(render(h.edges, sentence), h.score, h.features, h.edges) for h in found
            ]
        paths = [lattice.cheapest()] if n == 1 else lattice.cheapest_few(n)
        return [Candidate(render(p, sentence), -sum(e.cost for e in p), {}, p) for p in paths]

    def load(self) -> None:
        """Load every stage and model now. A failure here is fatal, unlike one in a sentence."""
        if self._loaded:
            return
        try:
            with self._lock, reported():
                self.decode(self.pipeline.lattice([Token("1", 0, 1, "number")]), "1")
        except (KaldanError, BrokenPipeError):
            raise
        except Exception as error:
            raise KaldanError(f"a model or grammar is damaged: {error!r}") from error
        self._loaded = True

    def _pieces(self, text: str) -> Iterator[tuple[int, int]]:
        """The sentences of `text`. One that is too long is cut, at a mark if it has one."""
        tokeniser = self.pipeline.tokeniser
        for start, end in tokeniser.sentences(text):
            if end - start <= MOST_TOKENS:
                yield start, end
                continue
            tokens = tokeniser.tokens(text[start:end])
            first = 0
            while len(tokens) - first > MOST_TOKENS:
                late = range(first + MOST_TOKENS - 1, first + MOST_TOKENS // 3, -1)
                last = next((i for i in late if tokens[i].text in (",", ";", ":")), late[0])
                yield start + tokens[first].start, start + tokens[last].end
                first = last + 1
            yield start + (tokens[first].start if first else 0), end


def _has_letters(token: Token) -> bool:
    return token.kind in ("word", "number") and any(map(str.isalpha, token.text))
