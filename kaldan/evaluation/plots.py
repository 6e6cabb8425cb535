"""The report's two plots, as inline SVG."""

import math
from collections.abc import Sequence

from kaldan.evaluation.bootstrap import Contrast
from kaldan.evaluation.comparison import Row

_WIDTH, _HEIGHT = 460, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 444, 12, 256
_MOST_POINTS = 3000


def differences(contrasts: Sequence[Contrast]) -> str:
    """Each metric's gain from A to B with its interval, turned so that right is better."""
    gains = [
        [
            value if each.higher_is_better else -value
            for value in (each.difference.score, each.difference.low, each.difference.high)
        ]
        for each in contrasts
    ]
    values = [0.0, *(value for gain in gains for value in gain)]
    step = _step(max(values) - min(values))
    low, high = math.ceil(min(values) / step) - 1, math.floor(max(values) / step) + 1

    def x(value: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * (value / step - low) / (high - low)

    parts = []
    for tick in range(low, high + 1):
        at = x(tick * step)
        parts.append(_line(at, _TOP, at, _BOTTOM, "grid" if tick else "axis"))
        parts.append(_text(at, _BOTTOM + 16, f"{tick * step:g}"))
    for row, (each, (gain, one_end, other_end)) in enumerate(zip(contrasts, gains, strict=True)):
        y, kind = _TOP + (_BOTTOM - _TOP) * (row + 0.5) / len(gains), each.better.lower() or "tie"
        parts.append(_text(_LEFT - 8, y + 4, each.metric, "end"))
        parts.append(_line(x(one_end), y, x(other_end), y, f"interval {kind}"))
        parts.append(f'<circle class="{kind}" cx="{x(gain):.1f}" cy="{y:.1f}" r="5"/>')
    parts.append(_text((_LEFT + _RIGHT) / 2, _HEIGHT - 6, "points by which B is better than A"))
    return _svg("The gain in each metric, with its confidence interval", parts)


def lines(rows: Sequence[Row]) -> str:
    """The chrF of each line in B against that in A."""

    def x(value: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * value / 100

    def y(value: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * value / 100

    parts = []
    for tick in range(0, 101, 25):
        parts.append(_line(x(tick), _TOP, x(tick), _BOTTOM, "grid"))
        parts.append(_line(_LEFT, y(tick), _RIGHT, y(tick), "grid"))
        parts.append(_text(x(tick), _BOTTOM + 16, str(tick)))
        parts.append(_text(_LEFT - 8, y(tick) + 4, str(tick), "end"))
    parts.append(_line(x(0), y(0), x(100), y(100), "axis"))
    for row in rows[:: math.ceil(len(rows) / _MOST_POINTS)]:
        kind = "b" if row.gain > 0 else "a" if row.gain < 0 else "tie"
        parts.append(
            f'<circle class="point {kind}" cx="{x(row.chrf_a):.1f}" cy="{y(row.chrf_b):.1f}" r="3">'
            f"<title>line {row.number}</title></circle>"
        )
    parts.append(_text((_LEFT + _RIGHT) / 2, _HEIGHT - 6, "chrF of A"))
    parts.append(f'<g transform="rotate(-90)">{_text(-(_TOP + _BOTTOM) / 2, 12, "chrF of B")}</g>')
    return _svg("The chrF of each line in B against A", parts)


def _step(spread: float) -> float:
    """A round distance between ticks that gives about five of them."""
    rough = max(spread, 0.5) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)


def _line(x1: float, y1: float, x2: float, y2: float, kind: str) -> str:
    return f'<line class="{kind}" x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}"/>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{text}</text>'


def _svg(label: str, parts: Sequence[str]) -> str:
    box = f"0 0 {_WIDTH} {_HEIGHT}"
    return f'<svg viewBox="{box}" role="img" aria-label="{label}">{"".join(parts)}</svg>'
