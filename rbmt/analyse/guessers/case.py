"""A name without its capital: nuummi."""

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.readings import is_guess
from rbmt.cohort import Reading


def guess(text: str, lookup: Lookup) -> list[Reading]:
    names = [reading for reading in lookup.known(text.lower()) if not is_guess(reading)]
    return lookup.weigher.guessed(names, "Heur/Case")
