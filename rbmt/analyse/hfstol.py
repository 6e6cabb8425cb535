"""The states and arcs of a transducer in HFST's optimised look-up format, as pyhfst reads them."""

import struct
from pathlib import Path

import pyhfst

from rbmt.errors import DataError

EPSILON = 0
# A state from this number up lives in the table of transitions, and one below it in the index.
_TRANSITIONS = 1 << 31


class Network:
    """State 0 is the start. Symbols are numbered by their place in `symbols`."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise DataError(f"{path}: no such file")
        try:
            _check_size(path.read_bytes())
            transducer = pyhfst.get_transducer(path)
        except (ValueError, IndexError, EOFError, OverflowError, struct.error) as error:
            raise DataError(f"{path}: damaged analyser") from error
        self.symbols: list[str] = transducer.alphabet.keyTable
        self._index = transducer.index_table
        self._table = transducer.transition_table
        self._size: int = self._table.size()

    def is_final(self, state: int) -> bool:
        if state >= _TRANSITIONS:
            return bool(self._table.is_final(state - _TRANSITIONS))
        return bool(self._index.is_final(state))

    def only_writes(self, state: int) -> bool:
        """Whether the state surely neither reads a letter nor ends a word."""
        # A state in the table of transitions reads one symbol only.
        at = state - _TRANSITIONS + 1
        is_silent = 0 < at < self._size and self._table.get_input(at) == EPSILON
        return is_silent and not self.is_final(state)

    def arcs(self, state: int, symbol: int) -> list[tuple[int, int]]:
        """The output symbol and the target of each arc that reads `symbol`."""
        if state >= _TRANSITIONS:
            at = state - _TRANSITIONS + 1
        elif self._index.get_input(state + 1 + symbol) == symbol:
            at = self._index.get_target(state + 1 + symbol) - _TRANSITIONS
        else:
            return []
        table, found = self._table, []
        while 0 <= at < self._size and table.get_input(at) == symbol:
            found.append((table.get_output(at), table.get_target(at)))
            at += 1
        return found


def _check_size(data: bytes) -> None:
    """pyhfst trusts the header, and would take a file that was cut short."""
    if not data.startswith(b"HFST\0"):
        raise ValueError("no header")
    position = 8 + struct.unpack_from("<H", data, 5)[0]
    _, symbols, indices, transitions, _, _, weighted = struct.unpack_from("<HH5I", data, position)
    position += 56
    for _ in range(symbols):
        position = data.index(b"\0", position) + 1
    if len(data) != position + 6 * indices + (12 if weighted else 8) * transitions:
        raise ValueError("wrong size")
