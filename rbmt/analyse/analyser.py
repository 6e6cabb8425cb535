"""A token's readings: from the lexicon if it has any, and otherwise from the first guesser."""

import copy
from functools import lru_cache
from pathlib import Path

from rbmt.analyse.guessers import GUESSERS, SECOND_OPINIONS, acronym, case, old_spelling, spelling
from rbmt.analyse.lookup import Extra, Lookup
from rbmt.analyse.numbers import number_readings
from rbmt.analyse.readings import best
from rbmt.analyse.tables import read_tables, rows
from rbmt.cohort import Cohort, Kind, Reading, Token
from rbmt.generate.danish import Danish

# Most guessers look a word up once for each letter, so a longer word gets only its ending.
LONGEST_WORD = 70
_CACHED = 10_000


class Analyser:
    """`grammars` is the grammars folder. `extra` gives the uncompiled entries that fit a word.

    With `danish`, a loan gets its Danish lemma for a root.
    """

    def __init__(
        self, fst: Path, grammars: Path, extra: Extra = lambda _: (), danish: Danish | None = None
    ) -> None:
        self.tables = tables = read_tables(grammars)
        self._lookup = Lookup(fst, tables, extra, danish)
        self._marks = {
            mark: tuple(tags.split())
            for _, (tags, marks) in rows(tables.folder / "punctuation.tsv", 2)
            for mark in marks.split()
        }
        self._cached = lru_cache(maxsize=_CACHED)(self._readings)

    def with_extra(self, extra: Extra) -> "Analyser":
        """The analyser for other uncompiled entries, without loading the transducer again."""
        other = copy.copy(self)
        other._lookup = self._lookup.with_extra(extra)
        other._cached = lru_cache(maxsize=_CACHED)(other._readings)
        return other

    def analyse(self, token: Token) -> Cohort:
        """The token with its readings, the likeliest first. There is always one."""
        read = self._cached if len(token.text) <= LONGEST_WORD else self._readings
        return Cohort(token, read(token.text, token.kind))

    def known(self, text: str) -> tuple[Reading, ...]:
        """The readings that the lexicon gives a word. No guesser is asked."""
        return best(case.fitting(text, self._lookup))

    def suggestions(self, text: str) -> list[str]:
        """The known words that may have been meant by `text`, the likeliest first."""
        if len(text) > LONGEST_WORD:
            return []
        word = text.lower()
        plain = [w for w in (word.replace("-", ""),) if w != word and self._lookup.sure(w)]
        corrected = [w for _, _, w in spelling.corrections(text, self._lookup, float("inf"))]
        return list(dict.fromkeys(plain + old_spelling.modernised(text, self._lookup) + corrected))

    def _readings(self, text: str, kind: Kind) -> tuple[Reading, ...]:
        found: list[Reading] = []
        if kind == "verbatim":
            name = Reading(text, ("Prop", "Abs", "Sg"))
            found = self._lookup.weigher.guessed([name], "Heur/Verbatim")
        elif kind == "punctuation":
            found = [Reading(text, self._marks.get(text) or self._marks.get(text[:1], ("PUNCT",)))]
        elif text:
            found = self._word(text)
        return best(found) or (Reading(text, ("?",)),)

    def _word(self, text: str) -> list[Reading]:
        sure = case.fitting(text, self._lookup)
        if len(text) > LONGEST_WORD:
            return sure or acronym.guess(text, self._lookup)
        if sure:
            lightest = min(reading.weight for reading in sure)
            opinions = (opinion(text, lightest, self._lookup) for opinion in SECOND_OPINIONS)
            return next(filter(None, opinions), sure)
        if numbers := number_readings(text, self._lookup):
            return numbers
        for guess in GUESSERS:
            if found := guess(text, self._lookup):
                return found
        return []
