"""From Danish text to a word model, and the vocabulary that the subword model learns from."""

from collections.abc import Iterator, Sequence

from smoothing.errors import ModelError
from smoothing.training.corpus import Corpus, Progress, read_lines, silent
from smoothing.training.kneser_ney import Model, check_order, estimate
from smoothing.training.ngrams import number_words
from smoothing.training.treebank import read_trees
from smoothing.words import model_words


def _sentences(corpus: Corpus, progress: Progress) -> Iterator[list[str]]:
    lines = corpus.sentences(progress)
    if corpus.parsed:
        trees = read_trees(read_lines(corpus.path, progress), str(corpus.path))
        lines = (" ".join(token.form for token in tree) for tree in trees)
    empty = True
    for line in lines:
        if words := model_words(line):
            empty = False
            yield words
    if empty:
        raise ModelError(f"{corpus.path}: holds no text")


def train_words(corpora: Sequence[Corpus], order: int, progress: Progress = silent) -> Model:
    """An unpruned model, in which each corpus has a share in proportion to its weight."""
    check_order(order)
    text = number_words(_sentences(corpus, progress) for corpus in corpora)
    return estimate(text, [corpus.weight for corpus in corpora], order, progress)
