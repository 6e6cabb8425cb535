"""Two systems on one test set: every metric, and every line."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass

from kaldan.evaluation.bootstrap import SAMPLES, SEED, Contrast, contrast
from kaldan.evaluation.habits import Habit, habits
from kaldan.evaluation.metrics import every_metric

FORMAT = 1


@dataclass(frozen=True)
class Output:
    name: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Row:
    number: int
    source: str
    reference: str
    a: str
    b: str
    chrf_a: float
    chrf_b: float

    @property
    def gain(self) -> float:
        return self.chrf_b - self.chrf_a


@dataclass(frozen=True)
class Comparison:
    test: str
    a: str
    b: str
    samples: int
    seed: int
    contrasts: tuple[Contrast, ...]
    rows: tuple[Row, ...]

    def length_percent(self) -> tuple[float, float]:
        """The characters of A and of B, against those of the references."""
        meant = sum(len(row.reference) for row in self.rows)
        a, b = sum(len(row.a) for row in self.rows), sum(len(row.b) for row in self.rows)
        return 100 * a / meant, 100 * b / meant

    def tally(self) -> dict[str, int]:
        """How many lines B has made better or worse by chrF, or left as good."""
        better = sum(row.gain > 0 for row in self.rows)
        worse = sum(row.gain < 0 for row in self.rows)
        return {"better": better, "worse": worse, "equal": len(self.rows) - better - worse}

    def habits(self) -> dict[str, list[Habit]]:
        rows = self.rows
        return habits((r.a for r in rows), (r.b for r in rows), (r.reference for r in rows))

    def to_json(self) -> str:
        record = {
            "format": FORMAT,
            "test": self.test,
            "a": self.a,
            "b": self.b,
            "samples": self.samples,
            "seed": self.seed,
            "metrics": {
                c.metric: {**asdict(c), "better": c.better or None} for c in self.contrasts
            },
            "length_percent": dict(zip("ab", self.length_percent(), strict=True)),
            "tally": self.tally(),
            "habits": {kind: list(map(asdict, own)) for kind, own in self.habits().items()},
            "lines": [asdict(row) for row in self.rows],
        }
        return json.dumps(record, indent=2, ensure_ascii=False)


def compare(
    test: str,
    pairs: Sequence[tuple[str, str]],
    a: Output,
    b: Output,
    samples: int = SAMPLES,
    seed: int = SEED,
) -> Comparison:
    references, metrics = [danish for _, danish in pairs], every_metric()
    counts = [[metric.counts(each.lines, references) for each in (a, b)] for metric in metrics]
    contrasts = tuple(
        contrast(metric, of_a, of_b, samples, seed)
        for metric, (of_a, of_b) in zip(metrics, counts, strict=True)
    )
    chrf_a, chrf_b = ([metrics[0].score(line) for line in each.tolist()] for each in counts[0])
    rows = tuple(
        Row(index + 1, *pair, a.lines[index], b.lines[index], chrf_a[index], chrf_b[index])
        for index, pair in enumerate(pairs)
    )
    return Comparison(test, a.name, b.name, samples, seed, contrasts, rows)
