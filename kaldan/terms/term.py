"""A term as its user writes it, and as the lexicon stores it."""

import unicodedata
from collections.abc import Iterable
from dataclasses import astuple, dataclass, replace

from kaldan import vocabulary
from kaldan.database import tidy
from kaldan.errors import KaldanError
from rbmt.conditions import parse_conditions
from rbmt.generate.morphology import GENDERS

# The lexicon classes that a term of each class may have, the likeliest first.
CLASSES = {
    "noun": ("N",),
    "name": ("Prop",),
    "verb": ("IV", "TV"),
    "adjective": ("N", "IV"),
    "adverb": ("Adv",),
    "postposition": ("Post",),
    "conjunction": ("Conj",),
    "interjection": ("Interj",),
    "numeral": ("Num",),
    "pronoun": ("Pron",),
}
_LONGEST = {"greenlandic": 200, "danish": 300, "plural": 70, "condition": 300, "note": 2000}


@dataclass(frozen=True, slots=True)
class Term:
    """Two dictionary forms. A class or gender that is left empty is worked out."""

    greenlandic: str
    danish: str
    word_class: str = ""
    gender: str = ""
    """That of a Danish noun."""
    plural: str = ""
    """The Greenlandic plural, where it is irregular."""
    condition: str = ""
    """Where the term applies, in the lexicon's language of conditions. Default: everywhere."""
    note: str = ""
    id: int = 0

    @classmethod
    def of(cls, cells: Iterable[str]) -> "Term":
        greenlandic, danish, word_class, gender, plural, condition, note = cells
        return cls(greenlandic, danish, word_class, gender, plural, condition, note)

    @property
    def cells(self) -> tuple[str, ...]:
        """Every field but the id."""
        return astuple(self)[:-1]

    @property
    def summary(self) -> str:
        return f"{self.greenlandic} → {self.danish}" + f" if {self.condition}" * bool(
            self.condition
        )


@dataclass(frozen=True, slots=True)
class Draft:
    """A term that is ready to be saved."""

    term: Term
    """With its class and gender filled in."""
    entries: tuple[str, ...]
    """In the lexicon's text format: one for each analysis of the headword."""
    assumed: tuple[str, ...]
    """What was worked out, a line each, for the user to check."""

    @property
    def identity(self) -> str:
        """A later term with the same identity replaces this one."""
        term = self.term
        headword = term.greenlandic if term.word_class == "name" else term.greenlandic.lower()
        return f"{headword}\t{term.condition}"


def checked(term: Term) -> Term:
    """The term with its fields tidied, unless one of them is wrong."""
    term = Term.of(map(tidy, term.cells))
    for language, text in (("Greenlandic", term.greenlandic), ("Danish", term.danish)):
        if not text:
            raise KaldanError(f"the {language} is empty")
    for name, most in _LONGEST.items():
        if len(getattr(term, name)) > most:
            raise KaldanError(f"the {name} field is over {most} characters")
    if term.plural and not term.plural.replace("-", "").isalpha():
        raise KaldanError(f"the plural must be one Greenlandic word, not '{term.plural}'")
    try:
        parse_conditions(term.condition)
    except ValueError as error:
        raise KaldanError(str(error)) from error
    return replace(
        term,
        word_class=_named(term.word_class, tuple(CLASSES), "class"),
        gender=_named(term.gender, GENDERS, "gender"),
    )


def _named(text: str, names: tuple[str, ...], what: str) -> str:
    plain = unicodedata.normalize("NFKC", text).lower().replace(" ", "").strip(".-")
    for name in names:
        if plain == name or plain in vocabulary.words(f"is-{name}"):
            return name
    if plain:
        raise KaldanError(f"unknown {what} '{text}': use {', '.join(names)}")
    return ""
