"""The subword model: SentencePiece pieces, and an n-gram model of how words are built of them."""

import io
from collections.abc import Sequence

import sentencepiece

from smoothing.errors import ModelError
from smoothing.training.kneser_ney import Model, estimate
from smoothing.training.ngrams import number_words
from smoothing.training.pruning import prune

_PIECES = 8000
_ORDER = 3
_NGRAMS = 350_000
_WORDS_FOR_PIECES = 100_000


def train_subwords(vocabulary: Sequence[str]) -> tuple[bytes, Model]:
    """Learn from each word once, since an unseen word is more like a rare one than a common one."""
    words = [word for word in vocabulary if word.replace("-", "").isalpha() and len(word) < 50]
    if not words:
        raise ModelError("the text holds no words")
    pieces = io.BytesIO()
    try:
        sentencepiece.SentencePieceTrainer.train(
            sentence_iterator=iter(words[:: len(words) // _WORDS_FOR_PIECES + 1]),
            model_writer=pieces,
            vocab_size=_PIECES,
            hard_vocab_limit=False,
            add_dummy_prefix=False,
            normalization_rule_name="identity",
            num_threads=1,
            minloglevel=2,
        )
    except RuntimeError as error:
        raise ModelError(f"cannot learn subwords: {str(error).splitlines()[0]}") from error
    splitter = sentencepiece.SentencePieceProcessor(model_proto=pieces.getvalue())
    text = number_words([(splitter.encode(word, out_type=str) for word in words)])
    return pieces.getvalue(), prune(estimate(text, [1.0], _ORDER), ngrams=_NGRAMS)
