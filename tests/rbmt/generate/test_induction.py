import pytest

from kaldan import paths
from rbmt.generate.corpus import Counts, count_text, count_treebank
from rbmt.generate.danish import Danish
from rbmt.generate.induction import induce
from rbmt.generate.model import write_model

# Made-up words, so that only these sentences can teach them.
CORPUS = [
    "Vi så et snurp ved snurpet, flere snurp og alle snurpene.",
    "Hun har en glif i gliffen, to gliffer og glifferne.",
    "Han kan fnøse, han fnøste, og han har fnøst.",
    "Der er en snurpsglif og en snurpskvap ved en kvap i kvapen.",
    "Vi taler om glifsnurpet i Zorbu.",
]


@pytest.fixture(scope="module")
def danish(tmp_path_factory):
    counts = Counts()
    count_text(counts, paths.GRAMMARS, CORPUS * 50, 1)
    count_treebank(counts, paths.GRAMMARS, [("blomp", "blomp", "NCNSU==I")])
    model = tmp_path_factory.mktemp("model") / "danish.sqlite"
    write_model(model, induce(counts, paths.LEXICON, paths.GRAMMARS))
    return Danish(paths.LEXICON, paths.GRAMMARS, model)


def test_gender_and_class_are_learned_from_text(danish):
    assert (danish.gender("snurp"), danish.noun("snurp", plural=True)) == ("et", "snurp")
    assert (danish.gender("glif"), danish.noun("glif", plural=True)) == ("en", "gliffer")
    assert danish.verb("fnøse", "past") == "fnøste"


def test_gender_is_learned_from_a_treebank(danish):
    assert danish.gender("blomp") == "et"


def test_a_link_is_learned_from_compounds(danish):
    assert danish.compound("snurp", "hus") == "snurpshus"


def test_a_compound_seen_only_with_an_ending_is_counted(danish):
    assert danish.frequency("glifsnurp") == 50


def test_names_are_not_counted(danish):
    assert danish.frequency("zorbu") == 0
