"""The CG-3 stream format: a line for each word form, and an indented one for each reading."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rbmt.cohort import Cohort, Reading, Token
from rbmt.errors import DataError

_FORM = re.compile(r'"<(.*)>"')
_READING = re.compile(r'\s+"(.+?)"((?: \S+)*?)(?: #(\d+)->(\d+))?')


def write(cohorts: Sequence[Cohort]) -> str:
    """One sentence. If it has a tree, `#2->1` gives each word's number and its head's."""
    has_tree = any(cohort.parent is not None for cohort in cohorts)
    lines = []
    for number, cohort in enumerate(cohorts, 1):
        head = number if cohort.parent is None else cohort.parent + 1
        link = (f"#{number}->{head}",) if has_tree else ()
        lines.append(f'"<{cohort.token.text}>"\n')
        lines += [" ".join((f'\t"{r.root}"', *r.tags, *link)) + "\n" for r in cohort.readings]
    return "".join(lines)


def read(text: str) -> tuple[Cohort, ...]:
    """One sentence, as `write` gives it."""
    cohorts: list[Cohort] = []
    for number, line in enumerate(text.split("\n"), 1):
        if form := _FORM.fullmatch(line.rstrip()):
            cohorts.append(Cohort(Token(form[1]), ()))
        elif cohorts and (found := _READING.fullmatch(line.rstrip())):
            root, tags, own, head = found.groups()
            readings = (*cohorts[-1].readings, Reading(root, tuple(tags.split())))
            parent = None if own == head else int(head) - 1
            cohorts[-1] = replace(cohorts[-1], readings=readings, parent=parent)
        elif line.strip():
            raise DataError(f"line {number} of the stream is neither a word form nor a reading")
    return tuple(cohorts)
