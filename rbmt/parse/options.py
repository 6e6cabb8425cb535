"""The endings that a word can have, each with the reading that stands for it."""

from rbmt.cohort import Cohort, Reading
from rbmt.parse.analysis import ending

Options = dict[str, Reading]
_MOST = 8


def options(possible: Cohort, suggested: Cohort) -> Options:
    """The one that the grammar suggests comes first."""
    found: Options = {}
    for reading in ranked(possible, suggested):
        if len(found) < _MOST:
            found.setdefault(ending(reading), reading)
    return found


def ranked(possible: Cohort, suggested: Cohort) -> list[Reading]:
    """The possible readings, those that the grammar likes before the others."""
    return sorted(possible.readings, key=lambda reading: not is_liked(reading, suggested))


def is_liked(reading: Reading, suggested: Cohort) -> bool:
    """The grammar changes a reading's marks, but not its root, weight or ending."""
    return any(
        (r.root, r.weight, ending(r)) == (reading.root, reading.weight, ending(reading))
        for r in suggested.readings
    )
