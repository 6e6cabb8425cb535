import shutil
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import paths
from rbmt.errors import DataError
from rbmt.lexicon.text import read_folder
from rbmt.tokenise.tokeniser import Tokeniser

TOKENISER = Tokeniser(paths.GRAMMARS)

WHOLE = {
    "number": "2019-imi|7-imi|50 %-imik|1.000,50|2019-2020-mi|2-mi|10:30|1.3.2021|16a|3/4"
    "|1 000 000|34 50 00|+299|-5|2019–2020|8-10-nik|5°C|9.G-mi|500,-|10.-12",
    "word": "kr.-inik|KNR-mi|A/S-ip|nr.|imm.|il.il.|il.il|§|§§|Nuuk-Paamiut|e-mail|CO2-mik|O'Brien"
    "|arfineq-marluk|Nuuk-mut|V.M.B.A.|J.|sms-ikkut|www.ina.gl-imi|a@b.gl-imut|{0}-imi|Ísland",
    "verbatim": "https://a.gl/b_(c)?d=1&e=%20|www.ina.gl|sullissivik.gl|a.b@c-d.gl|%(name)s|{0}|{}"
    "|%s|%1$s|{{ name }}|<b>|</b>|<a href='x'>|&amp;|Москва|日本語|می‌خواهم"
    "|2024-12-IT|AB-1-NI|Sermitsiaq.AG",
    "punctuation": '.|...|@|#|^|$|/|+|<|>|"|\\|•|–|€|¬|👩‍👩‍👧|🇬🇱|1️⃣|❤️|:)',
}

CLEANED = [
    ("naju\u00adgaqarpunga", "najugaqarpunga"),
    ("naju\u00ad\ngaqarpunga", "najugaqarpunga"),
    ("naju¬gaqarpunga", "najugaqarpunga"),
    ("sinip\u200bpoq", "sinippoq"),
    ("\ufeffillu", "illu"),
    ("Kaﬃsorpoq", "Kaffisorpoq"),
    ("A\u030arhusimi", "Århusimi"),
    ("pin-nguarput", "pinnguarput"),
    ("naalakker- suisut", "naalakkersuisut"),
    ("naalakker-\nsuisut", "naalakkersuisut"),
    ("Naalak-kersuisut", "Naalakkersuisut"),
    ("NAALAKKER-SUISUT", "NAALAKKERSUISUT"),
    ("atu-arfik", "atuarfik"),
    ("Danmark-imi", "Danmarkimi"),
    ("illua’tungaani", "illuatungaani"),
    ("2019imi", "2019-imi"),
    ("2019–imi", "2019-imi"),
    ("2019\u2011imi", "2019-imi"),
    ("2019'imi", "2019-imi"),
    ("2019-IMI", "2019-imi"),
    ("7 -imi", "7-imi"),
    ("50\u00a0%-imik", "50 %-imik"),
    ("KNR'mi", "KNR-mi"),
    ("KNR’mi", "KNR-mi"),
    ("KNR–mi", "KNR-mi"),
    ("KNRmi", "KNR-mi"),
    ("VVM- imut", "VVM-imut"),
    ("qimmeĸ", "qimmeq"),
    ("qimmeκ", "qimmeq"),
    ("K'aĸortoĸ", "Qaqortoq"),
]

CUT = [
    "§|7|,|imm.|2-mi",
    "10.|januaari|2020|.",
    "10.|Januaari",
    "ukiut|18|.",
    "akit|-|akissarsiallu",
    "Nuuk|-|illoqarfik",
    "angut|/|arnaq",
    "5|km",
    "www.ina.gl|.",
]

SENTENCES = [
    "Angut sinippoq.|Arnaq atuarpoq!|Kina?",
    "angut sinippoq.|arnaq atuarpoq.",
    "Inatsit nr. 5, imm. 2 atuuppoq.",
    "Ulloq 10. januar tikippoq.",
    "Ulloq 10. Januaari tikippoq.",
    "Puisit il.il. pisarineqarput.",
    "Akia 100 kr.|Akisuvoq.",
    "Inunngorpoq 1990.|Nuummi najugaqarpoq.",
    "J. Olsen tikippoq.",
    "1. Aallaqqaasiut",
    "§ 7.|Inatsit atuuppoq.",
    "Imm. 2.|Inatsit atuuppoq.",
    "”Qanoq ippit?” aperivoq.",
    "Oqarpoq: ”Ajunngilaq.”|Anivoq.",
    "Takuuk www.ina.gl.|Qujanaq.",
    "Sinippoq.|<b>Iterpoq.</b>|Anivoq.",
]


@pytest.mark.parametrize(
    ("kind", "text"), [(kind, text) for kind, row in WHOLE.items() for text in row.split("|")]
)
def test_it_is_one_token_as_typed(kind, text):
    tokens = TOKENISER.tokens(f"illu {text} ")
    assert [(token.text, token.kind) for token in tokens[1:]] == [(text, kind)]


@pytest.mark.parametrize(("typed", "clean"), CLEANED)
def test_typed_text_is_cleaned_and_its_span_is_raw(typed, clean):
    sentence = f"ﬁ\u00ad {typed} aamma"
    _, token, last = TOKENISER.tokens(sentence)
    assert token.text == clean
    assert sentence[token.start : token.end] == typed.lstrip("\ufeff")
    assert sentence[last.start :] == "aamma"


@pytest.mark.parametrize("case", CUT)
def test_tokens_are_cut_apart(case):
    text = case.replace("|-|ak", "- ak").replace("|/|", "/").replace("|.", ".").replace("|", " ")
    assert [token.text for token in TOKENISER.tokens(text)] == case.split("|")


def test_an_ending_after_a_closing_mark_goes_to_the_word():
    assert [token.text for token in TOKENISER.tokens("(TAC)-p")] == ["(", "TAC-p", ")"]


@pytest.mark.parametrize("case", SENTENCES)
def test_sentences_end_where_a_reader_stops(case):
    text = f" {case.replace('|', ' ')} "
    assert [text[start:end] for start, end in TOKENISER.sentences(text)] == case.split("|")


@pytest.mark.parametrize(
    ("typed", "text", "kind"),
    [
        ("KNR’mi", "KNR-mi", "word"),
        ("10.", "10.", "number"),
        ("Kalaallit\u00a0Nunaat", "Kalaallit Nunaat", "word"),
        ("?!", "?!", "punctuation"),
        ("", "", "verbatim"),
    ],
)
def test_a_ready_made_token_stays_one(typed, text, kind):
    token = TOKENISER.token(typed)
    assert (token.text, token.kind) == (text, kind)


@given(st.text() | st.text("aiqKNRm19 .-'’%{}<>@/)ĸ\u00ad\u030a\u200d\n"))
def test_every_visible_character_is_in_one_token_and_one_sentence(text):
    visible = [
        index
        for index, character in enumerate(text)
        if not character.isspace() and unicodedata.category(character) not in ("Cf", "Cc")
    ]
    for spans in [(t.start, t.end) for t in TOKENISER.tokens(text)], TOKENISER.sentences(text):
        covered = [index for start, end in spans for index in range(start, end)]
        assert covered == sorted(set(covered))
        assert set(visible) <= set(covered)


@pytest.mark.parametrize(
    "piece", ["a", "a-", "a.", "1.", "<a ", "{", "a@", "www.", ". ", "a\u030a"]
)
def test_very_long_input_is_covered(piece):
    text = piece * 5000
    assert TOKENISER.sentences(text)[-1][1] == len(text.rstrip())


def test_every_abbreviation_of_the_lexicon_is_one_token():
    entries = read_folder(paths.LEXICON / "closed")
    words = [entry.headword for entry in entries if "abbreviations" in entry.origin]
    assert len(words) > 40
    assert [word for word in words if len(TOKENISER.tokens(word)) != 1] == []


def test_a_mistake_in_a_list_names_its_line(tmp_path):
    shutil.copytree(paths.GRAMMARS / "tokenise", tmp_path / "tokenise")
    (tmp_path / "tokenise" / "hyphens.txt").write_text("# rules\njoin ( .*\n")
    with pytest.raises(DataError, match=r"hyphens\.txt:2: bad regular expression"):
        Tokeniser(tmp_path)


def test_real_sentences_are_seldom_cut(shared_data):
    pairs = (shared_data / "parallel" / "train.tsv").read_text("utf-8").splitlines()[::8]
    cut = sum(len(TOKENISER.sentences(pair.split("\t")[0])) > 1 for pair in pairs)
    assert cut < len(pairs) / 10
