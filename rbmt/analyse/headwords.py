"""From a dictionary form to what its lexicon entry must say about it."""

from dataclasses import dataclass

from rbmt.analyse.analyser import Analyser
from rbmt.analyse.stems import lowered, raised, shapes
from rbmt.analyse.tables import Tables
from rbmt.cohort import Reading, is_affix
from rbmt.errors import DataError
from rbmt.lexicon.entry import NOMINALS, VERBS

# A heavier analysis of a new word is more likely a chance fit than its derivation.
_HEAVIEST = 6.0
_SPELT = str.maketrans("EAPZ", "eapt")


@dataclass(frozen=True, slots=True)
class Description:
    """The head of an entry: `headword word_class flags = analysis`."""

    word_class: str
    analysis: tuple[str, ...]
    flags: tuple[str, ...] = ()


def describe(headword: str, analyser: Analyser, word_class: str = "") -> Description:
    """Describe the last word of a headword. `word_class` is a class, "V" for a verb, or unknown.

    A word that the analyser can derive gets that analysis, so that its entry is found wherever
    the word is read. Any other word is its own root.
    """
    if not headword.split():
        raise DataError("a headword cannot be empty")
    word, tables = headword.split()[-1], analyser.tables
    if word_class in ("", "V"):
        word_class = _verb_class(word, tables) or ("IV" if word_class else "")
    if word_class and word_class not in VERBS | NOMINALS:
        return Description(word_class, (word,))
    for reading in analyser.known(word):
        if reading.weight <= _HEAVIEST and (found := _of_reading(reading, word_class)):
            return found
    if word_class in VERBS:
        return Description(word_class, (_verb_root(word, word_class, tables),))
    return Description(word_class or ("Prop" if word[0].isupper() else "N"), (word,))


def _verb_class(word: str, tables: Tables) -> str:
    return next((c for c in sorted(VERBS) if tables.shapes[f"{c} form"].search(word.lower())), "")


def _verb_root(word: str, word_class: str, tables: Tables) -> str:
    for kind in (word_class, *(VERBS - {word_class})):
        for stem, _ in shapes(kind, raised(word.lower()), "-", tables):
            return lowered(stem).translate(_SPELT)
    raise DataError(f"'{word}' is not a verb in the third person singular indicative")


def _of_reading(reading: Reading, wanted: str) -> Description | None:
    """The reading's description, if it is a dictionary form of the wanted class."""
    tags = reading.tags
    at = next((i for i, tag in enumerate(tags) if tag in NOMINALS or tag == "V"), None)
    if at is None or "Gram/Refl" in tags:
        return None
    inner = (tag for tag in tags[:at] if is_affix(tag) or "/" not in tag)
    analysis, ending = (reading.root, *inner), tags[at:]
    if wanted in VERBS:
        form = ("V", "Ind", "3Sg", "3SgO") if wanted == "TV" else ("V", "Ind", "3Sg")
        return Description(wanted, analysis) if ending == form else None
    if ending[1:] not in (("Abs", "Sg"), ("Abs", "Pl")) or (wanted == "Prop" != ending[0]):
        return None
    return Description(wanted or ending[0], analysis, ("plural",) * (ending[2] == "Pl"))
