"""A Danish noun or verb with Greenlandic affixes: tomaatit, uploaderneqartoq."""

from collections.abc import Iterator

from rbmt.analyse.foreign import with_root
from rbmt.analyse.guessers import loan
from rbmt.analyse.lookup import Lookup
from rbmt.analyse.stems import END, Stem
from rbmt.analyse.tables import read_rewrites
from rbmt.cohort import Reading
from rbmt.generate.danish import Danish

_SHORTEST_ROOT = 4
# A Greenlandic word can begin like a short or a rare Danish one by chance.
_SHORTEST_NATIVE = 5
_FAMILIAR = 3
_MOST_CHANGES = 3
_DEAREST = 1.5
_DEAREST_NATIVE = 0.7
_HEAVIEST_NATIVE = 3.0
_PER_LETTER = 0.4
_MOST = 6
# How much lighter the loan must be to replace an analysis of the word as a Greenlandic one.
_CLEAR_GAIN = 4.0


def guess(text: str, lookup: Lookup) -> list[Reading]:
    word = text.lower()
    if lookup.danish is None or not word.isalpha() or len(word) != len(text) or text.isupper():
        return []
    found = sorted(_cuts(word, lookup.danish, lookup), key=lambda r: (r.weight, r.root, r.tags))
    if not found or (lookup.danish.is_noun(word) and not lookup.looks("native", word)):
        return []
    loans = [Reading(r.root, r.tags, r.weight - found[0].weight) for r in found[:_MOST]]
    loans = lookup.weigher.guessed(loans, "Heur/Danish")
    return loans + loan.readings(text, lookup) if text[0].isupper() else loans


def second_opinion(text: str, weight: float, lookup: Lookup) -> list[Reading]:
    return guess(text, lookup) if weight >= _CLEAR_GAIN + _HEAVIEST_NATIVE else []


def _cuts(word: str, danish: Danish, lookup: Lookup) -> Iterator[Reading]:
    for end in range(_SHORTEST_ROOT, len(word) + 1):
        root, rest = word[:end], word[end:]
        if not lookup.looks("ending", rest):
            continue
        is_native = not lookup.looks("foreign letters", root)
        if is_native and end < _SHORTEST_NATIVE:
            continue
        for reading, cost in _loans(word, root, is_native, danish, lookup):
            limit = _HEAVIEST_NATIVE if is_native else float("inf")
            if reading.weight + cost <= limit and lookup.is_plausible(reading, rest):
                yield Reading(reading.root, reading.tags, reading.weight + cost - _PER_LETTER * end)


def _loans(
    word: str, root: str, is_native: bool, danish: Danish, lookup: Lookup
) -> Iterator[tuple[Reading, float]]:
    """The readings of `word` with a Danish lemma for `root`, and what its spelling costs."""
    for spelt, cost in _spellings(root, _DEAREST_NATIVE if is_native else _DEAREST, lookup):
        is_familiar = danish.frequency(spelt) >= _FAMILIAR
        if (is_familiar or (not is_native and cost < _DEAREST / 2)) and danish.is_noun(spelt):
            yield from ((r, cost) for r in with_root(word, root, spelt, "N", lookup))
            break
    for verb in _verbs(root, lookup):
        if danish.is_verb(verb) or (not is_native and lookup.looks("loan verb", verb)):
            for valency, to in (("IV", "IVStem"), ("TV", "TV")):
                stem = Stem(f"{root[:-1]}·r", verb, (f"Gram/{valency}", END), to)
                readings = lookup.inflected(word, stem)
                yield from ((r, 0.0) for r in readings if "Gram/Refl" not in r.tags)
            break


def _verbs(root: str, lookup: Lookup) -> list[str]:
    """The infinitives that a verb's stem may be made from."""
    rules = read_rewrites(lookup.tables.folder / "loan-verbs.tsv")
    return [rule.pattern.sub(rule.replacement, root) for rule in rules if rule.pattern.search(root)]


def _spellings(root: str, dearest: float, lookup: Lookup) -> list[tuple[str, float]]:
    """The root as it stands, then its other spellings, the likeliest first."""
    rules = read_rewrites(lookup.tables.folder / "loan-spelling.tsv")
    costs = newest = {root: 0.0}
    for _ in range(_MOST_CHANGES):
        changed = [
            (cost + rule.cost, f"{word[: match.start()]}{new}{word[match.end() :]}")
            for word, cost in newest.items()
            for rule in rules
            if cost + rule.cost <= dearest
            for match in rule.pattern.finditer(word)
            for new in match.expand(rule.replacement).split("|")
        ]
        newest = {word: cost for cost, word in sorted(changed, reverse=True) if word not in costs}
        costs = costs | newest
    return sorted(costs.items(), key=lambda pair: (pair[1], pair[0]))
