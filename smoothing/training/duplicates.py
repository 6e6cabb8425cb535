"""Finding the near-duplicates in a text, so that boilerplate counts once."""

import re
import zlib
from collections.abc import Iterable, Iterator

_WORD = re.compile(r"[^\W\d_]+")
# Two lines are compared if they share one of their lowest word hashes.
_SKETCH = 4
_MOST_COMPARED = 50


def distinct(lines: Iterable[str], overlap: float = 0.75) -> Iterator[int]:
    """The index of each line that shares less than `overlap` of its words with every earlier one.

    Case, figures and punctuation make no difference.
    """
    seen: dict[int, list[frozenset[int]]] = {}
    exact: set[frozenset[int]] = set()
    for index, line in enumerate(lines):
        words = frozenset(zlib.crc32(word.encode()) for word in _WORD.findall(line.lower()))
        sketch = sorted(words)[:_SKETCH]
        others = (other for key in sketch for other in seen.get(key, ())[-_MOST_COMPARED:])
        if words in exact or any(len(words & o) >= overlap * len(words | o) for o in others):
            continue
        exact.add(words)
        for key in sketch:
            seen.setdefault(key, []).append(words)
        yield index
