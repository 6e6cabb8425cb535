"""Using a translation for a sentence that differs from its source only in numbers."""

import re
from functools import cache

from kaldan import vocabulary

_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")


def pattern(source: str) -> str:
    """What such sentences have in common."""
    return _number_and_link().sub("0", source)


def carried_over(source: str, target: str, sentence: str) -> str | None:
    """`target` with the numbers of `sentence`, or None if it is not sure where each belongs."""
    old, new = _NUMBER.findall(source), _NUMBER.findall(sentence)
    written = _NUMBER.findall(target)
    changes = dict(zip(old, new, strict=True))
    for before, after in zip(old, new, strict=True):
        # Two equal numbers that now differ may have changed places in the Danish.
        if changes[before] != after:
            return None
        if before != after and written.count(before) != old.count(before):
            return None
    return _NUMBER.sub(lambda number: changes.get(number[0], number[0]), target)


@cache
def _number_and_link() -> re.Pattern[str]:
    link = "|".join(map(re.escape, vocabulary.words("number-link")))
    return re.compile(rf"{_NUMBER.pattern}(?:-(?:{link})?(?=[a-z]))?")
