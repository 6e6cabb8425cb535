import pytest

from kaldan import KaldanError, Translator, terms
from kaldan.terms import Term

# The Greenlandic words with "mulukk" are made up, so that no lexicon can have them.
FORMS = [
    ("mulukkaaq", "snescooter", "Mulukkaaq takuara.", "snescooter"),
    ("mulukkaaq", "snescooter", "Mulukkaat takuakka.", "snescooter"),
    ("mulukkaaq", "snescooter", "Mulukkaaqarpugut.", "snescooter"),
    ("mulukkaaq", "snescooter", "Mulukkaarsuaq takuara.", "snescooter"),
    ("mulukkut", "fiskenet", "Mulukkutini takuaa.", "fiskenet"),
    ("mulukkerpaa", "kalibrere", "Mulukkerpara.", "kalibrere"),
    ("mulukkerpaa", "kalibrere", "Mulukkerneqassaaq.", "kalibrere"),
    ("mulukkippoq", "at snorkle", "Mulukkissinnaanngilanga.", "snorkle"),
    ("mulukkivoq", "klæbrig", "Illu mulukkivoq.", "klæbrig"),
    ("Mulukkivik", "Nyhavn", "Mulukkivimmut aallarpoq.", "Nyhavn"),
    ("blokchaini", "blokkæde", "Blokchainimik atuivugut.", "blokkæde"),
    ("qimmeq", "køter", "Qimmit takuakka.", "køter"),
    ("qimmeq", "køter", "Qimmeqarpunga.", "køter"),
    ("Qimmeq", "Køter", "Arnap qimmia sinippoq.", " køter"),
    ("ilinniartitsisoq", "pædagog", "Ilinniartitsisoqarpugut.", "pædagog"),
    ("takuaa", "observere", "Illu takuneqarpoq.", "observere"),
    ("illu qernertoq", "ruin", "Illu qernertoq takuara.", "ruin"),
    ("qimmit illuat", "hundegård", "Qimmit illuanni sinippunga.", "hundegård"),
    ("Naalakkersuisut", "landsstyre", "Naalakkersuisunut nassiuppara.", "landsstyret"),
    ("aqagu", "den følgende dag", "Aqagu aallassaanga.", "en følgende dag"),
]


@pytest.mark.parametrize(("greenlandic", "danish", "sentence", "expected"), FORMS)
def test_a_term_applies_at_once_in_any_form(
    add, translator, greenlandic, danish, sentence, expected
):
    assert expected not in translator.translate(sentence)
    add(greenlandic, danish)
    translations = [c.text for c in translator.engine.candidates(sentence, 3)]
    assert all(expected.lower() in text.lower() for text in translations), translations


@pytest.mark.parametrize(
    ("term", "word_class", "gender", "shown"),
    [
        (Term("mulukkaaq", "fragtskib"), "noun", "et", "fragtskibet"),
        (Term("mulukkaaq", "et glimf"), "noun", "et", "glimfet"),
        (Term("mulukkaaq", "glimf", gender="intetkøn"), "noun", "et", "glimfet"),
        (Term("mulukkaaq", "gul"), "adjective", "", "gult"),
        (Term("mulukkaaq", "forslag til lov"), "noun", "et", "forslaget"),
        (Term("mulukkerpaa", "vente på"), "verb", "", "ventede"),
        (Term("mulukkerpaa", "behandler"), "verb", "", "behandlede"),
        (Term("mulukkaaq", "skibet"), "noun", "et", "et skib, skibet"),
        (Term("Mulukkivik", "Nordhavnen"), "name", "", "not inflected"),
    ],
)
def test_what_was_assumed_is_said(engine, term, word_class, gender, shown):
    draft = terms.draft(term, engine.pipeline)
    assert (draft.term.word_class, draft.term.gender) == (word_class, gender)
    assert shown in draft.assumed[-1]
    assert terms.listed() == []


def test_an_irregular_plural_gives_the_other_forms(add, translator):
    add("mulukaq", "sæl", plural="mulukkat")
    assert "sæl" in translator.translate("Mulukkamut tunniuppara.")


def test_the_models_cannot_change_the_preposition_of_a_term(add, engine):
    add("aallarpoq", "stikke af", condition="D(Trm){prep=mod}")
    assert all(" mod " in c.text for c in engine.candidates("Arnaq Nuummut aallarpoq.", 9))


def test_a_derived_word_with_a_meaning_of_its_own_stays(add, translator):
    before = translator.translate("Illoqarfik takuara.")
    add("illu", "rønne")
    assert translator.translate("Illoqarfik takuara.") == before


def test_a_term_for_a_noun_leaves_the_name_alone(add, translator):
    add("nuuk", "odde")
    assert "Nuuk" in translator.translate("Uanga Nuummi najugaqarpunga.")


def test_a_condition_limits_a_term(add, translator):
    elsewhere = translator.translate("Qimmeq takuara.")
    add("takuaa", "besigtige", condition='D(Obj "illu")')
    assert "besigtige" in translator.translate("Illu takuara.")
    assert translator.translate("Qimmeq takuara.") == elsewhere


@pytest.mark.parametrize(
    "danish",
    ["løn, ferie", "løn [brutto]", "nr. # 1", "a : b", "x if D(Obj)", "*stjerne", "∅", "a\\u002cb"],
)
def test_danish_stays_text(add, translator, danish):
    add("mulukkaaq", danish)
    assert danish in translator.translate("Uanga mulukkaaq takuara.")
    assert terms.listed()[0].danish == danish


def test_a_headword_stays_text(add, translator):
    add("vitamini N mulukkaaq", "kosttilskud")
    assert "kosttilskud" in translator.translate("Uanga vitamini N mulukkaaq takuara.")


def test_adding_again_replaces_and_removing_restores(add, translator):
    before = translator.translate("Qimmeq sinippoq.")
    add("qimmeq", "køter")
    assert add("Qimmeq", "vovse").replaced.danish == "køter"
    assert "ovse" in translator.translate("Qimmeq sinippoq.")
    assert [term.danish for term in terms.remove("qimmeq")] == ["vovse"]
    assert translator.translate("Qimmeq sinippoq.") == before


def test_a_translator_can_leave_the_users_data_unread(add):
    add("qimmeq", "køter")
    assert "øter" not in Translator(user_data=False, smoothing=False).translate("Qimmeq sinippoq.")


@pytest.mark.parametrize(
    ("term", "message"),
    [
        (Term(" ", "hund"), "Greenlandic is empty"),
        (Term("qimmeq", ""), "Danish is empty"),
        (Term("???", "hund"), "not a Greenlandic word"),
        (Term("qimmeq", "hund", "dyr"), "unknown class 'dyr'"),
        (Term("qimmeq", "hund", gender="den"), "unknown gender"),
        (Term("mulukkaak", "løbe", "verb"), "not a verb"),
        (Term("qimmeq", "hund", plural="a b"), "plural must be one"),
        (Term("sinippoq", "sove", plural="sinipput"), "only a noun"),
        (Term("qimmeq", "hund", condition="Obj"), "expected a condition"),
        (Term("qimmeq " * 9, "hund"), "at most 7 words"),
    ],
)
def test_a_bad_term_is_refused_with_its_cause(engine, home, term, message):
    with pytest.raises(KaldanError, match=message):
        terms.add(term, engine.pipeline)
    assert not home.exists()


def test_the_commands_add_list_look_up_and_remove(run):
    assert "en køter, køteren" in run("lexicon", "add", "qimmeq", "køter", "--note", "slang")
    assert run("lexicon", "list").split() == ["qimmeq", "køter", "noun", "en", "slang"]
    user, core, *_ = run("lexicon", "lookup", "qimminut").splitlines()
    assert user.startswith("user") and "køter" in user
    assert "lexicon/words/" in core
    assert run("lexicon", "remove", "qimmeq") == "Removed qimmeq → køter\n"
    assert run("lexicon", "remove", "qimmeq") == "kaldan: you have no term 'qimmeq'"
