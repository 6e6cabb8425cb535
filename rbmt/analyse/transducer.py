"""Look-up in the compiled analyser."""

import re
import struct
import time
from pathlib import Path

import pyhfst

from rbmt.errors import DataError

# Affixes are recursive and ambiguous, so the analyses of a made-up word can grow exponentially.
LONGEST_WORD = 70
_STUTTER = re.compile(r"(..+?)\1{3}")
_LONG_WORD = 40
_SECONDS = 1.0


def template_key(continuation: str) -> str:
    """What stands in for the beginning of a stem that the transducer lacks."""
    return f"§{continuation.lower()}§"


class Transducer:
    """Gives, for a lower-case word, strings of a root and its tags, joined by plus signs."""

    def __init__(self, path: Path) -> None:
        self._path = path
        if not path.is_file():
            raise DataError(f"{path}: no such file")
        try:
            _check_size(path)
            self._fst = pyhfst.HfstInputStream(path, cache=False).read()
        except (ValueError, IndexError, EOFError, OverflowError, struct.error) as error:
            raise DataError(f"{path}: damaged analyser") from error

    def lookup(self, word: str, template: str = "") -> list[str]:
        """Analyse a word, or the rest of a word from the tail of a stem of class `template`."""
        if len(word) > LONGEST_WORD or "§" in word or (len(word) > 20 and _STUTTER.search(word)):
            return []
        text = template_key(template) + word if template else word
        try:
            if len(word) < _LONG_WORD:
                return [analysis for analysis, _ in self._fst.lookup(text)] if text else []
            start = time.monotonic()
            found = self._fst.lookup(text, _SECONDS)
        except (IndexError, RecursionError) as error:
            raise DataError(f"{self._path}: damaged analyser") from error
        return [analysis for analysis, _ in found] if time.monotonic() - start < _SECONDS else []


def _check_size(path: Path) -> None:
    """pyhfst trusts the header, and reads past the end of a file that was cut short."""
    data = path.read_bytes()
    if not data.startswith(b"HFST\0"):
        raise ValueError("no header")
    position = 8 + struct.unpack_from("<H", data, 5)[0]
    _, symbols, indices, transitions = struct.unpack_from("<HHII", data, position)
    position += 56
    for _ in range(symbols):
        position = data.index(b"\0", position) + 1
    if len(data) != position + 6 * indices + 12 * transitions:
        raise ValueError("wrong size")
