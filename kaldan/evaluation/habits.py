"""The words that a system uses much more, or much less, than the references do."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

_WORD = re.compile(r"[^\W\d_]+")
_MOST = 8
# The difference, in standard deviations, below which a habit may be chance.
_LEAST_STRENGTH = 2.0


@dataclass(frozen=True)
class Habit:
    """How often a word stands in each system's output, and in the references."""

    word: str
    a: int
    b: int
    references: int

    @property
    def strength(self) -> float:
        """Of B's habit. It is negative for a word that B neglects."""
        return (self.b - self.references) / float((self.b + self.references) ** 0.5)


def habits(a: Iterable[str], b: Iterable[str], references: Iterable[str]) -> dict[str, list[Habit]]:
    """B's strongest habits in each direction."""
    in_a, in_b, meant = (Counter(_WORD.findall(" ".join(t).lower())) for t in (a, b, references))
    found = [Habit(word, in_a[word], in_b[word], meant[word]) for word in in_b | meant]
    found.sort(key=lambda habit: (-abs(habit.strength), habit.word))
    return {
        "overused": [habit for habit in found if habit.strength > _LEAST_STRENGTH][:_MOST],
        "underused": [habit for habit in found if habit.strength < -_LEAST_STRENGTH][:_MOST],
    }
