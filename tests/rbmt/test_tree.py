"""Resegmentation, attachment and transfer."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import paths
from kaldan.engine import Engine
from rbmt.generate.surface import render
from rbmt.lexicon import store
from rbmt.lexicon.text import blocks
from rbmt.pipeline import Pipeline
from rbmt.tree import ROOT


@pytest.fixture(scope="module")
def pipeline():
    return Engine(smoothing=False).pipeline


def tree_of(pipeline, sentence):
    return pipeline.until("transfer", pipeline.tokeniser.tokens(sentence))


def forms(tree):
    return [node.form for node in tree.nodes[: tree.size]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("timmisartoq", ["timmisartoq"]),
        ("nerisinnaannginnakku", ["nerivaa", "-SINNAA", "-NNGIT"]),
        ("arnarlu", ["arnaq", "-LU"]),
        ("Kalaallit Nunaanni", ["kalaallit nunaat"]),
    ],
)
def test_the_longest_known_run_is_one_node(pipeline, text, expected):
    assert [form.lower() for form in forms(tree_of(pipeline, text))] == [
        form.lower() for form in expected
    ]


@pytest.mark.parametrize(
    ("sentence", "dependent", "head"),
    [
        ("Anda tungujortumik tujuulussivoq.", "tungujortoq", "tujuuluk"),
        ("Andap atuagaq atuarsinnaavaa.", "Anda", "-SINNAA"),
        ("Andap atuagaq atuarsinnaavaa.", "atuagaq", "atuarpaa"),
        ("Meeqqap ataataata biilia", "meeraq", "ataata"),
        ("Angut arnarlu sulipput.", "-LU", "arnaq"),
        ("Angut arnarlu sulipput.", "arnaq", "angut"),
    ],
)
def test_a_word_hangs_on_the_morpheme_that_it_belongs_to(pipeline, sentence, dependent, head):
    tree = tree_of(pipeline, sentence)
    assert tree.nodes[tree.nodes[forms(tree).index(dependent)].head].form == head


def test_a_morpheme_knows_its_letters(pipeline):
    word = "nerisinnaannginnakku"
    nodes = tree_of(pipeline, word).nodes[:3]
    assert [word[slice(*node.span)] for node in nodes] == ["neri", "sinnaa", "nnginnakku"]


PIECES = ["illu", "sinippoq", "arnarlu", "pillugu", "7", *'(),.:;/"“”-?']


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=16))
def test_every_sentence_is_one_connected_tree(pipeline, pieces):
    tree = tree_of(pipeline, " ".join(pieces))
    reached = [tree.root]
    for index in reached:
        reached += tree.nodes[index].dependents
    assert sorted(reached) == list(range(tree.size))
    assert tree.nodes[tree.root].head == ROOT


WORDS = """
qimmeq N <animal> : hund
angut N <hum> : mand
nutaaq N : ny [adj]
Nuuk Prop <geo> : Nuuk
"""


@pytest.mark.parametrize(
    ("verb", "danish"),
    [
        ("høre if D(Obj <animal>)", "Manden hører den nye hund i Nuuk."),
        ("høre if D(Obj <hum>)", "Manden ser den nye hund i Nuuk."),
        ('høre if D(Subj "angut") !D(Trm)', "Manden hører den nye hund i Nuuk."),
        ("høre if !D(Lok)", "Manden ser den nye hund i Nuuk."),
        ('høre if GD("nutaaq")', "Manden hører den nye hund i Nuuk."),
        ("høre if S(Ind 3SgO) P-1(<geo>)", "Manden hører den nye hund i Nuuk."),
        ("høre if S(Ind) D?(Trm){drop}", "Manden hører den nye hund i Nuuk."),
        ("høre if D(Lok){drop}", "Manden hører den nye hund."),
        ("høre if D(Lok){prep=nær}", "Manden hører den nye hund nær Nuuk."),
        ("høre if D(Obj){=dyr}", "Manden hører det nye dyr i Nuuk."),
        ("høre if D(Obj){-Def;+Indef}", "Manden hører en ny hund i Nuuk."),
        ("høre if D(Obj){add kun}", "Manden hører kun den nye hund i Nuuk."),
        ('høre if GD("nutaaq"){drop}', "Manden hører hunden i Nuuk."),
    ],
)
def test_conditions_choose_a_translation_and_effects_change_its_slots(verb, danish):
    database = store.connect(":memory:")
    store.write(database, blocks(f"{WORDS}takuaa TV = taku : se\n    : {verb}\n", "test.lex"))
    pipeline = Pipeline(
        paths.GRAMMARS, paths.LEXICON, store.Lexicon([("core", database)]), paths.model
    )
    sentence = "Angutip qimmeq nutaaq Nuummi takuaa."
    lattice = pipeline.lattice(pipeline.tokeniser.tokens(sentence))
    assert render(lattice.cheapest(), sentence) == danish
