"""Finding which letters of a word each of its segments is spelt with."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import accumulate

_LONGEST = 80


@lru_cache(maxsize=5_000)
def boundaries(word: str, parts: Sequence[str]) -> tuple[int, ...]:
    """Where each part starts in `word`, then the word's length.

    Sound rules blur the joints, so the parts' dictionary spellings are lined up with the word.
    """
    spelt = "".join(parts).lower()
    starts = list(accumulate(map(len, parts)))[:-1]
    if starts and len(word) <= _LONGEST:
        matches = SequenceMatcher(None, spelt, word.lower(), autojunk=False).get_matching_blocks()
        starts = [
            next(
                m.b - max(m.a - start, 0) + max(start - m.a, 0)
                for m in matches
                if m.a + m.size > start or not m.size
            )
            for start in starts
        ]
    found = [0]
    for start in starts:
        found.append(max(min(max(start, found[-1] + 1), len(word) - 1), 0))
    return (*found, len(word))
