"""Reading linked Danish words as a dictionary form that the rules can inflect."""

from collections.abc import Sequence
from typing import NamedTuple

from kaldan.learning.danish import DanishWord

_LONGEST = 4
_BEFORE_A_NOUN = frozenset({"det", "figure"})
_FARTHEST_PREPOSITION = 4
_FARTHEST_MODAL = 3


class Phrase(NamedTuple):
    words: tuple[str, ...]
    word_class: str
    is_passive: bool = False


def nominal(places: Sequence[int], words: Sequence[DanishWord], adjective: bool) -> Phrase | None:
    """A noun, with the adjective before it if that is linked too. The best link comes first."""
    nouns = [at for at in places if not words[at].kinds and words[at].as_class("n")]
    for at in nouns:
        noun, before = words[at].as_class("n"), words[at - 1]
        if noun and at - 1 in places and not before.kinds and (attribute := _adjective(before)):
            return Phrase((attribute, noun.word), "n")
    word = words[places[0]]
    if word.kinds or not word.lemmas:
        return None
    if adjective and word.lemmas[0].word_class != "n" and (attribute := _adjective(word)):
        return Phrase((attribute,), "adj")
    noun = word.as_class("n")
    is_noun = word.lemmas[0].word_class == "n" or _follows_determiner(places[0], words)
    following = words[places[0] + 1 : places[0] + 2]
    is_attribute = _adjective(word) and any(w.as_class("n") and not w.kinds for w in following)
    return Phrase((noun.word,), "n") if noun and is_noun and not is_attribute else None


def verbal(places: Sequence[int], words: Sequence[DanishWord], active: bool) -> Phrase | None:
    """A verb, with its reflexive or the linked words right after it; or else an adjective.

    `active` says that the Greenlandic subject stays the subject, so a Danish passive is part of
    the translation.
    """
    for at in places:
        if (verb := words[at].as_class("v")) and _is_verb(at, words):
            end = at + 1
            while end < min(len(words), at + _LONGEST - 1) and (
                "reflexive" in words[end].kinds
                or (end in places and words[end].kinds <= {"adv", "prep"})
            ):
                end += 1
            while "prep" in words[end - 1].kinds:
                end -= 1
            # A participle does not show its voice.
            if places[0] in range(at, end) and not (active and verb.form == "part"):
                said = (verb.word, *(word.text for word in words[at + 1 : end]))
                return Phrase(said, "v", active and verb.form == "pass")
    word = words[places[0]]
    if not word.kinds and len(places) == 1 and word.as_class("adj") and _adjective(word):
        return Phrase((_adjective(word),), "adj")
    return None


def fixed(places: Sequence[int], words: Sequence[DanishWord], word_class: str) -> Phrase | None:
    """A particle's translation as it stands. A noun takes in the prepositions around it."""
    start, end = min(places), max(places) + 1
    if any(not words[at].kinds and words[at].as_class("n") for at in range(start, end)):
        start -= "prep" not in words[start].kinds
        end += word_class == "prep" and "prep" not in words[end - 1].kinds
        if start < 0 or end > len(words) or "prep" not in words[start].kinds:
            return None
    span = words[start:end]
    allowed = {"prep", "adv", "conj"} if len(span) > 1 or word_class != "adv" else {"adv"}
    if len(span) > _LONGEST or any(w.kinds - allowed or not w.text[0].isalpha() for w in span):
        return None
    if word_class == "prep" and "prep" not in span[-1].kinds and span[-1].lemmas:
        return None
    if word_class == "conj" and not span[-1].kinds:
        return None
    if word_class == "adv" and (
        "prep" in span[-1].kinds
        or (span[0].lemmas and not span[0].kinds and not _adjective(span[0]))
    ):
        return None
    if (last := span[-1].as_class("adj")) and last.form == "pl":
        return None
    return Phrase(tuple(word.text for word in span), word_class)


def preposition(at: int, words: Sequence[DanishWord]) -> int | None:
    """Where the preposition is that opens the noun phrase around a word."""
    for place in range(at - 1, max(at - 1 - _FARTHEST_PREPOSITION, -1), -1):
        word = words[place]
        if "prep" in word.kinds:
            return place
        if not (word.kinds & _BEFORE_A_NOUN or (not word.kinds and _adjective(word))):
            break
    return None


def _adjective(word: DanishWord) -> str:
    """The word as an adjective. A participle counts only where it does not inflect."""
    if (lemma := word.as_class("adj")) and lemma.form != "cmp":
        return lemma.word
    return word.text if any(lemma.form == "prespart" for lemma in word.lemmas) else ""


def _is_verb(at: int, words: Sequence[DanishWord]) -> bool:
    """Whether a form that can be a verb is one here."""
    word = words[at]
    if word.kinds or word.lemmas[0].word_class == "adj":
        return False
    if word.as_class("n") and any(lemma[:2] == (word.text, "v") for lemma in word.lemmas):
        return any("infinitive" in w.kinds for w in words[max(at - _FARTHEST_MODAL, 0) : at])
    return word.lemmas[0].word_class == "v" or not _follows_determiner(at, words)


def _follows_determiner(at: int, words: Sequence[DanishWord]) -> bool:
    return at > 0 and bool(words[at - 1].kinds & {"det", "prep"} or _adjective(words[at - 1]))
