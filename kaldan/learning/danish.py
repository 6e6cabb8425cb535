"""The Danish side of parallel text: words with their lemmas."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from kaldan import paths
from rbmt.generate.lemmas import Lemma, Lemmatiser
from rbmt.tables import read_rows
from smoothing.words import tokenise

VERBAL = frozenset({"aux", "infinitive"})
"""The function words that inflect."""


class DanishWord(NamedTuple):
    text: str
    """In lower case, and without a hyphen that only broke the line."""
    written: str
    lemmas: tuple[Lemma, ...]
    kinds: frozenset[str]
    """Its classes as a function word, or `mark`, `figure` or `name`. Empty for other words."""
    parts: tuple[str, ...]
    """The lemmas of its first and last part, if it is a compound."""

    @property
    def lemma(self) -> str:
        return self.lemmas[0].word if self.lemmas and self.kinds <= VERBAL else self.text

    def as_class(self, word_class: str) -> Lemma | None:
        return next((lemma for lemma in self.lemmas if lemma.word_class == word_class), None)


def function_words() -> dict[str, frozenset[str]]:
    """The classes of each Danish function word."""
    found: dict[str, frozenset[str]] = {}
    for row in read_rows(paths.GRAMMARS / "learn" / "function-words.txt", 2):
        for word in row.fields[1:]:
            found[word] = found.get(word, frozenset()) | {row.fields[0]}
    return found


class DanishReader:
    def __init__(self, model: Callable[[str], Path]) -> None:
        self._lemmatiser = Lemmatiser(paths.LEXICON, paths.GRAMMARS, model("danish.sqlite"))
        self.danish = self._lemmatiser.danish
        self._kinds = function_words()
        self._word = lru_cache(maxsize=200_000)(self._find_word)

    def words(self, line: str) -> tuple[DanishWord, ...]:
        tokens = tokenise(line)
        return tuple(
            self._word(token, not before[-1:].isalnum() and before != ",")
            for before, token in zip(["", *tokens], tokens, strict=False)
        )

    def _find_word(self, written: str, opening: bool) -> DanishWord:
        text = written.lower()
        joined = text.replace("-", "")
        if "-" in text[1:-1] and written[1:].islower() and self._is_word(joined):
            text, written = joined, written.replace("-", "")
        lemmas = self._lemmatiser.lemmas(text)
        kinds = self._kinds.get(text, frozenset())
        if not any(map(str.isalnum, text)):
            kinds = frozenset({"mark"})
        elif any(map(str.isdigit, text)):
            kinds = frozenset({"figure"})
        elif written != text and not kinds and not (opening and lemmas and written.istitle()):
            kinds = frozenset({"name"})
        nouns = [lemma.word for lemma in lemmas if lemma.word_class == "n"]
        parts = self._lemmatiser.parts(nouns[0]) if nouns else ()
        return DanishWord(text, written, lemmas, kinds, parts)

    def _is_word(self, text: str) -> bool:
        return text in self._kinds or bool(self._lemmatiser.lemmas(text))
