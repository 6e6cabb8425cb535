"""A token's readings: from the lexicon if it has any, and otherwise from the first guesser."""

from functools import lru_cache
from pathlib import Path

from rbmt.analyse.guessers import GUESSERS, old_spelling, spelling
from rbmt.analyse.lookup import Extra, Lookup
from rbmt.analyse.numbers import number_readings
from rbmt.analyse.readings import best, is_guess
from rbmt.analyse.tables import read_tables, rows
from rbmt.cohort import Cohort, Kind, Reading, Token

# An analysis that comes this close to being implausible may be that of a misspelling.
_DOUBT = 3.0
# A guesser looks a word up once for each of its letters, so longer words get no guesses.
LONGEST_WORD = 70


class Analyser:
    """`grammars` is the grammars folder. `extra` gives the uncompiled entries that fit a word."""

    def __init__(self, fst: Path, grammars: Path, extra: Extra = lambda _: ()) -> None:
        tables = read_tables(grammars)
        self._lookup = Lookup(fst, tables, extra)
        self._marks = {
            mark: tuple(tags.split())
            for _, (tags, marks) in rows(tables.folder / "punctuation.tsv", 2)
            for mark in marks.split()
        }
        self._cached = lru_cache(maxsize=20_000)(self._readings)

    def analyse(self, token: Token) -> Cohort:
        """The token with its readings, the likeliest first. There is always one."""
        read = self._cached if len(token.text) <= LONGEST_WORD else self._readings
        return Cohort(token, read(token.text, token.kind))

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
        found = self._lookup.known(text.lower())
        sure = [r for r in found if not is_guess(r) and _fits_case(text, r)]
        if len(text) > LONGEST_WORD:
            return sure
        if sure:
            lightest = min(sure, key=lambda reading: reading.weight)
            if self._lookup.is_plausible(lightest, text, _DOUBT):
                return sure
            return spelling.second_opinion(text, lightest.weight, self._lookup) or sure
        if numbers := number_readings(text, self._lookup):
            return numbers
        for guess in GUESSERS:
            if found := guess(text, self._lookup):
                return found
        return []


def _fits_case(text: str, reading: Reading) -> bool:
    """A name needs its capital, unless an affix has made a common word of it."""
    if "Prop" not in reading.tags and "iProp" not in reading.tags:
        return True
    if reading.root.isupper() and len(reading.root) > 1:
        return text[:2].isupper() or not text[:2].isalpha()
    return not (text.islower() and reading.root[0].isupper() and "Prop" in reading.tags)
