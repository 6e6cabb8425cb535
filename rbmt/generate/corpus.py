"""Count Danish word forms: alone, after the words that tell their form, and in a treebank."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from rbmt.tables import read_rows

_TOKEN = re.compile(r"\w+(?:-\w+)*|[^\w\s]")
_WORD = re.compile(r"(?:[^\W_]{1,6}-)?[^\W\d_]{1,40}")


@dataclass(frozen=True, slots=True)
class Counts:
    raw: Counter[str] = field(default_factory=Counter)
    weighted: Counter[str] = field(default_factory=Counter)
    cued: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    """For each cue, the weighted count of the forms that follow it."""
    tagged: Counter[tuple[str, str, str, str]] = field(default_factory=Counter)
    """Treebank counts, by word class, lemma, name of the form, and form."""


def count_text(counts: Counts, grammars: Path, sentences: Iterable[str], weight: int) -> None:
    """Add one corpus. Words with a capital inside a sentence are names, and do not count."""
    rows = read_rows(grammars / "generate" / "cues.txt", 2)
    cues = {word: row.fields[0] for row in rows for word in row.fields[1:]}
    forms: Counter[str] = Counter()
    pairs: Counter[tuple[str, str]] = Counter()
    for sentence in sentences:
        tokens = _TOKEN.findall(sentence[:1].lower() + sentence[1:])
        forms.update(tokens)
        pairs.update(pair for pair in pairwise(tokens) if pair[0] in cues)
    for form, count in forms.items():
        if _is_word(form):
            counts.raw[form.lower()] += count
            counts.weighted[form.lower()] += weight * count
    for (cue, form), count in pairs.items():
        if _is_word(form):
            counts.cued[cues[cue]][form.lower()] += weight * count


def count_treebank(counts: Counts, grammars: Path, tokens: Iterable[tuple[str, str, str]]) -> None:
    """Add tokens, each a form, a lemma and a tag."""
    rows = read_rows(grammars / "generate" / "treebank.txt", 3, 3)
    tags = [(row.fields[0], row.fields[1], row.pattern(row.fields[2])) for row in rows]
    for form, lemma, tag in tokens:
        for kind, name, pattern in tags:
            if pattern.fullmatch(tag) and _is_word(lemma):
                counts.tagged[kind, lemma.lower(), name, form.lower()] += 1


def _is_word(form: str) -> bool:
    return form.rpartition("-")[2].islower() and bool(_WORD.fullmatch(form))
