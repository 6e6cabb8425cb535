"""Guessers for the words that the lexicon rejects. The first that gives a reading is believed."""

from collections.abc import Callable

from rbmt.analyse.guessers import (
    acronym,
    adapted,
    borrowed,
    case,
    compound,
    ending,
    hyphen,
    loan,
    old_spelling,
    spelling,
    stem,
    valency,
)
from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading

Guesser = Callable[[str, Lookup], list[Reading]]

GUESSERS: tuple[Guesser, ...] = (
    case.guess,
    hyphen.guess,
    valency.guess,
    old_spelling.guess,
    acronym.guess,
    compound.guess,
    borrowed.guess,
    spelling.guess,
    loan.guess,
    adapted.guess,
    stem.guess,
    ending.guess,
)

# For a word whose only analyses are far-fetched. Each is given the weight of the lightest.
SECOND_OPINIONS: tuple[Callable[[str, float, Lookup], list[Reading]], ...] = (
    case.second_opinion,
    spelling.second_opinion,
    borrowed.second_opinion,
    loan.second_opinion,
)
