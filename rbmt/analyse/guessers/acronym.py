"""A stem in capitals, or one that a hyphen sets off: KNR, KNRmi, Nuuk-mut, EU-ministeri."""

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
    if ending and "-" in text and (last := lookup.sure(ending.lower())):
        compounds = [r for known in last if (r := _compound(root, ending, known))]
        return lookup.weigher.guessed(compounds, "Heur/Compound")
    if text.isupper():
        return lookup.weigher.guessed([Reading(text, ("Prop", "Abs", "Sg"))], "Heur/Acronym")
    return []


def _of_known(found: list[Reading], root: str, lookup: Lookup) -> list[Reading]:
    """Put the lexicon's analysis in place of a root that it knows: Naalakkersuisut-mi."""
    for known in sorted(lookup.sure(root.lower()), key=lambda r: (r.weight, r.root, r.tags)):
        if known.tags[-2:-1] == ("Abs",) and not root.isupper():
            found = [Reading(known.root, known.tags[:-3] + r.tags, r.weight) for r in found]
            break
    return lookup.weigher.guessed(found, "Heur/Acronym")


def _compound(first: str, last: str, known: Reading) -> Reading | None:
    """Sisimiut-Kangerlussuarmi inflects as its last word does."""
    at = next((i for i, tag in enumerate(known.tags) if tag in ("N", "Prop")), None)
    if at is None or (last[0].isupper() and at and "Prop" not in known.tags):
        return None
    if at:
        return Reading(f"{first}-{last}", known.tags[at:], known.weight)
    root = last[0] + known.root[1:] if last[0].lower() == known.root[0].lower() else known.root
    return Reading(f"{first}-{root}", known.tags, known.weight)
