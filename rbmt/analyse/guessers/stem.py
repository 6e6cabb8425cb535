"""An unknown stem with known affixes and a known ending."""

from rbmt.analyse.guessers import loan
from rbmt.analyse.lookup import Lookup
from rbmt.analyse.readings import best
from rbmt.analyse.roots import unknown_roots
from rbmt.cohort import Reading

LONGEST_ROOT = 14
# A letter of the root costs enough that a common affix is cut off, and a rare one is not.
_PER_LETTER = 0.55
_MOST = 6


def guess(text: str, lookup: Lookup) -> list[Reading]:
    if not lookup.looks("native", text):
        return []
    found = best(
        Reading(r.root, r.tags, r.weight + _PER_LETTER * len(r.root))
        for r in unknown_roots(text.lower(), 2, LONGEST_ROOT, lookup)
    )[:_MOST]
    guesses = lookup.weigher.guessed(found, "Heur/Stem", -found[0].weight) if found else []
    # With a capital, it may be a Greenlandic name, or only the first word of a sentence.
    if text.istitle() and (len(text) <= LONGEST_ROOT or not guesses):
        guesses += loan.readings(text, lookup)
    return guesses
