"""Undo what keyboards and PDFs do to characters, and remember where each came from."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

_HYPHENS = "\u2010\u2011\u2012\u2043\ufe63\uff0d"
_UNUSUAL = re.compile(
    # PDFs give a soft hyphen as a not sign, and leave the line break after either.
    r"(?P<soft>(?<=[^\W\d])(?:\u00ad[ \t]?\r?\n[ \t]*+|\u00ac\s?)(?=[a-z])"
    r"|(?<=[A-Z])\u00ac(?=[A-Z]))"
    r"|\x1b\[[0-9;]{0,20}m"
    r"|[^\W\d][\u0300-\u036f]{1,8}"
    r"|[^\t\n\r -~]"
)


@dataclass(frozen=True, slots=True)
class Cleaned:
    """Clean text, with the raw span of each of its characters."""

    text: str
    starts: Sequence[int]
    ends: Sequence[int]


def clean(raw: str) -> Cleaned:
    pieces: list[str] = []
    starts: list[int] = []
    ends: list[int] = []
    done = 0
    for match in _UNUSUAL.finditer(raw):
        plain = "" if match["soft"] else _plain(match[0])
        if plain != match[0]:
            start, end = match.span()
            pieces += raw[done:start], plain
            starts += [*range(done, start), *[start] * len(plain)]
            ends += [*range(done + 1, start + 1), *[end] * len(plain)]
            done = end
    if not pieces:
        return Cleaned(raw, range(len(raw)), range(1, len(raw) + 1))
    starts += range(done, len(raw))
    ends += range(done + 1, len(raw) + 1)
    return Cleaned("".join(pieces) + raw[done:], starts, ends)


def _plain(typed: str) -> str:
    first = typed[0]
    if first.isspace():
        return " "
    if first in _HYPHENS:
        return "-"
    if unicodedata.category(first) in ("Cf", "Cc"):
        return ""
    is_ligature = "\ufb00" <= first <= "\ufb06" or first in "\u0132\u0133"
    is_wide = "\uff10" <= first <= "\uff5a" and first.isalnum()
    return unicodedata.normalize("NFKC" if is_ligature or is_wide else "NFC", typed)
