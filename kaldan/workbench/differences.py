"""Which words of one text differ from another's."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

_PIECE = re.compile(r"\w+|\s+|[^\w\s]")


@dataclass(frozen=True, slots=True)
class Run:
    """A stretch of a text. One that is changed and empty is where words were taken out."""

    text: str
    changed: bool


def runs(old: str, new: str) -> Sequence[Run]:
    """All of `new`, in runs that `old` has and has not. A capital alone is no change."""
    before, after = _PIECE.findall(old.lower()), _PIECE.findall(new)
    matcher = SequenceMatcher(str.isspace, before, [piece.lower() for piece in after], False)
    found: list[Run] = []
    for kind, _, _, start, end in matcher.get_opcodes():
        text, changed = "".join(after[start:end]), kind != "equal"
        if changed and len(found) > 1 and found[-1].text.isspace():
            text = "".join(reversed([found.pop().text, found.pop().text])) + text
        found.append(Run(text, changed))
    return found
