"""The readings that go on beside the chosen one."""

from collections.abc import Iterable

from rbmt.cohort import Reading

_MOST = 2
_MARGIN = 3.0
_CLASSES = {"N", "V", "Prop", "Num", "Pron", "Adv", "Conj", "Lex/Post", "Lex/Adv", "Lex/Conj"}
_CASES = {"Abs", "Rel", "Ins", "Trm", "Lok", "Abl", "Via", "Aeq", "Nom", "Akk"}
_MOODS = {"Ind", "Int", "Imp", "Opt", "Cau", "IteCau", "Con", "Par", "Cont", "ContNeg"}
_CATEGORY = frozenset(_CLASSES | _CASES | _MOODS | {"3SgO", "3PlO"})
_STRUCTURAL = ("@", "Case/", "Co/", "Chain/", "Dep/", "Term/part")


def rivals(best: Reading, others: Iterable[Reading]) -> list[Reading]:
    """The next best readings that can stand in the same place in the tree.

    Each takes the function of the best, and weighs as much as it is worse.
    """
    category = _CATEGORY.intersection(best.tags)
    place = tuple(tag for tag in best.tags if tag.startswith(_STRUCTURAL))
    found: list[Reading] = []
    for other in others:
        worse = other.weight - best.weight
        if worse > _MARGIN or len(found) == _MOST:
            break
        if _CATEGORY.intersection(other.tags) == category:
            own = tuple(tag for tag in other.tags if not tag.startswith(_STRUCTURAL))
            found.append(Reading(other.root, own + place, worse, other.trace))
    return found
