"""Trying each fix on the corrected sentence and on the memory, and offering those that help."""

from collections.abc import Iterator
from dataclasses import dataclass

from rapidfuzz.distance import Indel

from kaldan import memory, terms, vocabulary
from kaldan.corrections.changes import changes, traced, words
from kaldan.corrections.fixes import Fix, Kind, Sentence, fixes
from kaldan.engine import Engine
from kaldan.errors import KaldanError, reported
from kaldan.memory.store import checked
from kaldan.terms import Draft, Saved, Term
from rbmt.analyse.stems import onsets
from rbmt.lexicon.text import parse_entry

MOST_PREVIEWED = 30
"""Of the sentences in the memory that may hold the word, the newest so many are tried."""
_MOST_FIXES = 12


@dataclass(frozen=True, slots=True)
class Effect:
    """How our translation of a sentence in the memory would change."""

    source: str
    saved: str
    before: str
    after: str
    gain: int
    """How many words closer to the saved Danish it comes. Negative if it moves away."""


@dataclass(frozen=True, slots=True)
class Proposal:
    """A term that brings our translation closer to a correction."""

    kind: Kind
    term: Term
    assumed: tuple[str, ...]
    result: str
    """Our translation of the corrected sentence, with the term."""
    effects: tuple[Effect, ...]

    @property
    def summary(self) -> str:
        return self.term.summary

    @property
    def harms(self) -> bool:
        return any(effect.gain < 0 for effect in self.effects)


def propose(source: str, corrected: str, engine: Engine) -> list[Proposal]:
    """The fixes for a correction. Of those for one word, the first is advised. Stores nothing."""
    unit = checked(source, corrected)
    with reported():
        trial = _Trial(unit, engine)
        found: dict[Term, Proposal] = {}
        for alternatives in trial.fixes():
            tried = [(fix, p) for fix in alternatives if (p := trial.best(fix))]
            # A word that we know in two senses needs a condition to choose, and no new meaning.
            tried.sort(key=lambda pair: (pair[1].harms, pair[0].is_choice))
            found |= {p.term: p for _, p in tried if p.term not in found}
        return list(found.values())


def accept(proposal: Proposal, engine: Engine) -> Saved:
    """The same as adding `proposal.term`."""
    return terms.add(proposal.term, engine.pipeline)


class _Trial:
    def __init__(self, unit: memory.Unit, engine: Engine) -> None:
        self._unit, self._engine = unit, engine.trying(())
        self._before = {unit.source: _translated(unit.source, self._engine)}
        self._others = [other for other in reversed(memory.listed()) if other.source != unit.source]

    def fixes(self) -> Iterator[list[Fix]]:
        """The fixes for each Greenlandic word."""
        pipeline, source = self._engine.pipeline, self._unit.source
        by_word: dict[str, list[Fix]] = {}
        ours = [source[start:end] for start, end in self._engine.spans(source)]
        target = self._unit.target
        theirs = [target[start:end] for start, end in self._engine.spans(target)]
        if len(ours) != len(theirs) or len(ours) == 1:
            theirs = [target] * len(ours)
        for text, corrected in zip(ours, theirs, strict=True):
            edges = self._engine.candidates(text)[0].edges
            tokens = tuple(pipeline.tokeniser.tokens(text))
            tree = self._engine.stages(text).get("merge")
            if tree and (said := traced(edges, tree)):
                for change in changes(said, corrected, pipeline.danish):
                    for fix in fixes(change, Sentence(tokens, tree, said, pipeline)):
                        if sum(map(len, by_word.values())) < _MOST_FIXES:
                            by_word.setdefault(fix.terms[0].greenlandic, []).append(fix)
        yield from by_word.values()

    def best(self, fix: Fix) -> Proposal | None:
        """The most general of its terms that does no harm, or else the narrowest that helps."""
        found = None
        for term in fix.terms:
            found = self._tried(fix.kind, term) or found
            if found and not found.harms:
                break
        return found

    def _tried(self, kind: Kind, term: Term) -> Proposal | None:
        try:
            draft = terms.draft(term, self._engine.pipeline)
        except KaldanError:
            return None
        engine = self._engine.trying(draft.entries)
        own = self._effect(self._unit, engine)
        # The models may also rearrange what was right, which is no fault of the term.
        wanted = {*words(own.saved.lower())} - {*words(own.before.lower())}
        wanted -= {*vocabulary.words("grammatical")}
        if own.gain <= 0 and wanted.isdisjoint(words(own.after.lower())):
            return None
        effects = (self._effect(unit, engine) for unit in self._holding(draft))
        changed = tuple(effect for effect in effects if effect.after != effect.before)
        return Proposal(kind, draft.term, draft.assumed, own.after, changed)

    def _holding(self, draft: Draft) -> list[memory.Unit]:
        entries = [parse_entry(text, "user:0", "user") for text in draft.entries]
        beginnings = tuple({onset for entry in entries for onset in onsets(entry)})
        found = []
        for unit in self._others:
            if any(word.startswith(beginnings) for word in words(unit.source.lower())):
                found.append(unit)
                if len(found) == MOST_PREVIEWED:
                    break
        return found

    def _effect(self, unit: memory.Unit, engine: Engine) -> Effect:
        if unit.source not in self._before:
            self._before[unit.source] = _translated(unit.source, self._engine)
        before, after = self._before[unit.source], _translated(unit.source, engine)
        gain = _distance(before, unit.target) - _distance(after, unit.target)
        return Effect(unit.source, unit.target, before, after, gain)


def _translated(text: str, engine: Engine) -> str:
    parts, position = [], 0
    for start, end in engine.spans(text):
        parts += [text[position:start], engine.candidates(text[start:end])[0].text]
        position = end
    return "".join(parts) + text[position:]


def _distance(ours: str, theirs: str) -> int:
    """The words that one has and the other lacks, counted once whole and once by their start.

    So the right word in the wrong form or place is better than the wrong word.
    """
    a, b = (sorted(words(text.lower())) for text in (ours, theirs))
    starts = Indel.distance([word[:4] for word in a], [word[:4] for word in b])
    return Indel.distance(a, b) + starts
