"""A Danish tagger, lemmatiser and dependency parser: UDPipe, trained from a treebank."""

import os
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from smoothing.errors import ModelError
from smoothing.training.treebank import Token, Tree

# Small and greedy, since the parser must read millions of words and its errors average out.
_TAGGER = (
    "models=1;iterations={passes};guesser_suffix_rules=6;guesser_enrich_dictionary=4;"
    "guesser_prefixes_max=0;use_xpostag=0;provide_xpostag=0"
)
_PARSER = (
    "iterations={passes};transition_system=projective;transition_oracle=dynamic;"
    "structured_interval=0;hidden_layer=128;embedding_form=32;embedding_lemma=0;"
    "embedding_upostag=20;embedding_feats=12;embedding_deprel=16;single_root=1"
)
# Only the features that bear on syntax are tagged, as each further one slows the tagger.
_FEATURES = frozenset({"case", "def", "definite", "mood", "verbform"})


def _udpipe() -> Any:
    try:
        from ufal import udpipe
    except ImportError as error:
        raise ModelError("parsing needs UDPipe: pip install 'kaldan[train]'") from error
    return udpipe


@contextmanager
def _quiet() -> Iterator[None]:
    """UDPipe's trainer logs to the process's stderr, and has no switch for it."""
    sys.stderr.flush()
    saved, nowhere = os.dup(2), os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 2)
    try:
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)
        os.close(nowhere)


def _sentences(trees: Iterable[Tree], with_arcs: bool) -> Any:
    udpipe = _udpipe()
    sentences = udpipe.Sentences()
    for tree in trees:
        sentence = udpipe.Sentence()
        for token in tree:
            word = sentence.addWord(token.form)
            word.lemma, word.upostag = token.lemma, token.tag
            word.feats = "|".join(
                pair
                for pair in token.features.split("|")
                if pair.split("=")[0].lower() in _FEATURES
            )
        for index, token in enumerate(tree if with_arcs else (), 1):
            sentence.setHead(index, token.head, token.relation)
        sentences.append(sentence)
    return sentences


def _train(sentences: Any, tagger: str, parser: str) -> bytes:
    udpipe = _udpipe()
    error = udpipe.ProcessingError()
    with _quiet():
        model = udpipe.Trainer.train(
            "morphodita_parsito", sentences, udpipe.Sentences(), "none", tagger, parser, error
        )
    if error.occurred():
        raise ModelError(f"cannot train a parser: {error.message.splitlines()[0]}")
    return bytes(model)


def train_parser(treebank: Sequence[Tree], tagged: Sequence[Tree] = (), passes: int = 8) -> bytes:
    """A UDPipe model. The trees of `treebank` must follow Universal Dependencies.

    If `tagged` is given, tags and lemmas are learned from it instead. Its trees are not read, so
    a larger treebank in another scheme can serve.
    """
    if not treebank:
        raise ModelError("the treebank holds no sentence")
    tagger = _train(
        _sentences(tagged or treebank, with_arcs=False),
        _TAGGER.format(passes=max(1, passes // 2)),
        "none",
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "tagger")
        path.write_bytes(tagger)
        return _train(
            _sentences(treebank, with_arcs=True),
            f"from_model=file:{path}",
            _PARSER.format(passes=passes),
        )


@lru_cache(maxsize=1)
def _load(model: bytes) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "parser")
        path.write_bytes(model)
        loaded = _udpipe().Model.load(str(path))
    if loaded is None:
        raise ModelError("not a UDPipe model")
    return loaded


def read_parser(path: Path) -> bytes:
    model = path.read_bytes()
    try:
        _load(model)
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from error
    return model


def parse(model: bytes, sentences: Iterable[Sequence[str]]) -> Iterator[Tree]:
    """The tree of each tokenised sentence. The model is bytes, so that it can go to any machine."""
    udpipe, parser = _udpipe(), _load(model)
    error = udpipe.ProcessingError()
    for forms in sentences:
        sentence = udpipe.Sentence()
        for form in forms:
            sentence.addWord(form)
        parser.tag(sentence, "", error)
        parser.parse(sentence, "beam_search=1", error)
        if error.occurred():
            raise ModelError(f"cannot parse: {error.message.splitlines()[0]}")
        yield [
            Token(word.form, word.lemma, word.upostag, word.feats, word.head, word.deprel)
            for word in list(sentence.words)[1:]
        ]
