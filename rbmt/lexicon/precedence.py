"""Which longer entries give way to a user's term."""

from rbmt.lexicon.entry import UNINFLECTED, Entry

# So many letters may follow a Danish stem in a form or derivation of it, but not in a compound.
_LONGEST_ENDING = 4
_SHORTEST_STEM = 3


def yielding(fitting: list[list[Entry]]) -> list[list[Entry]]:
    """`fitting` has the entries for the first morpheme of a word, for the first two, and so on.

    A longer entry is dropped if it only repeats the translation that a term has replaced: "have
    hund" for qimmeqarpoq, once qimmeq is a term. One that says something else stays: "by" for
    illoqarfik, whatever illu is.
    """
    at = max((i for i, found in enumerate(fitting) if any(e.overrules for e in found)), default=-1)
    if at < 0:
        return fitting
    term = next(entry for entry in fitting[at] if entry.overrules)
    stems = {
        _stem(word)
        for entry in fitting[at]
        if entry.layer == "core" and entry.preceding == term.preceding
        for translation in entry.translations
        for word in translation.words
        if len(translation.words) == 1
    }
    stems -= {_stem(word) for translation in term.translations for word in translation.words}

    def stays(entry: Entry, is_longer: bool) -> bool:
        if entry.layer == "user" or not (is_longer or len(entry.preceding) > len(term.preceding)):
            return True
        if entry.layer != "core":
            return False
        return entry.word_class in UNINFLECTED | {"Prop"} or not _repeats(entry, stems)

    kept = [[e for e in found if stays(e, i > at)] for i, found in enumerate(fitting[at:], at)]
    return fitting[:at] + kept


def _stem(word: str) -> str:
    word = word.removeprefix("*")
    return word[:-1] if len(word) > _SHORTEST_STEM + 1 else word


def _repeats(entry: Entry, stems: set[str]) -> bool:
    words = (word.removeprefix("*") for t in entry.translations for word in t.words)
    return any(
        word == stem
        or (
            len(stem) >= _SHORTEST_STEM
            and word.startswith(stem)
            and len(word) - len(stem) <= _LONGEST_ENDING
        )
        for word in words
        for stem in stems
    )
