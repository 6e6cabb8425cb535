"""The subword model, which scores the compounds and inflections that the word model lacks."""

from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate
from pathlib import Path
from typing import Any

from smoothing.errors import ModelError
from smoothing.features import Locate, Values
from smoothing.features.ngrams import load_kenlm, model_word

NAME = "subwords"
COMPOUND = "subwords.compound"
PIECES_FILE = "subwords.spm"
MODEL_FILE = "subwords.lm"

_SHORTEST_FIRST = 2
_SHORTEST_LAST = 4
_LONGEST_WORD = 60
# Past this, a word is plainly not Danish, and being longer should not make it worse.
_FLOOR = -20.0


def _load_splitter(path: Path) -> Any:
    import sentencepiece

    if not path.is_file():
        raise ModelError(f"{path}: no such model")
    try:
        splitter = sentencepiece.SentencePieceProcessor()
        splitter.LoadFromSerializedProto(path.read_bytes())
    except (OSError, RuntimeError, ValueError) as error:
        raise ModelError(f"{path}: damaged SentencePiece model") from error
    return splitter


class Subwords:
    """An unknown compound takes its context from its last part, which gives its gender and form.

    The pieces before that part are scored here. A word with no known last part is scored whole.
    """

    def __init__(self, locate: Locate, knows: Callable[[str], bool]) -> None:
        self._knows = knows
        self._model = load_kenlm(locate(MODEL_FILE))
        self._splitter = _load_splitter(locate(PIECES_FILE))
        self._split = lru_cache(1 << 13)(self._split_unknown)

    def _split_unknown(self, word: str) -> tuple[str, float]:
        """The known last part, or else the word itself, and the score of what remains."""
        if len(word) > _LONGEST_WORD:
            return word, _FLOOR
        pieces = self._splitter.encode(word, out_type=str)
        score = self._model.score(" ".join(pieces))
        for count, start in enumerate(accumulate(map(len, pieces)), 1):
            if _SHORTEST_FIRST <= start <= len(word) - _SHORTEST_LAST and self._knows(word[start:]):
                rest = self._model.score(" ".join(pieces[count:]))
                return word[start:], max(_FLOOR, min(0.0, score - rest))
        return word, max(_FLOOR, score)

    def _applies(self, word: str) -> bool:
        return word.replace("-", "").isalpha() and not self._knows(word)

    def stand_in(self, word: str) -> str:
        """The word that the word model should score for this one, both in the models' form."""
        return self._split(word)[0] if self._applies(word) else word

    def values(self, word: str) -> Values:
        plain = model_word(word)
        if not self._applies(plain):
            return ()
        last, score = self._split(plain)
        if last != plain:
            return (NAME, score), (COMPOUND, 1.0)
        # A name need not look Danish. Scoring it would press the decoder to translate it.
        return () if word[0].isupper() else ((NAME, score),)
