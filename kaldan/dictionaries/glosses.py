"""From a dictionary's Danish glosses to translations that can be inflected."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from kaldan import vocabulary
from kaldan.terms.danish import could_be_verb, noun_head, unmarked
from kaldan.terms.lemmas import lemmatised
from rbmt.generate.danish import Danish
from rbmt.lexicon.entry import VERBS

_MOST = 4
_MOST_WORDS = 4
_MOST_WORDS_OF_NAME = 8
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_OBJECT = re.compile(r"\bOBJ-")
_PLAIN = re.compile(r"[^\W_]+(?:[- ][^\W_]+)*")

Words = tuple[str, ...]


class Glosses:
    def __init__(self, danish: Danish) -> None:
        self._danish = danish
        self._translation = cache(self._find)

    def translations(self, glosses: Iterable[str], word_class: str) -> list[str]:
        """In the lexicon's format. Words that the Danish corpora lack come last."""
        found = [t for words in _phrases(glosses) if (t := self._translation(words, word_class))]
        found.sort(key=lambda pair: not pair[1])
        return list(dict.fromkeys(text for text, _ in found))[:_MOST]

    def _find(self, words: Words, word_class: str) -> tuple[str, bool] | None:
        if len(words) > (_MOST_WORDS_OF_NAME if word_class == "Prop" else _MOST_WORDS):
            return None
        if len(words) > 1 and not set(words).isdisjoint(vocabulary.words("explaining")):
            return None
        tags: Words | None = ()
        if word_class in VERBS:
            words, tags = self._verb(words, word_class)
        elif word_class == "N":
            words, tags = self._noun(words)
        if tags is None:
            return None
        is_attested = all(self._danish.frequency(word.lstrip("*")) for word in words)
        return " ".join(words) + f" [{' '.join(tags)}]" * bool(tags), is_attested

    def _noun(self, words: Words) -> tuple[Words, Words | None]:
        danish = self._danish
        words, marked, gender = unmarked(words)
        if marked == "verb" or words[0] in vocabulary.words("grammatical"):
            return words, None
        head = noun_head(words)
        word = words[head]
        if (words[0][0].isupper() and not words[0][-1].islower()) or words[0].istitle():
            return words, ("prop",)
        if words[0] in vocabulary.words("preposition"):
            return words, ("adj",)
        if not danish.is_noun(word):
            if danish.is_adjective(word):
                return words, ("adj",)
            if (lemma := lemmatised(word, "noun", ("", ""), danish)).is_known:
                is_plural = word.startswith(danish.noun(lemma.word, plural=True)[: len(word)])
                words = (*words[:head], lemma.word, *words[head + 1 :])
                return _starred(words, head), ("pl",) * (is_plural and word != lemma.word)
        return _starred(words, head), tuple(filter(None, [gender]))

    def _verb(self, words: Words, word_class: str) -> tuple[Words, Words | None]:
        danish = self._danish
        first, *rest = unmarked(words)[0]
        rest = [word for word in rest if word not in vocabulary.words("placeholder")]
        if first in vocabulary.words("copula") and len(rest) == 1 and danish.is_adjective(rest[0]):
            return tuple(rest), ("adj",) if word_class == "IV" else None
        if not danish.is_verb(first):
            lemma = lemmatised(first, "verb", ("", ""), danish)
            if danish.is_adjective(first) and not rest:
                return (first,), ("adj",) if word_class == "IV" else None
            if lemma.is_known and not danish.is_noun(first):
                first = lemma.word
            elif not could_be_verb(first, danish) or (
                danish.is_noun(first) and danish.frequency(first)
            ):
                return words, None
        if rest and rest[-1] in vocabulary.words("preposition"):
            roles = ("Obj",) if word_class == "TV" else ("Ins", "Trm")
            return (first, *rest[:-1]), tuple(f"{role}={rest[-1]}" for role in roles)
        return (first, *rest), ()


def _phrases(glosses: Iterable[str]) -> Iterator[Words]:
    for gloss in glosses:
        for phrase in re.split("[;,]", _OBJECT.sub("", _BRACKETS.sub(" ", gloss))):
            words = tuple(phrase.strip(" !").split())
            if _PLAIN.fullmatch(" ".join(words)):
                yield words


def _starred(words: Words, head: int) -> Words:
    return tuple("*" * (at == head < len(words) - 1) + word for at, word in enumerate(words))
