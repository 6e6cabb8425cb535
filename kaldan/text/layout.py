"""What stands between sentences and is never translated: breaks, bullets, numbering, symbols."""

import re
from collections.abc import Callable, Iterator

STOPS = ".!?…"
CLOSERS = "\"'”“’»«)]"

# No sentence crosses one of these. A line feed is not among them: in a paragraph it is a wrap.
_CELL = re.compile("[^\t\r\v\f\x1c-\x1f\x85\u2028\u2029]+")
_SYMBOL = "\u2190-\u21ff\u2300-\u23ff\u2460-\u27bf\u2b00-\u2bff\ue000-\uf8ff\U0001f000-\U0001faff"
_SYMBOL_PART = "\u200d\ufe0f\u20e3\U000e0020-\U000e007f"
_MARKER = re.compile(
    rf"[•‣⁃∙·{_SYMBOL}][{_SYMBOL_PART}]*+\s*+"
    r"|(?:[-–—*+>]{1,3}|#{1,6}|\[[ xX]\]|o(?= {2}))\s++"
    r"|(?:\(?(?:\d{1,3}(?:\.\d{1,2})*+[a-z]?|[A-Za-zæøå]|[ivx]{2,4}|[IVX]{2,4})\.?\)|\[\d{1,3}\])\s*+"
    r"|(?:§ ?\d{1,3}(?: ?[a-z])?|[a-zæøå]|[ivx]{2,4}|[IVX]{2,4})\.\s++"
    r"|\d{1,2}(?:\.\d{1,2}){1,4}(?:\.\s++|\s++(?=[A-ZÆØÅ]))"
    r"|(?P<number>\d{1,3}\.(?:\s++|(?=[A-ZÆØÅ][a-z]))|\d{1,2}\s++(?=[A-ZÆØÅ][a-z]{3}))"
)
_SPACE = re.compile(r"\s*+")
_ORNAMENTS = re.compile(rf"[\s{_SYMBOL}{_SYMBOL_PART}]*+")
# Read backwards, so a smiley starts with its mouth.
_TRAILING = re.compile(rf"(?:[\s,{_SYMBOL}{_SYMBOL_PART}]|[()DP]-?[:;]\s)*+")
_PARTNERS = {
    '"': '"”', "“": '”“"', "”": '”"', "„": "“”", "»": "«»", "«": "»", "'": "'’", "‘": "’'",
    "(": ")", "[": "]",
}  # fmt: skip
_MOST_LAYERS = 4

IsCounted = Callable[[str], bool]
"""Whether a number with a dot before this text is an ordinal, as in `10. januar`."""


def cells(paragraph: str, is_counted: IsCounted) -> Iterator[tuple[int, int]]:
    """The stretches between tabs and breaks, each without its bullet or number."""
    for cell in _CELL.finditer(paragraph):
        start, end = cell.span()
        start = _after(_SPACE, paragraph, start, end)
        while marker := _MARKER.match(paragraph, start, end):
            if marker["number"] and is_counted(paragraph[marker.end() : marker.end() + 40]):
                break
            start = marker.end()
        if start < end:
            yield start, end


def opens_item(line: str, is_counted: IsCounted) -> bool:
    """Whether a line starts with a bullet or a number."""
    text = line.lstrip()
    marker = _MARKER.match(text)
    return bool(marker) and not (marker and marker["number"] and is_counted(text[marker.end() :]))


def trimmed(text: str, start: int, end: int) -> tuple[int, int]:
    """A span without emoji at its ends, a last comma, or quotation marks around all of it."""
    for _ in range(_MOST_LAYERS):
        start = _after(_ORNAMENTS, text, start, end)
        tail = text[start:end][::-1]
        end -= _after(_TRAILING, tail, 0, len(tail))
        inner = text[start:end]
        opens = inner[:1] in _PARTNERS
        closes = len(inner) > 1 and inner[-1] in CLOSERS
        rest = inner[opens : len(inner) - closes]
        # A quotation of several sentences leaves half of its marks on the first and the last.
        opens = opens and not any(mark in rest for mark in _PARTNERS[inner[0]])
        closes = closes and not any(mark in rest for mark in _openers(inner[-1]))
        if opens and not closes and inner[-1] in _PARTNERS[inner[0]] and len(inner) > 1:
            break
        if not opens and not closes:
            break
        start, end = start + opens, end - closes
    return start, end


def ends_sentence(text: str) -> bool:
    return text.rstrip().rstrip(CLOSERS).endswith(tuple(STOPS))


def _openers(closer: str) -> list[str]:
    return [opener for opener, closers in _PARTNERS.items() if closer in closers]


def _after(pattern: re.Pattern[str], text: str, start: int, end: int) -> int:
    found = pattern.match(text, start, end)
    return found.end() if found else start
