"""From counts of aligned translations to smoothed probabilities."""

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import TypeVar

Option = TypeVar("Option", bound=Hashable)

# Every translation starts with this count, so a few sightings cannot overrule the lexicographer.
_ADDED = 1.0
# A context starts with so many sightings, shared out as they are anywhere else.
_CONTEXT_PRIOR = 3.0
_LEAST_IN_CONTEXT = 2
_LEAST_LIFT = 1.3


def probabilities(counts: Mapping[Option, float]) -> tuple[dict[Option, float], float]:
    """The probability of each translation that was seen, and of one that was not."""
    total = sum(counts.values()) + _ADDED * (len(counts) + 1)
    return {option: (count + _ADDED) / total for option, count in counts.items()}, _ADDED / total


def lifts(anywhere: Mapping[Option, float], here: Counter[Option]) -> dict[Option, float]:
    """For each translation that a context favours, its odds against one that is unseen there,
    over the same odds anywhere."""
    found = {}
    total, seen = sum(anywhere.values()), sum(here.values())
    for option, count in here.items():
        usual = anywhere.get(option, 0.0) / total
        if count >= _LEAST_IN_CONTEXT and usual and count / seen > _LEAST_LIFT * usual:
            found[option] = 1 + count / (_CONTEXT_PRIOR * usual)
    return found
