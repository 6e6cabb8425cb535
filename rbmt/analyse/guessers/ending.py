"""The ending alone, on a word of which nothing else is understood."""

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.readings import best
from rbmt.analyse.roots import unknown_roots
from rbmt.cohort import Reading

_LONGEST_ENDING = 12
_PER_LETTER = 0.5
_MOST = 4


def guess(text: str, lookup: Lookup) -> list[Reading]:
    word = text.lower()
    found = best(
        Reading(r.root, r.tags, r.weight + _PER_LETTER * len(r.root))
        for r in unknown_roots(word, len(word) - _LONGEST_ENDING, len(word), lookup)
        if not any(tag.startswith("Der/") for tag in r.tags)
    )[:_MOST]
    return lookup.weigher.guessed(found, "Heur/Ending", -found[0].weight) if found else []
