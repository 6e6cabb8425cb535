"""The weight of each feature value, stored as JSON."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from smoothing.errors import ModelError

FILE = "weights.json"
FORMAT = 1
COST_KINDS = (
    "lexical", "preposition", "tense", "definiteness", "order", "structure", "reading", "analysis",
)  # fmt: skip
"""The kinds of rule cost on an edge."""


@dataclass(frozen=True)
class Weights:
    named: Mapping[str, float]
    default: float = 0.0
    """The weight of a name that is neither listed nor a kind of rule cost."""

    def of(self, name: str) -> float:
        return self.named.get(name, 1.0 if name in COST_KINDS else self.default)

    def to_json(self) -> str:
        named = {name: round(weight, 4) for name, weight in sorted(self.named.items())}
        stored = {"format": FORMAT, "default": self.default, "weights": named}
        return json.dumps(stored, indent=2) + "\n"


def read_weights(path: Path) -> Weights:
    if not path.is_file():
        raise ModelError(f"{path}: no such model")
    try:
        stored = json.loads(path.read_text("utf-8-sig"))
        if stored["format"] != FORMAT:
            raise ModelError(f"{path}: has weights format {stored['format']!r}, not {FORMAT}")
        named = {name: float(weight) for name, weight in stored["weights"].items()}
        weights = Weights(named, float(stored.get("default", 0)))
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError) as error:
        raise ModelError(f"{path}: damaged weights: {error!r}") from error
    if not all(map(math.isfinite, [weights.default, *named.values()])):
        raise ModelError(f"{path}: damaged weights: one is not a finite number")
    return weights
