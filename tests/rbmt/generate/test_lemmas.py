import pytest

from kaldan import paths
from rbmt.generate.lemmas import Lemmatiser


@pytest.fixture(scope="module")
def lemmatiser():
    return Lemmatiser(paths.LEXICON, paths.GRAMMARS, paths.model("danish.sqlite"))


@pytest.mark.parametrize(
    ("form", "lemma", "word_class"),
    [
        ("husenes", "hus", "n"),
        ("børn", "barn", "n"),
        ("reglerne", "regel", "n"),
        ("ministeriet", "ministerium", "n"),
        ("slædehundeaftalerne", "slædehundeaftale", "n"),
        ("behandles", "behandle", "v"),
        ("fastsat", "fastsætte", "v"),
        ("gik", "gå", "v"),
        ("nødvendigt", "nødvendig", "adj"),
    ],
)
def test_a_form_leads_back_to_its_lemma(lemmatiser, form, lemma, word_class):
    assert (lemma, word_class) in [each[:2] for each in lemmatiser.lemmas(form)]


def test_what_is_no_danish_has_no_lemma(lemmatiser):
    assert lemmatiser.lemmas("qqqxz") == lemmatiser.lemmas("") == ()
