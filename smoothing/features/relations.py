"""How many words a path has in each grammatical role.

Articles, auxiliaries and prepositions are cheap to a language model, so it adds them too freely.
Their counts let tuning price each kind.
"""

from smoothing.features import Values

NAME = "relations"
_PRICED = ("aux", "case", "cop", "det", "mark", "nmod:poss", "nsubj")
_VALUES = {relation: ((f"{NAME}.{relation}", 1.0),) for relation in _PRICED}
NAMES = tuple(name for ((name, _),) in _VALUES.values())


def values(relation: str) -> Values:
    return _VALUES.get(relation, ())
