"""The n-gram model of words, queried through KenLM."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import kenlm

from smoothing.errors import ModelError
from smoothing.features import Values
from smoothing.words import normalise

NAME = "ngrams"
UNKNOWN = "ngrams.unknown"
FILE = "words.lm"


def load_kenlm(path: Path) -> Any:
    """An ARPA file or a KenLM binary. KenLM tells them apart by content."""
    if not path.is_file():
        raise ModelError(f"{path}: no such model")
    config = kenlm.Config()
    config.show_progress = False
    config.arpa_complain = kenlm.ARPALoadComplain.NONE
    try:
        return kenlm.Model(str(path), config)
    except (OSError, RuntimeError, MemoryError, UnicodeError) as error:
        raise ModelError(f"{path}: damaged model: not whole ARPA or KenLM binary") from error


def model_word(word: str) -> str:
    """The word as a model has it. Text that KenLM would misread becomes the unknown word."""
    readable = word.isprintable() and " " not in word and word not in ("", "<s>", "</s>")
    return normalise(word) if readable else "<unk>"


class Ngrams:
    """The log10 probability of a sentence, and the number of words that the model lacks."""

    def __init__(self, path: Path) -> None:
        self.model = load_kenlm(path)

    def knows(self, word: str) -> bool:
        return word in self.model

    def values(self, word: str) -> Values:
        return () if self.knows(model_word(word)) else ((UNKNOWN, 1.0),)


class NgramScorer:
    """The model as the search uses it. `stand_in` gives the word to score in a word's place."""

    def __init__(self, ngrams: Ngrams, weight: float, stand_in: Callable[[str], str]) -> None:
        self._model = ngrams.model
        self._score = ngrams.model.BaseScore
        self._weight = weight
        self._token = lru_cache(1 << 15)(lambda word: stand_in(model_word(word)))
        self.start = kenlm.State()
        self._model.BeginSentenceWrite(self.start)

    def advance(self, state: Any, words: Sequence[str]) -> tuple[float, Any]:
        total = 0.0
        for word in words:
            before, state = state, kenlm.State()
            total += self._score(before, self._token(word), state)
        return self._weight * total, state

    def finish(self, state: Any) -> float:
        return self._weight * float(self._score(state, "</s>", kenlm.State()))

    def values(self, words: Sequence[str]) -> Values:
        scores = self._model.full_scores(" ".join(map(self._token, words)))
        return ((NAME, sum(score for score, _, _ in scores)),)
