"""A linear model of how official a sentence is, by the beginnings and ends of its words."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rbmt.stored import json_model
from rbmt.tree import Word

FORMAT = 1
OFFICIAL = "Official"
_STEM, _LONG_STEM, _ENDING = 5, 9, 6


def cues(words: Iterable[str]) -> set[str]:
    """What the model sees of a sentence. Capitals and marks say more of a corpus than of style."""
    kept = [word.lower() for word in words if word.isalpha() or word == "§"]
    return {
        cue for w in kept for cue in (f"{w[:_STEM]}-", f"{w[:_LONG_STEM]}-", f"-{w[-_ENDING:]}")
    }


@dataclass(frozen=True, slots=True)
class Register:
    bias: float
    weights: Mapping[str, float]

    @classmethod
    def load(cls, path: Path) -> "Register":
        with json_model(path, FORMAT, "register") as model:
            weights = {cue: float(weight) for cue, weight in model["weights"].items()}
            return cls(float(model["bias"]), weights)

    def dumps(self) -> str:
        """The stored form."""
        model = {"format": FORMAT, "bias": self.bias, "weights": self.weights}
        return json.dumps(model, ensure_ascii=False, sort_keys=True, separators=(",", ":")) + "\n"

    def is_official(self, words: Iterable[str]) -> bool:
        return self.bias + sum(self.weights.get(cue, 0.0) for cue in sorted(cues(words))) > 0

    def mark(self, words: Sequence[Word]) -> Sequence[Word]:
        """Tag every node of an official sentence."""
        if not self.is_official(word.token.text for word in words):
            return words
        return tuple(map(_marked, words))


def _marked(word: Word) -> Word:
    analyses = (
        replace(a, nodes=tuple(n._replace(tags=n.tags | {OFFICIAL}) for n in a.nodes))
        for a in word.analyses
    )
    enclitics = tuple(node._replace(tags=node.tags | {OFFICIAL}) for node in word.enclitics)
    return replace(word, analyses=tuple(analyses), enclitics=enclitics)
