"""Filling in the `Der/` and `Gram/` tags that a lexicon entry's analysis leaves out."""

from collections.abc import Collection, Iterator, Sequence

from rbmt.analyse.tables import Affix, Tables
from rbmt.cohort import is_affix

CLASS_TAGS = frozenset({"N", "V", "Prop", "Num", "Pron", "Adv", "Conj", "Interj"})

# What it costs to assume that the entry departs from the tables.
_OTHER_VALENCY = 1.5
_UNLISTED_ROOT = 2.0
_MISFIT = 20.0

_Path = tuple[float, tuple[str, ...]]


def spell_out(
    analysis: Sequence[str], result: str, tables: Tables, known: Collection[str] = ()
) -> tuple[str, ...]:
    """The tags after the root, on the cheapest way to `result`: N, IV, TV, or "" for any.

    One name can be several affixes, and the neighbours decide. `known` holds the categories that
    the root has in entries of its own.
    """
    root, *rest = analysis
    paths: dict[str, _Path] = {}
    for category in ("N", "IV", "TV"):
        cost = 0.0 if category in known else _UNLISTED_ROOT
        if tables.shapes["verb root" if category == "N" else "noun root"].search(root):
            cost += _MISFIT / 2
        paths[category] = (cost, _valency(category))
    for tag in rest:
        if tag.startswith(("Der/", "Gram/IV", "Gram/TV")):
            continue
        following: dict[str, _Path] = {}
        for category, (cost, tags) in paths.items():
            for new, extra, added in _steps(tag, category, tables):
                if new not in following or cost + extra < following[new][0]:
                    following[new] = (cost + extra, tags + added)
        paths = following
    if not result:
        return min(paths.values())[1]
    category, (_, tags) = min(paths.items(), key=lambda p: p[1][0] + _distance(p[0], result))
    if category != result and tags[-1:] == _valency(category):
        tags = tags[:-1]
    return tags if category == result else tags + _valency(result)


def _steps(tag: str, category: str, tables: Tables) -> Iterator[tuple[str, float, tuple[str, ...]]]:
    if tag in tables.affixes:
        for affix in tables.affixes[tag]:
            new = _gives(affix, category)
            cost = affix.cost / 4 + _distance(category, affix.takes)
            yield new, cost, (tag, affix.derivation, *_valency(new))
    elif is_affix(tag):
        for new in ("N", "IV", "TV"):
            derivation = "Der/" + "".join("n" if c == "N" else "v" for c in (category, new))
            yield new, float(new != category), (tag, derivation, *_valency(new))
    elif tag.removeprefix("i") in CLASS_TAGS:
        yield category, _distance(category, "V" if tag == "V" else "N"), (tag,)
    else:
        wanted = "TV" if tag.endswith(("SgO", "PlO")) else category
        yield category, _distance(category, wanted) * 4, (tag,)


def _gives(affix: Affix, category: str) -> str:
    if affix.gives == "V":
        return "TV" if category == "TV" else "IV"
    return {"Part": "N", "Excl": "IV"}.get(affix.gives, affix.gives)


def _distance(category: str, wanted: str) -> float:
    if (category == "N") != (wanted not in ("V", "IV", "TV")):
        return _MISFIT
    return _OTHER_VALENCY if {category, wanted} == {"IV", "TV"} else 0.0


def _valency(category: str) -> tuple[str, ...]:
    return () if category == "N" else (f"Gram/{category}",)
