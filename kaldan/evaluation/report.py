"""A comparison as one HTML page that needs no other file and runs no script."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from html import escape
from importlib.resources import files

from kaldan.evaluation import plots
from kaldan.evaluation.comparison import Comparison, Row
from kaldan.evaluation.table import HEADINGS, cells, habit_rows, summary

_TOKEN = re.compile(r"\s*(?:\w+|\S)")


def report(comparison: Comparison, changed: int = 15) -> str:
    """`changed` is the number of lines to show in each direction."""
    title = escape(f"A against B on {comparison.test}")
    # Weighted by length, or the list would be all headings of two words.
    ranked = sorted(comparison.rows, key=lambda row: -row.gain * len(row.reference) ** 0.5)
    signatures = "<br>".join(escape(f"{c.metric}: {c.signature}") for c in comparison.contrasts)
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>{files(__package__).joinpath("report.css").read_text("utf-8")}</style>
<h1>{title}</h1>
<dl><dt class="a">A</dt><dd>{escape(comparison.a)}</dd>
<dt class="b">B</dt><dd>{escape(comparison.b)}</dd></dl>
{_table([HEADINGS, *map(cells, comparison.contrasts)])}
<p class="note">{escape(" ".join(summary(comparison)))}</p>
<div class="plots">
<figure>{plots.differences(comparison.contrasts)}
<figcaption>A bar that crosses zero may be chance.</figcaption></figure>
<figure>{plots.lines(comparison.rows)}
<figcaption>A dot for each line. Above the diagonal, B is better.</figcaption></figure>
</div>
{"".join(map(_table, habit_rows(comparison)))}
{_section("Where B gains most", [row for row in ranked if row.gain > 0][:changed])}
{_section("Where B loses most", [row for row in ranked[::-1] if row.gain < 0][:changed])}
<h2>Settings</h2>
<p class="note">{len(comparison.rows)} lines, seed {comparison.seed}<br>{signatures}</p>
</html>
"""


def marked(a: str, b: str) -> tuple[str, str]:
    """Both lines as HTML, with the words that only one has in `del` and `ins`."""
    old, new = _TOKEN.findall(a), _TOKEN.findall(b)
    bare = [[token.strip() for token in tokens] for tokens in (old, new)]
    first = second = ""
    for kind, i1, i2, j1, j2 in SequenceMatcher(None, bare[0], bare[1], False).get_opcodes():
        first += _wrapped("".join(old[i1:i2]), "" if kind == "equal" else "del")
        second += _wrapped("".join(new[j1:j2]), "" if kind == "equal" else "ins")
    return first, second


def _wrapped(text: str, tag: str) -> str:
    words = text.lstrip()
    if not (tag and words):
        return escape(text)
    return f"{text.removesuffix(words)}<{tag}>{escape(words)}</{tag}>"


def _table(rows: Sequence[Sequence[str]]) -> str:
    headings = "".join(f'<th scope="col">{escape(heading)}</th>' for heading in rows[0])
    body = "".join(map(_table_row, rows[1:]))
    return f'<div class="scores"><table><tr>{headings}</tr>{body}</table></div>'


def _table_row(row: Sequence[str]) -> str:
    rest = "".join(f"<td>{escape(cell)}</td>" for cell in row[1:])
    return f'<tr><th scope="row">{escape(row[0])}</th>{rest}</tr>'


def _section(heading: str, rows: Sequence[Row]) -> str:
    return f"<h2>{heading}</h2>\n" + ("\n".join(map(_line, rows)) or "<p>On no line.</p>")


def _line(row: Row) -> str:
    a, b = marked(row.a, row.b)
    return (
        f"<article><h3>Line {row.number}: chrF {row.chrf_a:.0f} → {row.chrf_b:.0f}</h3><dl>"
        f'<dt>Source</dt><dd lang="kl">{escape(row.source)}</dd>'
        f'<dt>Reference</dt><dd lang="da">{escape(row.reference)}</dd>'
        f'<dt class="a">A</dt><dd lang="da">{a}</dd>'
        f'<dt class="b">B</dt><dd lang="da">{b}</dd></dl></article>'
    )
