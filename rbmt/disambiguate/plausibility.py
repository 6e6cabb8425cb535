"""The filter before the grammars: prefer readings with few parts that we can translate."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from rbmt.cohort import Cohort, Reading, morphemes
from rbmt.disambiguate import names
from rbmt.disambiguate.costs import Costs
from rbmt.disambiguate.describe import TERM_HEAD, TERM_PART, describe
from rbmt.disambiguate.frequency import Frequencies
from rbmt.lexicon.match import segment
from rbmt.lexicon.store import Lexicon

_PER_SEGMENT = 1.5
_PER_UNTRANSLATABLE = 2.0
_PER_SURPRISE = 0.35
_HOPELESS = 8.0
_RANKS = (("Freq/best", 0.0, 0.25), ("Freq/low", 2.0, _HOPELESS), ("Freq/rare", 4.5, _HOPELESS))
"""The tags of readings that are so much worse than the best one."""
_MOST_READINGS = 12

_Readings = tuple[Reading, ...]
_Words = tuple[str, ...]


class Plausibility:
    """Weighs, describes and thins out the readings of each word."""

    def __init__(self, lexicon: Lexicon, costs: Costs, frequencies: Frequencies | None) -> None:
        self._lexicon = lexicon
        self._costs = costs
        self._frequencies = frequencies
        self._terms = lru_cache(maxsize=5_000)(self._find_terms)
        self._ranked = lru_cache(maxsize=5_000)(self._rank)

    def filter(self, cohorts: Sequence[Cohort]) -> list[Cohort]:
        """The sentence with its best readings first. The best of each word weighs nothing."""
        words = tuple(cohort.token.text.lower() for cohort in cohorts)
        tokens = [cohort.token for cohort in cohorts]
        kept: list[_Readings] = []
        for at, cohort in enumerate(cohorts):
            terms = self._terms(cohort.readings)
            before = next((t for t in terms if _stands(t, at, words, kept)), ())
            is_titled = cohort.token.text.istitle()
            readings = self._ranked(cohort.readings, before, cohort.token.kind, is_titled)
            if is_titled:
                readings = _named(readings, names.is_inner(tokens, at), cohort.token.context.names)
            if before and TERM_HEAD in readings[0].tags:
                readings = tuple(r for r in readings if TERM_HEAD in r.tags)
                first = at - len(before)
                if words[first] != before[0]:
                    kept[first] = _leaning(words[first], before[0], kept[first])
                    tokens[first] = replace(tokens[first], in_term=before[0])
                kept[first:] = map(_in_term, kept[first:])
            kept.append(readings)
        return [Cohort(token, readings) for token, readings in zip(tokens, kept, strict=True)]

    def _find_terms(self, readings: _Readings) -> tuple[_Words, ...]:
        """The words that would make a multi-word term of one of the readings, longest first."""
        keys = set()
        for reading in readings:
            root, *affixes = (part.name for part in morphemes(reading.root, reading.tags))
            keys |= {(root.lower(), *affixes[:length]) for length in range(len(affixes) + 1)}
        terms = {entry.preceding for key in keys for entry in self._lexicon.lookup(key)} - {()}
        return tuple(sorted(terms, key=lambda words: (-len(words), words)))

    def _rank(self, readings: _Readings, before: _Words, kind: str, is_titled: bool) -> _Readings:
        readings += tuple(self._postpositions(readings, before))
        readings += tuple(names.namesakes(readings, self._lexicon)) if is_titled else ()
        weighed = sorted((self._weigh(r, before, kind) for r in readings), key=lambda r: r.weight)
        ranked = []
        for reading in weighed[:_MOST_READINGS]:
            worse = reading.weight - weighed[0].weight
            if worse < _HOPELESS:
                rank = tuple(tag for tag, least, most in _RANKS if least <= worse < most)
                ranked.append(Reading(reading.root, reading.tags + rank, worse, reading.trace))
        return tuple(ranked)

    def _postpositions(self, readings: _Readings, before: _Words) -> Iterator[Reading]:
        """The analyser calls a particle an adverb, even if it can also follow a noun."""
        for reading in readings:
            if reading.tags[:1] == ("Adv",):
                entries = self._lexicon.lookup((reading.root.lower(),))
                if {"Adv", "Post"} <= {e.word_class for e in entries if e.preceding == before}:
                    yield replace(reading, tags=("Post", *reading.tags[1:]))

    def _weigh(self, reading: Reading, before: _Words, kind: str) -> Reading:
        segments = segment(reading, self._lexicon, before)
        tags = reading.tags + tuple(tag for tag in describe(segments) if tag not in reading.tags)
        if kind != "word":
            tags += (f"Kind/{kind}",)
        weight = reading.weight + self._costs.of((*tags, f'"{reading.root}"'))
        weight += sum(_PER_SEGMENT + _PER_UNTRANSLATABLE * (not s.entries) for s in segments)
        if self._frequencies:
            weight += _PER_SURPRISE * self._frequencies.surprise(reading)
        return Reading(reading.root, tags, weight, reading.trace)


def _stands(term: _Words, at: int, words: _Words, kept: Sequence[_Readings]) -> bool:
    """Whether these words stand before position `at`. The first may carry an enclitic."""
    first = at - len(term)
    if first < 0 or words[first + 1 : at] != term[1:]:
        return False
    return not term or words[first] == term[0] or bool(_leaning(words[first], term[0], kept[first]))


def _leaning(word: str, bare: str, readings: _Readings) -> _Readings:
    """The readings of `word` as `bare` with an enclitic, which may have changed its last letter."""
    if not word.startswith(bare[:-1]):
        return ()
    enclitic = word[len(bare) :].upper()
    return tuple(r for r in readings if morphemes(r.root, r.tags)[-1].name == enclitic)


def _named(readings: _Readings, is_inner: bool, known: frozenset[str]) -> _Readings:
    """Tag what the capitals say: of this word's place, and of its name in the paragraph."""
    return tuple(
        replace(r, tags=r.tags + ("Cap/inner",) * is_inner + ("Cap/name",) * (r.root in known))
        for r in readings
    )


def _in_term(readings: _Readings) -> _Readings:
    return tuple(
        r if TERM_PART in r.tags else Reading(r.root, (*r.tags, TERM_PART), r.weight, r.trace)
        for r in readings
    )
