"""A misspelt word, corrected by the confusions that writers really make: najungaqarpunga."""

from collections.abc import Iterator
from functools import lru_cache

from rbmt.analyse.guessers.case import fitting
from rbmt.analyse.lookup import Lookup
from rbmt.analyse.tables import Rewrite, read_rewrites
from rbmt.cohort import Reading

# A correction up to this cost is a common confusion. Above it, it is a slip of the finger.
_COMMON = 1.0
# A word that needs a slip, or looks foreign, may well be right, so its correction must be lighter.
_DOUBT = 1.5
_SHORTEST = 4
_SHORTEST_FOR_SLIPS = 7
_SHORTEST_FOREIGN = 9
# How much lighter a corrected word must be to replace an analysis of the word as it stands.
_CLEAR_GAIN = 3.0
_USUAL_PER_LETTER = 0.22


def guess(text: str, lookup: Lookup) -> list[Reading]:
    for _, cost, word in corrections(text, lookup, _dearest(text, lookup))[:1]:
        return lookup.weigher.guessed(_readings(word, text, lookup), "Heur/Spell", cost)
    return []


def second_opinion(text: str, weight: float, lookup: Lookup) -> list[Reading]:
    """Correct a word whose only analyses, from `weight` up, string rare affixes together."""
    if weight < max(_CLEAR_GAIN, _USUAL_PER_LETTER * len(text)):
        return []
    dearest = min(_COMMON, _dearest(text, lookup), weight - _CLEAR_GAIN)
    for score, cost, word in corrections(text, lookup, dearest)[:1]:
        if score + _CLEAR_GAIN <= weight:
            return lookup.weigher.guessed(_readings(word, text, lookup), "Heur/Spell", cost)
    return []


def corrections(text: str, lookup: Lookup, dearest: float) -> list[tuple[float, float, str]]:
    """The score, the cost and the spelling of each correction, the best first."""
    word = text.lower()
    rules = read_rewrites(lookup.tables.folder / "confusions.tsv")
    native = not lookup.looks("foreign", word)
    found: list[tuple[float, float, str]] = []
    tried = {word}
    for candidate, cost in _candidates(word, rules, dearest):
        if found and cost > min(min(found)[0], min(found)[1] + _COMMON):
            break
        if candidate in tried or (
            native and cost > _COMMON and not lookup.looks("native", candidate)
        ):
            continue
        tried.add(candidate)
        doubt = _DOUBT * (
            cost > _COMMON or not native or (text.istitle() and len(text) < _SHORTEST_FOREIGN)
        )
        weights = [
            reading.weight
            for reading in _readings(candidate, text, lookup)
            if lookup.is_plausible(reading, word, cost + doubt)
            and _keeps_polarity(reading, word, lookup)
        ]
        if weights:
            found.append((cost + min(weights), cost, candidate))
    return sorted(found)


def _readings(candidate: str, text: str, lookup: Lookup) -> list[Reading]:
    return fitting(candidate if text.islower() else candidate.capitalize(), lookup)


def _keeps_polarity(reading: Reading, word: str, lookup: Lookup) -> bool:
    if lookup.looks("negative tags", " ".join(reading.tags), exactly=True):
        return lookup.looks("maybe negative", word)
    return not lookup.looks("surely negative", word) or lookup.looks(
        "surely negative", reading.root
    )


def _dearest(text: str, lookup: Lookup) -> float:
    """The most that a correction may cost. Names and Danish words are left alone."""
    if len(text) < _SHORTEST or not text.isalpha():
        return -1.0
    if lookup.looks("foreign", text):
        inflected = len(text) >= _SHORTEST_FOREIGN and lookup.looks("inflected", text)
        return _COMMON if inflected and text.islower() else -1.0
    if text.istitle() and len(text) < _SHORTEST_FOREIGN:
        return _COMMON / 2 if len(text) >= _SHORTEST_FOR_SLIPS else -1.0
    return _COMMON if len(text) < _SHORTEST_FOR_SLIPS else float("inf")


def _candidates(
    word: str, rules: tuple[Rewrite, ...], dearest: float
) -> Iterator[tuple[str, float]]:
    for rule in _by_cost(rules):
        if rule.cost > dearest:
            return
        for replacement in rule.replacement.split("|"):
            matches = list(rule.pattern.finditer(word))
            for match in matches:
                new = match.expand(replacement) if "\\" in replacement else replacement
                yield word[: match.start()] + new + word[match.end() :], rule.cost
            if len(matches) > 1 and rule.cost < _COMMON / 2:
                # Whoever makes the commonest mistakes makes them throughout.
                yield rule.pattern.sub(replacement, word), rule.cost


@lru_cache(maxsize=4)
def _by_cost(rules: tuple[Rewrite, ...]) -> list[Rewrite]:
    return sorted(rules, key=lambda rule: rule.cost)
