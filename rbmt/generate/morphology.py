"""The Danish paradigms and word lists of `grammars/generate/` and `lexicon/danish/`, as read."""

from dataclasses import dataclass
from pathlib import Path

from rbmt.generate.paradigms import Inflection, Lookup, Paradigms
from rbmt.generate.rules import Rules
from rbmt.tables import read_rows

GENDERS = ("en", "et")
"""The common and the neuter gender, as the lexicon names them."""
IRREGULAR = "irregular"


@dataclass(frozen=True, slots=True)
class Morphology:
    nouns: Paradigms
    """Forms: definite, plural, definite plural."""
    verbs: Paradigms
    """Forms: present, past, participle, present participle, imperative."""
    adjectives: Paradigms
    """Forms: neuter, e-form, comparative, superlative."""
    links: Paradigms
    """The one form is the word as the first part of a compound."""
    endings: Rules


def gender_of(noun: Inflection) -> str:
    return GENDERS[noun.name.startswith(GENDERS[1])]


def read_words(path: Path) -> frozenset[str]:
    return frozenset(word for row in read_rows(path) for word in row.fields)


def read_map(path: Path, least: int, most: int | None) -> dict[str, tuple[str, ...]]:
    """The other fields of each row, by its first."""
    found = {}
    for row in read_rows(path, least, most):
        if row.fields[0] in found:
            raise row.error(f"{row.fields[0]!r} is listed twice")
        found[row.fields[0]] = tuple(row.fields[1:])
    return found


def read_morphology(lexicon: Path, grammars: Path, lookup: Lookup) -> Morphology:
    words, rules = lexicon / "danish", grammars / "generate"
    guesses = read_rows(rules / "guesses.txt", 3, 4)
    prefixes = read_words(words / "prefixes.txt")
    nouns, verbs, adjectives, links = (
        Paradigms(kind, Rules(rules / f"{kind}s.txt", width), guesses, prefixes, lookup)
        for kind, width in (("noun", 3), ("verb", 5), ("adjective", 4), ("link", 1))
    )
    for paradigms in nouns, verbs, adjectives:
        paradigms.list_classes(words / f"{paradigms.kind}s.txt")
    for row in read_rows(words / "irregular-nouns.txt", 5, 5):
        lemma, gender, *given = row.fields
        if gender not in GENDERS:
            raise row.error(f"the gender must be {' or '.join(GENDERS)}, not {gender!r}")
        nouns.irregular[lemma] = Inflection(gender, tuple(given))
    for lemma, forms in read_map(words / "irregular-verbs.txt", 4, 6).items():
        regular = verbs.by_ending(lemma).forms
        verbs.irregular[lemma] = Inflection(IRREGULAR, forms + regular[len(forms) :])
    for lemma, forms in read_map(words / "irregular-adjectives.txt", 5, 5).items():
        adjectives.irregular[lemma] = Inflection(IRREGULAR, forms)
    for lemma, forms in read_map(words / "links.txt", 2, 2).items():
        links.irregular[lemma] = Inflection(IRREGULAR, forms)
    return Morphology(nouns, verbs, adjectives, links, Rules(rules / "endings.txt", 1))
