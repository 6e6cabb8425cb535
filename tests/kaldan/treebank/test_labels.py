from pathlib import Path

import pytest

from kaldan import paths
from kaldan.engine import Engine
from kaldan.errors import KaldanError
from kaldan.treebank import conllu, labels, sheets
from kaldan.treebank.sentences import labelled
from rbmt.parse.analysis import ROOT, Label
from rbmt.tokenise.tokeniser import Tokeniser

CORPUS = Path(__file__).resolve().parents[3] / "corpus"
TEXT = "Qimmeq sinippoq."
TREE = (Label("N.Abs.Sg", "subj", 1), Label("V.Ind.3Sg", "root", ROOT), None)
OPTIONS = [["N.Abs.Pl", "N.Abs.Sg"], ["V.Ind.3Sg"], []]


def test_the_shipped_labels_are_trees():
    assert sum(len(labels.read(path)) for path in CORPUS.glob("treebank/*.tsv")) >= 4_500


def test_every_shipped_tree_fits_its_sentence(shared_data):
    assert labelled(shared_data, CORPUS, Engine(smoothing=False))[1] == []


def test_labels_come_back_from_their_file(tmp_path):
    labels.write(tmp_path / "news.tsv", {labels.digest(TEXT): TREE})
    assert labels.read(tmp_path / "news.tsv") == {labels.digest(TEXT): TREE}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("Adv/obl/2 Adv/obl/1 Adv/root/0", "depends on itself"),
        ("Adv/root/0 Adv/root/0", "one root"),
        ("Adv/obl/3 Adv/root/0 -", "its head is no word"),
        ("Adv/what/2 Adv/root/0", "no relation is named"),
        ("Adv/root", "expected ending/relation/head"),
    ],
)
def test_what_is_no_tree_is_refused_with_its_line(tmp_path, line, cause):
    (tmp_path / "news.tsv").write_text(f"# format 1.\nabc\t{line}\n")
    with pytest.raises(KaldanError, match=rf"news\.tsv:2: .*{cause}"):
        labels.read(tmp_path / "news.tsv")


def test_an_answer_picks_endings_by_letter():
    assert sheets.answered("1b subj 2, 2 root 0", OPTIONS) == TREE
    with pytest.raises(ValueError, match="word 1 needs one of the letters"):
        sheets.answered("1 subj 2, 2 root 0", OPTIONS)


def test_labels_come_back_from_conllu(tmp_path):
    tokeniser = Tokeniser(paths.GRAMMARS)
    (tmp_path / "a.conllu").write_text(conllu.text("a", TEXT, tokeniser.tokens(TEXT), TREE))
    assert [found for _, found in conllu.read(tmp_path / "a.conllu", tokeniser)] == [TREE]


def test_a_foreign_relation_leaves_only_the_head():
    tokens = Tokeniser(paths.GRAMMARS).tokens("Nuummi qimmeq sinippoq")
    given = [Label("", "nmod", 1), Label("", "nsubj", 2), Label("", "root", ROOT)]
    assert [label.relation for label in conllu.known(tokens, given)] == ["", "subj", "root"]
