"""Two words with a hyphen between them, which inflect as the last: EU-peqqussutai."""

from rbmt.analyse.guessers import borrowed, stem
from rbmt.analyse.guessers.case import fitting
from rbmt.analyse.lookup import Lookup
from rbmt.cohort import Reading


def guess(text: str, lookup: Lookup) -> list[Reading]:
    first, _, last = text.rpartition("-")
    if not first.strip("-") or not last.isalpha():
        return []
    known = fitting(last, lookup)
    if last.istitle():
        # Hansen-Qimmeq is a name, and no kind of dog.
        known = [reading for reading in known if {"Prop", "iProp"} & {*reading.tags}]
    else:
        known = [
            reading
            for reading in known
            if not reading.tags[0].startswith("Gram/") or "Der/vn" in reading.tags
        ]
        known = known or borrowed.guess(last, lookup) or stem.guess(last, lookup)
    found = [Reading(f"{first}-{r.root}", r.tags, r.weight) for r in known]
    return lookup.weigher.guessed(found, "Heur/Compound")
