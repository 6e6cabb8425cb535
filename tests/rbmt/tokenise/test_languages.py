import pytest

from kaldan.paths import GRAMMARS
from rbmt.tokenise.tokeniser import Tokeniser

LANGUAGES = {
    "kl": [
        "Illu angivoq.",
        "qimmeq",
        "ANGUT SINIPPOQ.",
        "Igdlo angivoĸ.",
        "Hans Jensen, Peter Olsen aamma Lars Nielsen tikipput.",
        "Direktør Søren Hansen Københavnimi",
        "Bekendtgørelse om ændring af lov om jagt atuuppoq.",
        "“Der er ingen vej tilbage” atuarpara.",
    ],
    "da": [
        "Jeg bor i Nuuk.",
        "Naalakkersuisut har sendt forslaget til Inatsisartut.",
        "Han købte et kamera.",
        "Tak",
        "Ordet qujanaq betyder tak på grønlandsk.",
        "HUSET ER STORT",
    ],
    "en": ["The house is big.", "Welcome to Ilulissat", "Please sign the attached form."],
    "und": ["§ 8 a.", "KNR", "Hans Jensen", "https://example.gl", "12:30"],
}
PASSAGES = [
    ("Atuagaq “Det gode liv” atuarpara.", "Det gode liv", "verbatim"),
    ("Filmi The Lord of the Rings takuara.", "The Lord of the Rings", "verbatim"),
    ("Center for Folkesundhedimi sulivunga.", "Center for Folkesundhed-imi", "word"),
    ("“Børn og Unge”-mi sulivunga.", "Børn og Unge-mi", "word"),
    ("Royal Arctic Line-mi sulivunga.", "Royal Arctic Line-mi", "word"),
    ("Air Greenlandip timmisartua.", "Air Greenland-ip", "word"),
    ("Polar Seafood A/S angivoq.", "Polar Seafood A/S", "verbatim"),
]


@pytest.fixture(scope="module")
def tokeniser():
    return Tokeniser(GRAMMARS)


@pytest.mark.parametrize(
    ("language", "sentence"), [(language, s) for language, own in LANGUAGES.items() for s in own]
)
def test_a_sentence_is_known_by_its_own_words(tokeniser, language, sentence):
    assert tokeniser.language(sentence) == language


@pytest.mark.parametrize(("sentence", "text", "kind"), PASSAGES)
def test_a_foreign_passage_is_one_token(tokeniser, sentence, text, kind):
    assert [(t.text, t.kind) for t in tokeniser.tokens(sentence) if " " in t.text] == [(text, kind)]


@pytest.mark.parametrize(
    "sentence",
    ["Direktør Hans Jensen sinippoq.", "Danmark, Norge, Sverige aamma Island tikippakka."],
)
def test_names_and_loans_in_a_row_stay_apart(tokeniser, sentence):
    assert not any(" " in token.text for token in tokeniser.tokens(sentence))


@pytest.mark.parametrize(
    "text", ["#nuuk", "@anda", "`a b`", "C:\\temp\\a.txt", "user_name", "AB-1-NI"]
)
def test_code_is_kept_as_typed(tokeniser, text):
    token = tokeniser.tokens(f"Takuuk {text} ullumi")[1]
    assert (token.text, token.kind) == (text, "verbatim")


def test_the_number_of_a_footnote_is_no_part_of_its_word(tokeniser):
    assert [token.text for token in tokeniser.tokens("CO2 sinippoq12")] == ["CO2", "sinippoq", "12"]
