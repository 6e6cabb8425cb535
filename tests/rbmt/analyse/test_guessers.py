import pytest

from rbmt.analyse.doubts import doubt
from rbmt.cohort import Token

SAME_WORD = [
    ("sisimiuni", "Sisimiuni", "Heur/Case"),
    ("sinik-kusuppunga", "sinikkusuppunga", "Heur/Hyphen"),
    ("Igdlo", "Illu", "Heur/Old"),
    ("nâlagaĸ", "naalagaq", "Heur/Old"),
    ("takullungu", "takullugu", "Heur/Spell"),
    ("najungaqarpunga", "najugaqarpunga", "Heur/Spell"),
    ("sininngittunut", "sininngitsunut", "Heur/Spell"),
    ("timisartumik", "timmisartumik", "Heur/Spell"),
    ("atuarfimmiik", "atuarfimmiit", "Heur/Spell"),
]

GUESSES = [
    ("Wojtylskyjip", "Wojtylskyj Prop Rel Sg Heur/Name"),
    ("Hobartimut", "Hobart Prop Trm Sg Heur/Name"),
    ("Wolfgang", "Wolfgang Prop Abs Sg Heur/Name"),
    ("skruebolt", "skruebolt N Abs Sg Heur/Loan"),
    ("skrueboltinik", "skruebolt N Ins Pl Heur/Loan"),
    ("lygtepæleqarpoq", "lygtepæl QAR V Ind 3Sg Heur/Loan"),
    ("Kaamu-mik", "Kaamu Prop Ins Sg Heur/Acronym"),
    ("XYZ", "XYZ Prop Abs Sg Heur/Acronym"),
    ("XYZ-mut", "XYZ Prop Trm Sg Heur/Acronym"),
    ("XYZimi", "XYZ Prop Lok Sg Heur/Acronym"),
    ("Nuuk-Kangerlussuarmi", "Nuuk-Kangerlussuaq Prop Lok Sg Heur/Compound"),
    ("pupupuffiorsinnaanngilaq", "pupupuffior SINNAA NNGIT V Ind 3Sg Heur/Stem"),
    ("sinnpuffumut", "sinnpuffu N Trm Sg Heur/Ending"),
]


@pytest.mark.parametrize(("typed", "right", "tag"), SAME_WORD)
def test_a_corrected_word_has_the_readings_of_the_right_one(read, typed, right, tag):
    assert read(typed)[0] == f"{read(right)[0]} {tag}"


@pytest.mark.parametrize(("word", "reading"), GUESSES)
def test_an_unknown_word_gets_a_marked_guess(read, word, reading):
    assert read(word)[0] == reading


def test_a_known_verb_can_be_read_as_a_noun(read):
    assert read("Ajornap")[0] == "ajor NAR NIQ N Rel Sg Heur/Adapted"


@pytest.mark.parametrize("word", ["Jensenius", "minister", "kommende", "Marianna", "tilskud"])
def test_a_name_or_a_danish_word_is_not_corrected(read, word):
    assert not any("Heur/Spell" in reading for reading in read(word))


def test_a_correction_keeps_a_negation(read):
    assert all("NNGI" in reading for reading in read("oqarnngilaq") if "Heur/Spell" in reading)
    assert "NNGIT" in read("oqarnngilaq")[0]


@pytest.mark.parametrize(
    ("word", "first"), [("Takullungu", "Takullugu"), ("igdlo", "illu"), ("sisimiuni", "Sisimiuni")]
)
def test_a_doubtful_word_gets_suggestions_in_its_own_case(analyser, word, first):
    assert doubt(Token(word), analyser)[0] == first


@pytest.mark.parametrize("word", ["takullugu", "Hobartimut", "XYZ-mut", "skruebolt"])
def test_a_known_word_a_name_and_a_loan_are_not_doubted(analyser, word):
    assert doubt(Token(word), analyser) is None
