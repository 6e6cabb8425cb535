"""A name without its capital: nuummi."""

import re
from dataclasses import replace

from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading

# Nuuk-Paamiut: a capital after a hyphen begins another name, and never an affix.
SECOND_NAME = re.compile("-[A-ZÆØÅ][a-zæøå]")
_CLEAR_GAIN = 1.0


def guess(text: str, lookup: Lookup) -> list[Reading]:
    if SECOND_NAME.search(text):
        return []
    names = [r for r in lookup.sure(text.lower()) if lookup.is_plausible(r, text[len(r.root) :])]
    return lookup.weigher.guessed(names, "Heur/Case")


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
        if "Prop" not in reading.tags and "iProp" not in reading.tags:
            found.append(reading)
        elif root.isupper() and len(root) > 1:
            found += [reading] * (text[:2].isupper() or not text[:2].isalpha())
        elif not (text.islower() and root[0].isupper()):
            found.append(reading)
        elif "iProp" in reading.tags:
            # An affix may make a common word of a name: nuummioq.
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
