"""sacreBLEU's chrF, as counts that add up over sentences, with each reference prepared once."""

from collections import Counter
from collections.abc import Sequence

ORDER = 6
_BETA_SQUARED = 4


def grams(letters: str) -> list[Counter[str]]:
    return [
        Counter([letters[start : start + size] for start in range(len(letters) - size + 1)])
        for size in range(1, ORDER + 1)
    ]


class Reference:
    def __init__(self, text: str) -> None:
        self.letters = "".join(text.split())
        self.grams = grams(self.letters)

    def counts(self, text: str) -> list[int]:
        """For each order: the n-grams of `text`, those of the reference, and those of both."""
        found = []
        for ours, theirs in zip(grams("".join(text.split())), self.grams, strict=True):
            shared = ours.keys() & theirs.keys()
            both = sum(map(min, map(ours.__getitem__, shared), map(theirs.__getitem__, shared)))
            found += [ours.total() if theirs else 0, theirs.total(), both]
        return found


def chrf(counts: Sequence[float]) -> float:
    orders = [counts[i : i + 3] for i in range(0, 3 * ORDER, 3) if counts[i] and counts[i + 1]]
    precision = sum(both / ours for ours, _, both in orders)
    recall = sum(both / theirs for _, theirs, both in orders)
    if not precision:
        return 0.0
    harmonic = (1 + _BETA_SQUARED) * precision * recall / (_BETA_SQUARED * precision + recall)
    return 100 * harmonic / len(orders)
