"""Guessers for the words that the lexicon rejects. The first that gives a reading is believed."""

from collections.abc import Callable

from rbmt.analyse.guessers import case
from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading

Guesser = Callable[[str, Lookup], list[Reading]]

GUESSERS: tuple[Guesser, ...] = (case.guess,)
