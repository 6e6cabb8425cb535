"""The metrics. Each has counts for a line and a score for summed counts, so it can be resampled."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from sacrebleu.metrics.base import Metric as SacreMetric
from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF
from sacrebleu.metrics.ter import TER
from sacrebleu.tokenizers.tokenizer_13a import Tokenizer13a

Counts = NDArray[np.float64]
"""A row for each line."""

_tokenise: Callable[[str], str] = Tokenizer13a()  # type: ignore[no-untyped-call]


@dataclass(frozen=True)
class Metric:
    name: str
    higher_is_better: bool
    counts: Callable[[Sequence[str], Sequence[str]], Counts]
    """From translations and their references."""
    score: Callable[[Sequence[float]], float]
    signature: Callable[[], str]


def _sacrebleu(name: str, metric: SacreMetric, higher_is_better: bool) -> Metric:
    # These two methods are what sacreBLEU's own significance tests resample.
    def counts(lines: Sequence[str], references: Sequence[str]) -> Counts:
        return np.array(metric._extract_corpus_statistics(lines, [references]), dtype=np.float64)

    def score(sums: Sequence[float]) -> float:
        return float(metric._compute_score_from_stats(list(sums)).score)

    return Metric(name, higher_is_better, counts, score, lambda: str(metric.get_signature()))


def _error_rate(name: str, errors: Callable[[list[str], list[str]], int]) -> Metric:
    def counts(lines: Sequence[str], references: Sequence[str]) -> Counts:
        pairs = zip(map(words, lines), map(words, references), strict=True)
        return np.array([(errors(said, meant), len(meant)) for said, meant in pairs], np.float64)

    def score(sums: Sequence[float]) -> float:
        return 100 * sums[0] / max(sums[1], 1)

    return Metric(name, False, counts, score, lambda: "nrefs:1|case:lc|tok:13a")


def words(line: str) -> list[str]:
    return _tokenise(line.lower()).split()


def word_errors(said: list[str], meant: list[str]) -> int:
    """The fewest insertions, deletions and substitutions that turn one into the other."""
    row = list(range(len(meant) + 1))
    for number, word in enumerate(said, 1):
        above, row = row, [number]
        for place, other in enumerate(meant):
            row.append(min(row[-1] + 1, above[place + 1] + 1, above[place] + (word != other)))
    return row[-1]


def bag_errors(said: list[str], meant: list[str]) -> int:
    """The same, if word order is free."""
    return max(len(said), len(meant)) - (Counter(said) & Counter(meant)).total()


def chrf() -> Metric:
    return _sacrebleu("chrF", CHRF(), True)


def bleu() -> Metric:
    return _sacrebleu("BLEU", BLEU(force=True), True)


def every_metric() -> tuple[Metric, ...]:
    return (
        chrf(),
        bleu(),
        _sacrebleu("TER", TER(), False),
        _error_rate("WER", word_errors),
        _error_rate("PER", bag_errors),
    )
