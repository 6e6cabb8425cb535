"""From the transducer's output to weighted readings."""

import re
import sys
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from rbmt.analyse.stems import END, PERSON, PLURAL
from rbmt.analyse.tables import Tables
from rbmt.analyse.transducer import BEAM, INSIDE, Analysis
from rbmt.cohort import Reading

MOST_READINGS = 24
# Of two entries that spell the same stem, the one with fewer parts goes first.
_INSIDE_ENTRY = 0.01

_CASES = "Abs|Rel|Lok|Trm|Ins|Abl|Via|Aeq"
_CASE_LAST = re.compile(rf"\+(\d?(?:Sg|Pl))((?:\+\d..Poss)?)\+({_CASES})\b")
_CLASSES = "N|Prop|Num|Pron|Adv|Conj|Interj"
_WORD_CLASS = re.compile(rf"\+(?:V|{_CLASSES})\b")
_INFLECTION = re.compile(rf"(?<![^+])(?=(?:{_CLASSES}|{_CASES}|Nom|Akk|\d?(?:Sg|Pl)(?:Poss)?)\+)")
_WEIGHT_ONLY = ("Rare", "Kind/")
# Nuummi and 2019-imi are locatives, never "his own Nuuk".
_NOT_ON_NAMES = frozenset({"1SgPoss", "2SgPoss", "2PlPoss", "4SgPoss", "4PlPoss"})
_VALENCY = "+Heur/Valency"
_LISTED = re.compile(r"(?=\+(?:Pron|Adv|Interj|N)\b)")
# The passive is the one affix NIQAR.
_SPLIT_PASSIVE = re.compile(r"\+Gram/TV\+NIQ\+Der/vn\+QAR\+")


class Weigher:
    """The costs in the tables."""

    def __init__(self, tables: Tables) -> None:
        self._costs = tables.costs
        self._affixes = {a.symbol: a for uses in tables.affixes.values() for a in uses}

    def meaning(self, symbol: str) -> Analysis:
        """What a symbol of the transducer's output adds to a weight, and to an analysis."""
        if affix := self._affixes.get(symbol):
            return affix.cost, f"+{affix.name}+{affix.derivation}"
        sign, tag = symbol[:1], symbol[1:]
        if tag.startswith(_WEIGHT_ONLY):
            return self._costs.get(tag, 0.0), ""
        if sign == INSIDE:
            return _INSIDE_ENTRY * tag.startswith("Der/"), f"+{tag}"
        return self._costs.get(tag, 0.0), symbol

    def guessed(self, readings: Iterable[Reading], tag: str, cost: float = 0.0) -> list[Reading]:
        """Mark readings as guesses."""
        cost += self._costs.get(tag, 0.0)
        return [
            replace(r, tags=r.tags + (tag,) * (tag not in r.tags), weight=round(r.weight + cost, 2))
            for r in readings
        ]


def readings(analyses: Iterable[Analysis]) -> list[Reading]:
    """The analyses that the lexicon allows, with their tags in the usual order."""
    return [reading for weight, text in analyses if (reading := _reading(text, weight))]


def _reading(text: str, weight: float) -> Reading | None:
    entry, found, rest = text.partition(f"+{END}")
    if not found:
        # A word that lexc lists is its own entry up to its word class.
        entry, rest = _LISTED.split(text, maxsplit=1)
    elif _SPLIT_PASSIVE.search(entry[-8:] + rest):
        return None
    root, _, inside = entry.partition("+")
    outside = _outside(rest)
    if outside is None:
        return None
    return Reading(root, _in_order(f"{inside}+{outside}".strip("+")), round(weight, 2))


@lru_cache(maxsize=5_000)
def _outside(rest: str) -> str | None:
    """What follows the entry: its word class goes on the ending, which must suit its number."""
    word_class, *tags = _CASE_LAST.sub(_case_first, rest).split("+")
    if tags[:1] == [PLURAL]:
        del tags[0]
        if tags[0] == "N" and tags[2] == "Sg":
            return None
    elif tags[:1] == [PERSON]:
        del tags[0]
        if tags[0] == "N" and (tags[2] == "Pl" or "Poss" in "".join(tags[3:4])):
            return None
    if word_class[1:] not in ("", "N"):
        if tags[0] == "N" and word_class != "/Pron" and not _NOT_ON_NAMES.isdisjoint(tags[:4]):
            return None
        tags[: tags[0] == "N"] = [word_class[1:]]
    return "+".join(tags)


def _case_first(match: re.Match[str]) -> str:
    return f"+{match[3]}+{match[1]}{match[2]}"


def best(readings: Iterable[Reading]) -> tuple[Reading, ...]:
    """The lightest readings, each once, in an order that depends on nothing else."""
    kept: dict[tuple[str, tuple[str, ...]], Reading] = {}
    for reading in sorted(readings, key=lambda r: (r.weight, r.root, r.tags)):
        kept.setdefault((reading.root, reading.tags), reading)
    ranked = list(kept.values())[:MOST_READINGS]
    return tuple(reading for reading in ranked if reading.weight <= ranked[0].weight + BEAM)


def is_guess(reading: Reading) -> bool:
    return "?" in reading.tags or "Heur/" in " ".join(reading.tags)


def _in_order(text: str) -> tuple[str, ...]:
    """Mark inflection before an affix as inner, and put the mark of a guess last."""
    inner, found, outer = text.rpartition("+Der/")
    # An affix on a particle or a case form is followed by no word class, and leaves it what it was.
    if found and _WORD_CLASS.search(outer):
        text = _INFLECTION.sub("i", inner) + found + outer
    if _VALENCY in text:
        text = text.replace(f"Gram/IV{_VALENCY}", "Gram/TV") + _VALENCY
    return tuple(map(sys.intern, text.split("+")))
