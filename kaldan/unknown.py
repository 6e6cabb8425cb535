"""The dictionary forms that a word may have when the lexicon lacks its stem."""

from dataclasses import dataclass

from kaldan import vocabulary
from rbmt.analyse.analyser import Analyser
from rbmt.cohort import Reading, Token, morphemes


@dataclass(frozen=True, slots=True, order=True)
class Headword:
    text: str
    word_class: str


def headword_of(token: Token, analyser: Analyser) -> Headword | None:
    """The likeliest one."""
    return next(filter(None, map(headword, analyser.analyse(token).readings)), None)


def headword(reading: Reading) -> Headword | None:
    """The dictionary form of a reading's root."""
    root, tags = reading.root, morphemes(reading.root, reading.tags)[0].tags
    valency = next((tag[5:] for tag in tags if tag in ("Gram/IV", "Gram/TV")), "")
    if not valency:
        is_name = not {"Prop", "iProp"}.isdisjoint(tags)
        return None if "V" in tags else Headword(root, "Prop" if is_name else "N")
    for rule in vocabulary.words(f"{valency}-end"):
        before, _, ending = rule.partition("-")
        if root.endswith(tuple(before)):
            return Headword(root + ending, valency)
    return None
