"""The unknown roots that a word could have, found through the template stems."""

from collections.abc import Iterator

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.readings import readings
from rbmt.analyse.stems import END, VOWELS, lowered
from rbmt.cohort import Reading

# The stem classes that an unknown root is tried in, with the tags that it then has.
_CLASSES = (
    ("Weak", f"+{END}/N"),
    ("Strong", f"+{END}/N"),
    ("IVStem", f"+Gram/IV+{END}"),
    ("TV", f"+Gram/TV+{END}"),
)


def unknown_roots(word: str, first: int, last: int, lookup: Lookup) -> Iterator[Reading]:
    """The readings whose root has its last vowel between two positions of the word."""
    for cut in range(max(first, 1), min(last, len(word))):
        if word[cut] not in VOWELS or word[cut - 1] in VOWELS:
            continue
        for continuation, tags in _CLASSES:
            for tail, rests in lookup.tails(word[cut:], continuation).items():
                if lookup.looks(f"{continuation} tail", tail, exactly=True):
                    root = word[:cut] + lowered(tail)
                    analyses = ((w, tags + rest) for w, rest in rests if "Heur/" not in rest)
                    for reading in readings(analyses):
                        if "Gram/Refl" not in reading.tags:
                            yield Reading(root, reading.tags, reading.weight)
