"""How often each morpheme or ending follows another within a word."""

import json
import math
from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

from rbmt.cohort import Reading, morphemes
from rbmt.stored import json_model

FORMAT = 1
_START = "^"
_TRUST = 8.0
"""How many observations of a morpheme weigh as much as the overall frequencies."""

_MOST_SURPRISE = 7.0
"""A morpheme that the text happens to lack is no worse than a rare one."""

Pairs = Mapping[str, Mapping[str, float]]


def units(reading: Reading) -> tuple[str, ...]:
    """The morphemes of a reading, with its word class and its case or mood.

    Number and person are left to the grammars: so many forms hide them that counts would only
    echo the first guess.
    """
    found = [_START]
    for at, part in enumerate(morphemes(reading.root, reading.tags)):
        found.append(part.name if at else part.name.lower())
        ending = [tag for tag in part.tags if tag.isalpha() and tag not in ("Sg", "Pl")]
        if ending:
            found.append(" ".join(ending))
    return tuple(found)


class Frequencies:
    """A bigram model over `units`."""

    def __init__(self, pairs: Pairs) -> None:
        self._pairs = pairs
        self._totals = {unit: sum(following.values()) for unit, following in pairs.items()}
        self._counts: dict[str, float] = {}
        for following in pairs.values():
            for unit, count in following.items():
                self._counts[unit] = self._counts.get(unit, 0.0) + count
        self._total = sum(self._totals.values()) + 1

    @classmethod
    def load(cls, path: Path) -> "Frequencies":
        with json_model(path, FORMAT, "readings") as model:
            if any(count <= 0 for row in model["pairs"].values() for count in row.values()):
                raise ValueError("a count is not positive")
            return cls(model["pairs"])

    def dumps(self) -> str:
        """The stored form."""
        model = {"format": FORMAT, "pairs": self._pairs}
        return json.dumps(model, ensure_ascii=False, sort_keys=True, separators=(",", ":")) + "\n"

    def surprise(self, reading: Reading) -> float:
        """The negative logarithm of the reading's probability."""
        total = 0.0
        for first, second in pairwise(units(reading)):
            overall = (self._counts.get(second, 0.0) + 1) / self._total
            seen = self._pairs.get(first, {}).get(second, 0.0)
            chance = (seen + _TRUST * overall) / (self._totals.get(first, 0.0) + _TRUST)
            total += min(-math.log(chance), _MOST_SURPRISE)
        return total
