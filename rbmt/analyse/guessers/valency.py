"""A verb that the lexicon has as intransitive, used with an object."""

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.readings import is_guess
from rbmt.cohort import Reading

# A misspelling is likelier than a missing valency followed by rare affixes.
_CAUTION = 2.0


def guess(text: str, lookup: Lookup) -> list[Reading]:
    return [
        r
        for r in lookup.known(text.lower())
        if is_guess(r) and lookup.is_plausible(r, text, _CAUTION)
    ]
