"""Confidence intervals and significance by paired bootstrap resampling of the lines."""

from dataclasses import dataclass

import numpy as np

from kaldan.evaluation.metrics import Counts, Metric

SAMPLES = 1000
SEED = 12345


@dataclass(frozen=True)
class Estimate:
    """A score, and its 95 % confidence interval."""

    score: float
    low: float
    high: float


@dataclass(frozen=True)
class Contrast:
    metric: str
    higher_is_better: bool
    a: Estimate
    b: Estimate
    difference: Estimate
    """B less A."""
    p: float
    """The chance of a difference this large, in either direction, between equal systems."""
    signature: str

    @property
    def better(self) -> str:
        """`A` or `B`, or nothing if the difference may be chance."""
        if self.p >= 0.05:
            return ""
        return "B" if (self.difference.score > 0) == self.higher_is_better else "A"


def contrast(
    metric: Metric, a: Counts, b: Counts, samples: int = SAMPLES, seed: int = SEED
) -> Contrast:
    """Both systems are scored on the same resampled test sets."""
    generator, lines = np.random.default_rng(seed), len(a)
    resampled = np.empty((samples, 2))
    for sample in range(samples):
        drawn = np.bincount(generator.integers(lines, size=lines), minlength=lines)
        resampled[sample] = [metric.score((drawn @ counts).tolist()) for counts in (a, b)]
    of_a, of_b = (metric.score(counts.sum(axis=0).tolist()) for counts in (a, b))
    differences = resampled[:, 1] - resampled[:, 0]
    # Shifted to a mean of zero, the resampled differences are those of two equal systems.
    as_large = np.abs(differences - differences.mean()) >= abs(of_b - of_a) - 1e-9
    # One line is resampled as itself every time, which shows nothing.
    p = (int(as_large.sum()) + 1) / (samples + 1) if lines > 1 else 1.0
    return Contrast(
        metric.name,
        metric.higher_is_better,
        _estimate(of_a, resampled[:, 0]),
        _estimate(of_b, resampled[:, 1]),
        _estimate(of_b - of_a, differences),
        p,
        metric.signature(),
    )


def _estimate(score: float, resampled: Counts) -> Estimate:
    low, high = np.percentile(resampled, [2.5, 97.5])
    return Estimate(score, float(low), float(high))
