"""New Danish lemmas from old: compounds, and the nouns of verbs."""

from functools import cached_property
from pathlib import Path

from rbmt.generate.morphology import Morphology, read_map, read_words
from rbmt.generate.paradigms import Lookup
from rbmt.generate.rules import MISSING

# A second noun for the same verb must be at least this share of the first.
_RIVAL = 0.1
_LONGEST_WORD = 80


class Formation:
    """`words` is the folder of the Danish lexicon."""

    def __init__(self, words: Path, morphology: Morphology, lookup: Lookup) -> None:
        self._words = words
        self._morphology = morphology
        self._lookup = lookup

    def compound(self, first: str, last: str) -> str:
        """The compound as the corpus has it, or else with the usual link of its first part."""
        if not first or not last or first.endswith("-"):
            return first + last
        if not last[0].islower() or len(first) > _LONGEST_WORD:
            return f"{first}-{last}"
        links = self._morphology.links
        usual = links.by_ending(first).forms[0]
        if first.istitle() and not links.is_written(first) and not links.knows(first.lower()):
            return f"{first}-{last}"
        if not usual.endswith("-"):
            usual = links.inflect(first).forms[0]
        others = (links.rules.first(name, first) for name in links.rules.names)
        candidates = [usual + last, *(forms[0] + last for forms in others if forms)]
        return max(candidates, key=lambda word: self._noun_count(word.lower()))

    def action_nouns(self, words: tuple[str, ...]) -> tuple[str, ...]:
        return self._nouns("action", self._actions, words)

    def agent_nouns(self, words: tuple[str, ...]) -> tuple[str, ...]:
        return self._nouns("agent", self._agents, words)

    @cached_property
    def _actions(self) -> dict[str, tuple[str, ...]]:
        return read_map(self._words / "action-nouns.txt", 2, None)

    @cached_property
    def _agents(self) -> dict[str, tuple[str, ...]]:
        return read_map(self._words / "agent-nouns.txt", 2, None)

    @cached_property
    def _silent(self) -> frozenset[str]:
        return read_words(self._words / "silent-particles.txt")

    def _nouns(
        self, rule: str, listed: dict[str, tuple[str, ...]], words: tuple[str, ...]
    ) -> tuple[str, ...]:
        if given := listed.get("_".join(words)):
            return tuple(noun for noun in given if noun != MISSING)
        if not words:
            return ()
        verb, *rest = words
        derived = [noun for (noun,) in self._morphology.endings.every(rule, verb)]
        if not rest:
            return self._attested(derived)
        if rest[-1] in self._silent:
            return self._nouns(rule, listed, words[:-1])
        # The noun has the particle or the object first, as the prefixed verb has.
        first = "".join(rest)
        if first + verb in listed:
            return self._nouns(rule, listed, (first + verb,))
        return self._attested([self.compound(first, n) for n in (*derived, *listed.get(verb, ()))])

    def _attested(self, nouns: list[str]) -> tuple[str, ...]:
        counts = {noun: self._noun_count(noun) for noun in nouns}
        least = max(1, _RIVAL * max(counts.values(), default=0))
        return tuple(sorted((n for n in counts if counts[n] >= least), key=lambda n: -counts[n]))

    def _noun_count(self, word: str) -> int:
        facts = self._lookup(word)
        return facts.count if facts.noun else 0
