"""A comparison as a table."""

from collections.abc import Sequence

from kaldan.evaluation.bootstrap import Contrast, Estimate
from kaldan.evaluation.comparison import Comparison

HEADINGS = ("metric", "A", "B", "B - A", "p", "better")


def cells(contrast: Contrast) -> tuple[str, ...]:
    return (
        contrast.metric,
        _interval(contrast.a),
        _interval(contrast.b),
        _interval(contrast.difference, "+"),
        f"{contrast.p:.3f}",
        contrast.better or "neither",
    )


def summary(comparison: Comparison) -> list[str]:
    tally, (a, b) = comparison.tally(), comparison.length_percent()
    return [
        f"By chrF, B is better on {tally['better']} lines, worse on {tally['worse']} "
        f"and equal on {tally['equal']}.",
        f"A has {a:.0f} % of the length of the references, and B has {b:.0f} %.",
        f"In brackets: 95 % intervals from {comparison.samples} paired resamplings. "
        "For TER, WER and PER, lower is better.",
    ]


def habit_rows(comparison: Comparison) -> list[list[tuple[str, ...]]]:
    """A table, with its headings, for each direction in which B has habits."""
    return [
        [
            (f"{kind} by B", "A", "B", "references"),
            *((h.word, str(h.a), str(h.b), str(h.references)) for h in own),
        ]
        for kind, own in comparison.habits().items()
        if own
    ]


def table(comparison: Comparison) -> str:
    head = [f"{comparison.test}: {len(comparison.rows)} lines"]
    head += [f"A: {comparison.a}", f"B: {comparison.b}"]
    body = columns([HEADINGS, *map(cells, comparison.contrasts)])
    habits = [line for rows in habit_rows(comparison) for line in ("", *columns(rows))]
    return "\n".join([*head, "", *body, "", *summary(comparison), *habits])


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _interval(estimate: Estimate, sign: str = "") -> str:
    return f"{estimate.score:{sign}.1f} [{estimate.low:{sign}.1f}, {estimate.high:{sign}.1f}]"
