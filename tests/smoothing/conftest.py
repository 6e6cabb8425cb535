"""Tiny models of a few sentences of our own, and a short way to write lattices and trees."""

import pytest

from rbmt.lattice import Edge, Lattice
from smoothing.decoder import Decoder
from smoothing.training.arpa import write_arpa
from smoothing.training.corpus import Corpus
from smoothing.training.depgrams import train_depgrams
from smoothing.training.lm import train_words
from smoothing.training.subword import train_subwords
from smoothing.training.weights import PRIOR

# Each word is form/lemma/tag/head/relation.
TREES = [
    "jeg/jeg/PRON/2/nsubj stoler/stole/VERB/0/root på/på/ADP/4/case lægen/læge/NOUN/2/obl",
    "du/du/PRON/2/nsubj stoler/stole/VERB/0/root på/på/ADP/4/case hunden/hund/NOUN/2/obl",
    "jeg/jeg/PRON/2/nsubj bor/bo/VERB/0/root i/i/ADP/4/case byen/by/NOUN/2/obl",
    "du/du/PRON/2/nsubj bor/bo/VERB/0/root i/i/ADP/4/case huset/hus/NOUN/2/obl",
    "jeg/jeg/PRON/2/nsubj drikker/drikke/VERB/0/root kaffe/kaffe/NOUN/2/obj",
    "du/du/PRON/2/nsubj spiser/spise/VERB/0/root fisk/fisk/NOUN/2/obj",
    "vi/vi/PRON/2/nsubj har/have/VERB/0/root en/en/DET/4/det aftale/aftale/NOUN/2/obj",
    "vi/vi/PRON/2/nsubj har/have/VERB/0/root et/en/DET/4/det forslag/forslag/NOUN/2/obj",
]
# Rare words that share their parts, for the subword model to find its pieces in.
COMPOUNDS = [
    first + last
    for first in ("løn", "by", "hus", "kaffe", "bil", "sol")
    for last in ("aftale", "forslag", "pris")
]


def _conllu(tree):
    rows = [word.split("/") for word in tree.split()]
    lines = (
        f"{number}\t{form}\t{lemma}\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n"
        for number, (form, lemma, tag, head, relation) in enumerate(rows, 1)
    )
    return "".join(lines) + "\n"


@pytest.fixture(scope="session")
def treebank(tmp_path_factory):
    path = tmp_path_factory.mktemp("treebank") / "tiny.conllu"
    path.write_text("".join(map(_conllu, TREES * 20)), "utf-8")
    return path


@pytest.fixture(scope="session")
def tiny_models(tmp_path_factory, treebank):
    folder = tmp_path_factory.mktemp("models")
    words = train_words([Corpus(treebank)], order=3)
    write_arpa(words, folder / "words.lm")
    pieces, spelling = train_subwords(words.vocabulary + COMPOUNDS)
    (folder / "subwords.spm").write_bytes(pieces)
    write_arpa(spelling, folder / "subwords.lm")
    train_depgrams([Corpus(treebank)], folder / "depgrams.sqlite")
    (folder / "weights.json").write_text(PRIOR.to_json(), "utf-8")
    return folder


@pytest.fixture(scope="session")
def decoder(tiny_models):
    return Decoder.load(tiny_models.joinpath)


@pytest.fixture(scope="session")
def sausage():
    """Makes a lattice of one choice a place: `a|b`, each `words[/lemma/head/relation][+cost]`.

    Places are nodes, counted from 1. `_` joins the words of one edge.
    """

    def make(text):
        edges = []
        for start, place in enumerate(text.split()):
            for choice in place.split("|"):
                said, _, cost = choice.partition("+")
                words, lemma, head, relation = [*said.split("/"), "", "", ""][:4]
                edges.append(
                    Edge(
                        start,
                        start + 1,
                        tuple(filter(None, words.split("_"))),
                        lemma,
                        start + 1,
                        int(head or -1),
                        relation,
                        cost=float(cost or 0),
                        features=(("lexical", -float(cost or 0)),),
                    )
                )
        return Lattice(tuple(edges), len(text.split()))

    return make
