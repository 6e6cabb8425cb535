"""A verb that the lexicon has as intransitive, used with an object."""

from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading


def guess(text: str, lookup: Lookup) -> list[Reading]:
    return [r for r in lookup.known(text.lower()) if lookup.is_plausible(r, text)]
