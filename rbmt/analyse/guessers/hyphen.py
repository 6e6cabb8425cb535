"""A hyphen left by a line break: pin-nguarput."""

from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading


def guess(text: str, lookup: Lookup) -> list[Reading]:
    # After capitals, the hyphen belongs to an acronym.
    if "-" not in text.strip("-") or (text.partition("-")[0].isupper() and not text.isupper()):
        return []
    return lookup.weigher.guessed(lookup.sure(text.lower().replace("-", "")), "Heur/Hyphen")
