"""A name without its capital: nuummi."""

import re
from dataclasses import replace

from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading

# Nuuk-Paamiut: a capital after a hyphen begins another name, and never an affix.
SECOND_NAME = re.compile("-[A-ZÆØÅ][a-zæøå]")
_CLEAR_GAIN = 1.0
_BARE_NAME = ("Prop", "Abs", "Sg")
_SHORTEST_DERIVED = 6


def guess(text: str, lookup: Lookup) -> list[Reading]:
    if SECOND_NAME.search(text):
        return []
    names = [r for r in lookup.sure(text.lower()) if _is_likely(r, text, lookup)]
    return lookup.weigher.guessed(names, "Heur/Case")


def _is_likely(reading: Reading, text: str, lookup: Lookup) -> bool:
    """An acronym or a short name with affixes spells many an ordinary word: sinnartoorpoq."""
    is_short = reading.root.isupper() or len(reading.root) < _SHORTEST_DERIVED
    if is_short and "-" not in text and "iProp" in reading.tags:
        return False
    return lookup.is_plausible(reading, text[len(reading.root) :])


def second_opinion(text: str, weight: float, lookup: Lookup) -> list[Reading]:
    """Read sisimiuni as the town, and not as "those who live in dens"."""
    if weight <= _CLEAR_GAIN or not text.islower():
        return []
    names = [r for r in guess(text, lookup) if "Prop" in r.tags and not r.root.isupper()]
    return names if any(r.weight + _CLEAR_GAIN <= weight for r in names) else []


def fitting(text: str, lookup: Lookup) -> list[Reading]:
    """The lexicon's readings that suit the capitals of the text."""
    found = []
    for reading in lookup.sure(text.lower()):
        root = reading.root
        if "-" in text and "-" not in root and not _is_ending(text, reading, lookup):
            continue
        # Only an ending turns the e of a name into i: Miki is not Mike.
        if reading.tags == _BARE_NAME and root[:-1] == text[:-1] and root != text:
            continue
        if "Prop" not in reading.tags and "iProp" not in reading.tags:
            found.append(reading)
        elif root.isupper() and len(root) > 1:
            found += [reading] * (text[:2].isupper() or not text[:2].isalpha())
        elif not (text.islower() and root[0].isupper()):
            found.append(reading)
        elif lookup.looks("placed tags", " ".join(reading.tags), exactly=True):
            # An affix may make a common word of a place: nuummioq.
            weight = reading.weight + lookup.tables.costs["Kind/Uncapitalised"]
            found.append(replace(reading, weight=weight))
    return _names_first(found, lookup) if text[:1].isupper() else found


def _names_first(found: list[Reading], lookup: Lookup) -> list[Reading]:
    """With a capital, a name goes before a common word that happens to be spelt like it."""
    costs = lookup.tables.costs
    names = {r.root.lower() for r in found if "Prop" in r.tags and r.weight < costs["Kind/Name"]}
    if not names:
        return found
    return [
        reading
        if "Prop" in reading.tags
        else replace(
            reading,
            weight=reading.weight
            + costs["Kind/Namesake" if reading.root in names else "Kind/Name"],
        )
        for reading in found
    ]


def _is_ending(text: str, reading: Reading, lookup: Lookup) -> bool:
    """Whether what follows a hyphen is likelier an ending than a word of its own."""
    return not SECOND_NAME.search(text) and lookup.is_plausible(reading, text.partition("-")[2])
