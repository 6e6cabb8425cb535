"""A name without its capital: nuummi."""

from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading


def guess(text: str, lookup: Lookup) -> list[Reading]:
    return lookup.weigher.guessed(lookup.sure(text.lower()), "Heur/Case")
