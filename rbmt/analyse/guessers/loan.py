"""A name or a Danish word, with or without an ending: Trumpip, rapportimi, whistleblower."""

from collections.abc import Iterator

from rbmt.analyse.foreign import with_root
from rbmt.analyse.guessers.case import fitting
from rbmt.analyse.lookup import Lookup
from rbmt.analyse.stems import VOWELS, shapes
from rbmt.analyse.tables import read_rewrites
from rbmt.cohort import Reading

_SHORTEST_ROOT = 3
# Trumpip is Trump with an ending before it is Trumpi with one.
_PER_LETTER = 0.55
_KNOWN = 0.7
_FAMILIAR = 3
# Lasagnetorput is a verb before it is "our lasagneto".
_OURS = frozenset({"1SgPoss", "2SgPoss", "1PlPoss", "2PlPoss"})
_BARE = (("Abs", "Sg"), ("Abs", "Sg", "MI"))
_ODD_ON_A_NAME = 2.0
_UNLIKELY = 3.0
_MOST = 5
_BEAM = 1.5
# So many letters of affixes and ending do not come about by chance.
_SURE_VERB = 6
_FAR_FETCHED = 1.5
_FAR_FETCHED_PER_LETTER = 0.6


def guess(text: str, lookup: Lookup) -> list[Reading]:
    if not any(map(str.isalpha, text)) or (
        lookup.looks("native", text) and not lookup.looks("foreign", text)
    ):
        return []
    if text.islower() and not lookup.looks("foreign", text) and text.isalpha():
        return []
    return readings(text, lookup)


def second_opinion(text: str, weight: float, lookup: Lookup) -> list[Reading]:
    """Offer a name beside what rare affixes make of a short word with a capital."""
    if not text.istitle() or weight <= _FAR_FETCHED + _FAR_FETCHED_PER_LETTER * len(text):
        return []
    return readings(text, lookup) + fitting(text, lookup)


def readings(text: str, lookup: Lookup) -> list[Reading]:
    """The word as a root of its own, and as each shorter root that leaves a likely ending."""
    word_class = "N" if text[0].islower() else "Prop"
    cut = sorted(_cuts(text, word_class, lookup), key=lambda r: (r.weight, r.root, r.tags))[:_MOST]
    lightest = cut[0].weight if cut else 0.0
    cut = [reading for reading in cut if reading.weight <= lightest + _BEAM]
    if cut and lookup.looks("no name tags", " ".join(cut[0].tags), exactly=True):
        return readings(text.lower(), lookup)
    inflected = lookup.looks("inflected", text) and not lookup.looks("uninflected", text)
    if text.islower() and text.endswith(tuple(_link(lookup))):
        inflected = not lookup.looks("uninflected", text)
    root = _spelt(text, lookup) if word_class == "Prop" else text
    whole = Reading(root, (word_class, "Abs", "Sg"), _UNLIKELY * bool(inflected and cut))
    found = [Reading(r.root, r.tags, r.weight - lightest) for r in cut] if inflected else []
    if found and "V" in found[0].tags and len(text) - len(found[0].root) >= _SURE_VERB:
        found = [reading for reading in found if reading.root == found[0].root]
    else:
        found.insert(0, whole)
    return lookup.weigher.guessed(found, "Heur/Loan" if word_class == "N" else "Heur/Name")


def _cuts(text: str, word_class: str, lookup: Lookup) -> Iterator[Reading]:
    word = text.lower()
    if len(word) != len(text):
        return
    for end in range(_SHORTEST_ROOT, len(word)):
        if not lookup.looks("ending", word[end:]):
            continue
        root = _spelt(text[:end], lookup) if word_class == "Prop" else text[:end]
        for reading in with_root(word, word[:end], root, word_class, lookup):
            weight = reading.weight + _PER_LETTER * end - _KNOWN * _is_known(root, lookup)
            weight += _ODD_ON_A_NAME * bool(_OURS.intersection(reading.tags))
            if word_class == "Prop":
                is_plain = reading.tags[0] == "Prop"
                # Yorkimi is not Yorkim with the vowel that an ending would need.
                if is_plain and reading.tags[1:] in _BARE:
                    continue
                odd = is_plain and reading.tags[2:3] != ("Sg",)
                weight += _ODD_ON_A_NAME * (odd or any("Poss" in tag for tag in reading.tags))
            yield Reading(reading.root, reading.tags, weight)


def _is_known(root: str, lookup: Lookup) -> bool:
    """Whether Danish text has the root, or else Greenlandic could: Falster, Katsi."""
    if lookup.danish and lookup.danish.frequency(root) >= _FAMILIAR:
        return True
    return root[0].isupper() and lookup.looks("native", root) and root[-1] in VOWELS


def _spelt(name: str, lookup: Lookup) -> str:
    """A name as Danish spells it: Justitsministeeria is Justitsministeriet."""
    for rule in read_rewrites(lookup.tables.folder / "name-spelling.tsv"):
        name = rule.pattern.sub(rule.replacement, name)
    return name


def _link(lookup: Lookup) -> list[str]:
    """The vowel that a root in a consonant takes."""
    return [form[1:] for form, to in shapes("foreign", "x", "-", lookup.tables) if form.isalpha()]
