"""An analysis: an ending, a relation and a head for each word. docs/treebank.md defines them."""

import re
from functools import lru_cache
from typing import NamedTuple

from rbmt.cohort import Reading

ROOT = -1
RELATIONS = (
    "root", "subj", "obj", "pred", "inf", "obl", "inner", "poss", "psubj", "pobj", "attr", "rel",
    "relobj", "relobl", "appos", "name", "part", "num", "conj", "cc", "mark", "comp", "advcl",
    "say", "call", "loose",
)  # fmt: skip

_CLASSES = {"N": "N", "Prop": "N", "Num": "N", "Pron": "N", "V": "V"}
_PARTICLES = ("Post", "Conj", "Interj", "Adv")
_INFLECTION = re.compile(
    "Abs|Rel|Ins|Trm|Lok|Abl|Via|Aeq|Nom|Akk|Sg|Pl|Ind|Int|Imp|Opt|Cau|IteCau|Con|Cont|ContNeg|Par"
    "|[1-4](Sg|Pl)(O|Poss)?"
)


class Label(NamedTuple):
    """What is decided about a word. An empty string or None is not known."""

    ending: str
    relation: str
    head: int | None
    """An index into the sentence, or `ROOT`."""


Labels = tuple[Label | None, ...]
"""One for each token. A mark has none."""


def ending(reading: Reading) -> str:
    """The word class and inflection, such as `N.Abs.Pl`. Readings that share it parse alike."""
    return _ending(reading.tags)


@lru_cache(maxsize=10_000)
def _ending(tags: tuple[str, ...]) -> str:
    last = max((at for at, tag in enumerate(tags) if tag in _CLASSES), default=None)
    if last is None:
        return next((name for name in _PARTICLES if name in tags), "Adv")
    return ".".join((_CLASSES[tags[last]], *filter(_INFLECTION.fullmatch, tags[last:])))
