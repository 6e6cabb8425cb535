"""Numbers in figures, with or without an ending: 2019, 2019-imi, 50 %-imik, 7-it."""

import re

from rbmt.analyse.foreign import with_ending
from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading

_NUMBER = re.compile(r"(?P<root>[^\w]*\d.*?)(?:(?P<ending>[a-z]{2,}))?")
_LETTERED = re.compile(r"(?P<root>[^\w]*\d.*)[-–'’](?P<ending>[a-z]+|[A-Z]{2,})")
# 7a, 10km: a few letters that are no ending belong to the number.
_LONGEST_UNIT = 3


def number_readings(text: str, lookup: Lookup) -> list[Reading]:
    """A number is as sure as a word of the lexicon."""
    for pattern in (_LETTERED, _NUMBER):
        match = pattern.fullmatch(text)
        if match is None or not match["ending"]:
            continue
        if found := with_ending(match["root"], match["ending"].lower(), "Num", lookup):
            return found
    if (match := _NUMBER.fullmatch(text)) and len(match["ending"] or "") <= _LONGEST_UNIT:
        return [Reading(text, ("Num", "Abs", "Pl")), Reading(text, ("Num", "Abs", "Sg"), 0.1)]
    return []
