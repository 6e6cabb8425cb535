import pickle

import pytest

from smoothing.associations import Associations
from smoothing.errors import ModelError
from smoothing.training import depgram_store, depgrams
from smoothing.training.corpus import Corpus, read_lines
from smoothing.training.depgrams import train_depgrams
from smoothing.training.parser import read_parser, train_parser
from smoothing.training.treebank import read_trees


def test_a_chain_runs_from_the_verb_through_the_preposition(tiny_models):
    known = Associations(tiny_models / "depgrams.sqlite")
    assert (
        known.valency(known.lemma("stole"), "@@på") > 0 > known.valency(known.lemma("bo"), "@@på")
    )


def test_chunks_may_be_counted_elsewhere_and_merged_in_any_order(treebank, tmp_path, monkeypatch):
    corpora = [Corpus(treebank, 0.7), Corpus(treebank, 1.1)]
    words = train_depgrams(corpora, tmp_path / "local")
    sizes = []

    def scattered(function, chunks):
        function, chunks = pickle.loads(pickle.dumps((function, list(chunks))))
        sizes.append(len(chunks))
        return map(function, reversed(chunks))

    monkeypatch.setattr(depgrams, "_CHUNK_SENTENCES", 3)
    monkeypatch.setattr(depgram_store, "_IN_MEMORY", 10)
    assert train_depgrams(corpora, tmp_path / "far", mapper=scattered) == words == 1200
    assert sizes[0] > 10
    assert (tmp_path / "far").read_bytes() == (tmp_path / "local").read_bytes()


def test_weights_multiply_counts_and_rare_words_are_left_out(treebank, tmp_path):
    train_depgrams([Corpus(treebank, 2)], tmp_path / "counts", min_count=50)
    known = Associations(tmp_path / "counts")
    assert known.lemma("stole").occurrences == 80
    assert known.lemma("kaffe") is None


def test_raw_text_is_counted_through_a_parser_trained_from_a_treebank(treebank, tmp_path, capfd):
    pytest.importorskip("ufal.udpipe")
    parser = train_parser(list(read_trees(read_lines(treebank), "tiny")), passes=4)
    (tmp_path / "raw.txt").write_text("jeg drikker kaffe\ndu spiser fisk\n" * 20, "utf-8")
    assert train_depgrams([Corpus(tmp_path / "raw.txt")], tmp_path / "counts", parser) == 120
    known = Associations(tmp_path / "counts")
    drink, coffee, fish = map(known.lemma, ["drikke", "kaffe", "fisk"])
    assert known.pair(drink, "@obj", coffee) > 0 > known.pair(drink, "@obj", fish)
    assert capfd.readouterr() == ("", "")


def test_a_file_that_is_no_parser_is_named(treebank):
    pytest.importorskip("ufal.udpipe")
    with pytest.raises(ModelError, match=r"tiny\.conllu: not a UDPipe model"):
        read_parser(treebank)


def test_comments_ranges_and_empty_nodes_are_skipped():
    rows = ["1-2 idag _ _ _ _ _ _ _ _", "1 dag _ N _ _ 0 root _ _", "1.1 x _ _ _ _ _ _ _ _"]
    ((token,),) = read_trees(["# text", *(row.replace(" ", "\t") for row in rows)], "file")
    assert (token.lemma, token.head) == ("dag", 0)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("1 ja ja", r"bad\.conllu:801: CoNLL-U has 10 columns, not 3"),
        ("1 ja ja X _ _ _ root _ _", r"bad\.conllu:801: the head '_'"),
        ("1 ja ja X _ _ 7 root _ _", r"bad\.conllu:801: a head lies outside"),
    ],
)
def test_a_bad_tree_is_named_with_its_line(treebank, tmp_path, monkeypatch, row, message):
    monkeypatch.setattr(depgrams, "_CHUNK_SENTENCES", 3)
    good = treebank.read_text("utf-8")
    bad = good + "#\n" * (800 - good.count("\n")) + row.replace(" ", "\t")
    (tmp_path / "bad.conllu").write_text(bad, "utf-8")
    with pytest.raises(ModelError, match=message):
        train_depgrams([Corpus(tmp_path / "bad.conllu")], tmp_path / "counts")
