import pytest

from smoothing.words import model_words, tokenise


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("Se § 5, stk. 2.", "Se § 5 , stk. 2 ."),
        ("Den 10. juni kl. 10:30", "Den 10. juni kl. 10:30"),
        ("Det koster 1.000,50 kr. om året.", "Det koster 1.000,50 kr. om året ."),
        ("Vi kom. Hun gik.", "Vi kom . Hun gik ."),
        ("Bl.a. Nuuk (en by)!", "Bl.a. Nuuk ( en by ) !"),
        ("løn- og EU-aftaler", "løn- og EU-aftaler"),
        ("Skriv til a@b.gl eller www.b.gl/c.", "Skriv til a@b.gl eller www.b.gl/c ."),
        ("<s> §§ 1-3", "< s > §§ 1-3"),
    ],
)
def test_numbers_and_abbreviations_are_one_word_each(line, words):
    assert tokenise(line) == words.split()


def test_models_see_lower_case_and_classes_of_numbers():
    line = "»Den 3. maj 2021« – 1 hval, 2.500 sæler, CO2"
    assert " ".join(model_words(line)) == '" den 0. maj 2000 " - 1 hval , 0 sæler , co0'
