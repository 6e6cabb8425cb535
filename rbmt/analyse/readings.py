"""From the transducer's output to weighted readings."""

import re
from collections.abc import Iterable
from dataclasses import replace

from rbmt.analyse.stems import END, PLURAL
from rbmt.analyse.tables import Tables
from rbmt.cohort import Reading

MOST_READINGS = 24
# A reading this much heavier than the best one is not offered.
_BEAM = 5.0
# Of two entries that spell the same stem, the one with fewer parts goes first.
_INSIDE_ENTRY = 0.01

_CASES = "Abs|Rel|Lok|Trm|Ins|Abl|Via|Aeq"
_CASE_LAST = re.compile(rf"\+(Sg|Pl)((?:\+\d..Poss)?)\+({_CASES})\b")
_INFLECTION = re.compile(rf"N|Prop|Num|Pron|Adv|Conj|Interj|{_CASES}|Nom|Akk|\d?(Sg|Pl)(Poss)?")
# The passive is the one affix NIQAR.
_SPLIT_PASSIVE = re.compile(r"\+Gram/TV(?:\+Entry)?\+NIQ\+Der/vn\+QAR\+")


class Weigher:
    """Turns analyses into readings, by the costs in the tables."""

    def __init__(self, tables: Tables) -> None:
        self._costs = tables.costs
        self._affixes: dict[tuple[str, str], float] = {}
        for name, uses in tables.affixes.items():
            for affix in uses:
                key = (name, affix.derivation)
                self._affixes[key] = min(affix.cost, self._affixes.get(key, affix.cost))

    def readings(self, analyses: Iterable[str]) -> list[Reading]:
        return [reading for text in set(analyses) if (reading := self._reading(text))]

    def guessed(self, readings: Iterable[Reading], tag: str, cost: float = 0.0) -> list[Reading]:
        """Mark readings as guesses."""
        cost += self._costs.get(tag, 0.0)
        return [
            replace(r, tags=r.tags + (tag,) * (tag not in r.tags), weight=round(r.weight + cost, 2))
            for r in readings
        ]

    def _reading(self, text: str) -> Reading | None:
        entry, found, rest = text.partition(f"+{END}")
        if not found:
            entry, rest = text.partition("+")[0], text[text.index("+") :]
        elif _SPLIT_PASSIVE.search(entry[-8:] + rest):
            return None
        root, *inside = entry.split("+")
        weight = _INSIDE_ENTRY * entry.count("+Der/") + self._costs["Rare"] * rest.count("+Rare")
        word_class, *outside = _CASE_LAST.sub(r"+\3+\1\2", rest.replace("+Rare", "")).split("+")
        if outside[:1] == [PLURAL]:
            del outside[0]
            if outside[0] == "N" and outside[2] == "Sg":
                return None
        if word_class[1:] not in ("", "N"):
            outside[: outside[0] == "N"] = [word_class[1:]]
        for tag, following in zip(outside, [*outside[1:], ""], strict=False):
            weight += self._affixes.get((tag, following)) or self._costs.get(tag, 0.0)
        return Reading(root, _in_order(inside + outside), round(weight, 2))


def best(readings: Iterable[Reading]) -> tuple[Reading, ...]:
    """The lightest readings, each once, in an order that depends on nothing else."""
    kept: dict[tuple[str, tuple[str, ...]], Reading] = {}
    for reading in sorted(readings, key=lambda r: (r.weight, r.root, r.tags)):
        kept.setdefault((reading.root, reading.tags), reading)
    ranked = list(kept.values())[:MOST_READINGS]
    return tuple(reading for reading in ranked if reading.weight <= ranked[0].weight + _BEAM)


def is_guess(reading: Reading) -> bool:
    return any(tag == "?" or tag.startswith("Heur/") for tag in reading.tags)


def _in_order(tags: list[str]) -> tuple[str, ...]:
    """Mark inflection before an affix as inner, and put the marks of a guess last."""
    last = max((i for i, tag in enumerate(tags) if tag.startswith("Der/")), default=0)
    if last and not any(map(_INFLECTION.fullmatch, tags[last:])) and "V" not in tags[last:]:
        # An affix on a particle or a case form leaves it what it was.
        last = 0
    tags[:last] = [f"i{tag}" if _INFLECTION.fullmatch(tag) else tag for tag in tags[:last]]
    if "Heur/Valency" in tags:
        at = tags.index("Heur/Valency")
        tags[at - 1 : at + 1] = ["Gram/TV"]
        tags.append("Heur/Valency")
    return tuple(tags)
