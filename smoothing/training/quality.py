"""What tuning aims at: chrF and BLEU together, at about the length of the reference."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from sacrebleu.tokenizers.tokenizer_13a import Tokenizer13a

from smoothing import chrf

_BLEU_ORDER = 4
_BLEU_SHARE = 0.7
# Tight, since text of other kinds comes out a few percent longer than the tuning text.
_LENGTH_SLACK = 2.0
_LENGTH_PENALTY = 0.5
_tokenise = Tokenizer13a()  # type: ignore[no-untyped-call]


def _word_grams(text: str) -> list[Counter[tuple[str, ...]]]:
    words = _tokenise(text).split()
    return [
        Counter(zip(*(words[start:] for start in range(size)), strict=False))
        for size in range(1, _BLEU_ORDER + 1)
    ]


class Target:
    """A reference translation. The counts of its candidates add up over the lines of a text."""

    def __init__(self, reference: str) -> None:
        self._letters = chrf.Reference(reference)
        self._words = _word_grams(reference)
        self._length = len(reference)

    def counts(self, text: str) -> list[int]:
        found = self._letters.counts(text)
        for ours, theirs in zip(_word_grams(text), self._words, strict=True):
            found += [ours.total(), (ours & theirs).total()]
        return [*found, self._words[0].total(), len(text), self._length]


@dataclass(frozen=True)
class Quality:
    chrf: float
    bleu: float
    length_percent: float

    @classmethod
    def of(cls, counts: Sequence[float]) -> "Quality":
        *words, wanted, length, wanted_length = counts[3 * chrf.ORDER :]
        # An order without a match counts as half a match, so that a short text still ranks.
        precisions = [max(words[i + 1], 0.5) / max(words[i], 1) for i in range(0, len(words), 2)]
        brevity = math.exp(min(0.0, 1 - wanted / max(words[0], 1)))
        bleu = 100 * brevity * math.prod(precisions) ** (1 / _BLEU_ORDER)
        return cls(chrf.chrf(counts), bleu, 100 * length / max(wanted_length, 1))

    @property
    def mix(self) -> float:
        return self.chrf + _BLEU_SHARE * self.bleu

    @property
    def objective(self) -> float:
        """The mix, less a penalty for length, since chrF alone rewards saying too much."""
        excess = max(0.0, abs(self.length_percent - 100) - _LENGTH_SLACK)
        return self.mix - _LENGTH_PENALTY * excess
