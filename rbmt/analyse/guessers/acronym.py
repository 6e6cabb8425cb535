"""A stem in capitals, or one that a hyphen sets off: KNR, KNRmi, Nuuk-mut."""

import re

from rbmt.analyse.foreign import with_ending
from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading

_SET_OFF = re.compile(r"(?P<root>.*[^-])[-'’](?P<ending>[a-zA-Z]+)")
_CAPITALS = re.compile(r"(?P<root>.*[A-ZÆØÅ\d]{2}\.?)(?P<ending>[a-z]*)")
# A longer word in capitals is a heading, not an acronym.
_LONGEST = 7


def guess(text: str, lookup: Lookup) -> list[Reading]:
    match = _SET_OFF.fullmatch(text) or _CAPITALS.fullmatch(text)
    if match is None or (text.isupper() and text.isalpha() and len(text) > _LONGEST):
        return []
    root, ending = match["root"], match["ending"]
    if ending and not ending.istitle() and (len(ending) > 3 or not text.isupper()):
        inflected = with_ending(root, ending.lower(), "N" if root.islower() else "Prop", lookup)
        if found := [r for r in inflected if lookup.is_plausible(r, ending)]:
            return _of_known(found, root, lookup)
    if text.isupper() and not ("-" in text and lookup.sure(ending.lower())):
        return lookup.weigher.guessed([Reading(text, ("Prop", "Abs", "Sg"))], "Heur/Acronym")
    return []


def _of_known(found: list[Reading], root: str, lookup: Lookup) -> list[Reading]:
    """Put the lexicon's analysis in place of a root that it knows: Naalakkersuisut-mi."""
    for known in sorted(lookup.sure(root.lower()), key=lambda r: (r.weight, r.root, r.tags)):
        if known.tags[-2:-1] == ("Abs",) and not root.isupper():
            found = [Reading(known.root, known.tags[:-3] + r.tags, r.weight) for r in found]
            break
    return lookup.weigher.guessed(found, "Heur/Acronym")
