"""A name or a Danish word, with or without an ending: Trumpip, rapportimi, whistleblower."""

from collections.abc import Iterator

from rbmt.analyse.guessers.case import fitting
from rbmt.analyse.lookup import Lookup
from rbmt.analyse.stems import END, Stem, shapes
from rbmt.cohort import Reading

_SHORTEST_ROOT = 3
# Trumpip is Trump with an ending before it is Trumpi with one.
_PER_LETTER = 0.4
_ODD_ON_A_NAME = 2.0
_UNLIKELY = 3.0
_MOST = 5
_FAR_FETCHED = 1.5
_FAR_FETCHED_PER_LETTER = 0.6


def guess(text: str, lookup: Lookup) -> list[Reading]:
    if not any(map(str.isalpha, text)) or (
        lookup.looks("native", text) and not lookup.looks("foreign", text)
    ):
        return []
    if text.islower() and not lookup.looks("foreign", text) and text.isalpha():
        return []
    return readings(text, lookup)


def second_opinion(text: str, weight: float, lookup: Lookup) -> list[Reading]:
    """Offer a name beside what rare affixes make of a short word with a capital."""
    if not text.istitle() or weight <= _FAR_FETCHED + _FAR_FETCHED_PER_LETTER * len(text):
        return []
    return readings(text, lookup) + fitting(text, lookup)


def readings(text: str, lookup: Lookup) -> list[Reading]:
    """The word as a root of its own, and as each shorter root that leaves a likely ending."""
    word_class = "N" if text[0].islower() else "Prop"
    cut = sorted(_cuts(text, word_class, lookup), key=lambda r: (r.weight, r.root, r.tags))[:_MOST]
    lightest = cut[0].weight if cut else 0.0
    inflected = lookup.looks("inflected", text) and not lookup.looks("uninflected", text)
    if text.islower() and text.endswith(tuple(_link(lookup))):
        inflected = not lookup.looks("uninflected", text)
    whole = Reading(text, (word_class, "Abs", "Sg"), _UNLIKELY * bool(inflected and cut))
    found = [Reading(r.root, r.tags, r.weight - lightest) for r in cut] if inflected else []
    return lookup.weigher.guessed(
        [whole, *found], "Heur/Loan" if word_class == "N" else "Heur/Name"
    )


def _cuts(text: str, word_class: str, lookup: Lookup) -> Iterator[Reading]:
    word = text.lower()
    if len(word) != len(text):
        return
    for end in range(_SHORTEST_ROOT, len(word)):
        if not lookup.looks("ending", word[end:]):
            continue
        for form, to in shapes("foreign", word[:end], "-", lookup.tables):
            stem = Stem(form, text[:end], (f"{END}/{word_class}",), to)
            if not word.startswith(form[:-1]) or form.endswith("-"):
                continue
            for reading in lookup.inflected(word, stem):
                odd = (
                    word_class == "Prop"
                    and reading.tags[0] == "Prop"
                    and reading.tags[2:3] != ("Sg",)
                )
                odd = odd or (word_class == "Prop" and any("Poss" in tag for tag in reading.tags))
                weight = reading.weight + _PER_LETTER * end + _ODD_ON_A_NAME * odd
                yield Reading(reading.root, reading.tags, weight)


def _link(lookup: Lookup) -> list[str]:
    """The vowel that a root in a consonant takes."""
    return [form[1:] for form, to in shapes("foreign", "x", "-", lookup.tables) if form.isalpha()]
