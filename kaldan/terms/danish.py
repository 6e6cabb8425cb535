"""The Danish side of a term: its class, its gender, and the word of it that inflects."""

import re
from dataclasses import dataclass

from kaldan import vocabulary
from kaldan.terms.lemmas import lemmatised
from rbmt.generate.danish import Danish
from rbmt.generate.morphology import GENDERS
from rbmt.lexicon.text import escaped

_PLAIN = re.compile(r"(?:[^\W_]+-)*[^\W\d_]+")
_FAMILIAR = 5
_TAGS = {
    "name": "prop", "adverb": "adv", "postposition": "prep", "conjunction": "conj",
    "interjection": "interj", "numeral": "num", "pronoun": "pron",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Wording:
    """A translation, and a line that shows the user how it inflects."""

    words: tuple[str, ...]
    head: int
    tags: tuple[str, ...]
    shown: str

    @property
    def gender(self) -> str:
        return next((tag for tag in self.tags if tag in GENDERS), "")

    @property
    def text(self) -> str:
        """In the lexicon's format, with nothing in the words that could be read as syntax."""
        tags = (*self.tags, "preps=only", f"head={self.head}")
        return f"{' '.join(map(escaped, self.words))} [{' '.join(tags)}]"


def unmarked(words: tuple[str, ...]) -> tuple[tuple[str, ...], str, str]:
    """The words less a leading article or infinitive marker, and the class and gender it shows."""
    first = words[0] if len(words) > 1 else ""
    if first in vocabulary.words("infinitive"):
        return words[1:], "verb", ""
    for gender in GENDERS:
        if first in vocabulary.words(gender):
            return words[1:], "noun", gender
    return words, "", ""


def likely_classes(words: tuple[str, ...], danish: Danish) -> set[str]:
    """The classes that the Danish is known to have. A new word has none."""
    noun = words[noun_head(words)]
    known = {
        "verb": danish.is_verb(words[0]),
        "noun": danish.is_noun(noun),
        "adjective": danish.is_adjective(noun) and noun == words[-1],
    }
    return {name for name, holds in known.items() if holds}


def could_be_verb(word: str, danish: Danish) -> bool:
    return danish.is_verb(word) or word.endswith(vocabulary.words("verb-end"))


def uninflected(words: tuple[str, ...], word_class: str, danish: Danish) -> tuple[str, ...]:
    """People give a verb in the present, as the Greenlandic is, and a noun with its article."""
    head = noun_head(words) if word_class == "noun" else 0
    word = words[head]
    if word_class == "verb":
        is_lemma = danish.is_verb(word)
    else:
        is_lemma = word_class != "noun" or (danish.is_noun(word) and bool(danish.frequency(word)))
    if is_lemma:
        return words
    lemma = lemmatised(word, word_class, ("", ""), danish)
    if word_class == "verb":
        fits = word == danish.verb(lemma.word, "pres")
    else:
        fits = word == danish.noun(lemma.word, definite=True)
    is_sure = fits and lemma.is_known and danish.frequency(lemma.word) >= _FAMILIAR
    return (*words[:head], lemma.word, *words[head + 1 :]) if is_sure else words


def noun_head(words: tuple[str, ...]) -> int:
    """The last word before any preposition, conjunction or bracket."""
    stops = vocabulary.words("preposition") + vocabulary.words("conjunction")
    for index, word in enumerate(words[1:]):
        if word in stops or not word[0].isalpha() or not _PLAIN.fullmatch(words[index]):
            return index
    return len(words) - 1


def wording(
    words: tuple[str, ...], word_class: str, lexicon_class: str, gender: str, danish: Danish
) -> Wording:
    """`word_class` is the term's, and `lexicon_class` that of its Greenlandic entry."""
    head = {"verb": 0, "noun": noun_head(words)}.get(word_class, len(words) - 1)
    has_signs = word_class != "verb" and not "".join(words).replace("-", "").isalnum()
    if word_class not in _TAGS and (has_signs or not _PLAIN.fullmatch(words[head])):
        tags: tuple[str, ...] = ("prop",) if lexicon_class == "N" else ("adj", "Invariant")
        return Wording(words, len(words) - 1, tags, "kept as typed, and not inflected")
    if word_class == "noun":
        return _noun(words, head, gender, danish)
    if word_class == "verb":
        return _verb(words, lexicon_class, danish)
    if word_class == "adjective":
        lemma = words[head]
        forms = (
            lemma,
            danish.adjective(lemma, gender=GENDERS[1]),
            danish.adjective(lemma, plural=True),
        )
        return Wording(words, head, ("adj",), f"an adjective: {', '.join(forms)}")
    tags = (_TAGS[word_class], *filter(None, [gender]))
    return Wording(words, head, tags, "not inflected")


def _noun(words: tuple[str, ...], head: int, gender: str, danish: Danish) -> Wording:
    lemma = words[head]
    gender = gender or danish.gender(lemma)
    forms = [
        danish.noun(lemma, plural=plural, definite=definite, gender=gender)
        for plural in (False, True)
        for definite in (False, True)
    ]
    if forms[0] == forms[2] != forms[1] == forms[3]:
        return Wording(words, head, ("n", gender, "pl"), f"a plural noun: {lemma}, {forms[3]}")
    shown = f"a noun: {vocabulary.words(gender)[0]} {', '.join(forms)}"
    return Wording(words, head, ("n", gender), shown)


def _verb(words: tuple[str, ...], lexicon_class: str, danish: Danish) -> Wording:
    forms = [danish.verb(words[0], form) for form in ("inf", "pres", "past", "part")]
    shown = f"a verb: {', '.join(forms)}"
    if len(words) < 2 or words[-1] not in vocabulary.words("preposition"):
        return Wording(words, 0, ("v",), shown)
    # An object follows the preposition, where it would precede a particle.
    objects = ("Obj",) if lexicon_class == "TV" else ("Ins", "Trm")
    tags = ("v", *(f"{role}={words[-1]}" for role in objects))
    return Wording(words[:-1], 0, tags, f"{shown}; its object takes '{words[-1]}'")
