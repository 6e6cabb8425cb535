"""A hyphen left by a line break: pin-nguarput."""

from rbmt.analyse.foreign import with_ending
from rbmt.analyse.guessers.case import SECOND_NAME
from rbmt.analyse.lookup import Lookup
from rbmt.analyse.stems import VOWELS
from rbmt.cohort import Reading

_HEAVIEST_BESIDE_NAME = 3.0


def guess(text: str, lookup: Lookup) -> list[Reading]:
    # After capitals, the hyphen belongs to an acronym.
    if "-" not in text.strip("-") or (text.partition("-")[0].isupper() and not text.isupper()):
        return []
    # A symbol such as the m of m-inik is no syllable.
    if SECOND_NAME.search(text) or set(VOWELS).isdisjoint(text.lower().partition("-")[0]):
        return []
    found = [r for r in lookup.sure(text.lower().replace("-", "")) if lookup.is_plausible(r, text)]
    if text[0].isupper() and with_ending("", text.rpartition("-")[2], "Prop", lookup):
        # Kaali-mik is more likely a name with its ending than a far-fetched word.
        found = [reading for reading in found if reading.weight < _HEAVIEST_BESIDE_NAME]
    return lookup.weigher.guessed(found, "Heur/Hyphen")
