import pytest

from kaldan import paths
from rbmt.analyse.analyser import Analyser
from rbmt.analyse.headwords import Description, describe
from rbmt.analyse.stems import onsets
from rbmt.errors import DataError
from rbmt.lexicon import store

# Made-up words, so that no compiled stem can stand in for them.
NEW_FORMS = [
    ("pufuk N", "pufuup", "pufuk N Rel Sg"),
    ("pufuk N", "pufoqanngilaq", "pufuk QAR NNGIT V Ind 3Sg"),
    ("pufeq N", "pufinut", "pufeq N Trm Pl"),
    ("pufaraq N pl=pufaqqat", "pufaqqamik", "pufaraq N Ins Sg"),
    ("pufeq N pl=purngit", "purnga", "pufeq N Abs Sg 3SgPoss"),
    ("pufut N", "pufummik", "pufut N Ins Sg"),
    ("pufut N", "pufusiorpoq", "pufut LIUR V Ind 3Sg"),
    ("pufuut N plural", "pufuuni", "pufuut N Lok Pl"),
    ("ee N", "eemi", "ee N Lok Sg"),
    ("pufuppoq IV = pufup", "pufunngilanga", "pufup NNGIT V Ind 1Sg"),
    ("puforpaa TV htr=pufuivoq = pufor", "pufuisoq", "pufor HTR TUQ N Abs Sg"),
    ("pufigaa TV = pufige", "pufigalugu", "pufige V Cont 3SgO"),
    ("pufuffik N = pufup VIK", "pufuffimmi", "pufup VIK N Lok Sg"),
    ("Blorx Prop", "Blorximut", "Blorx Prop Trm Sg"),
    ("C++ Prop", "C++-imi", "C++ Prop Lok Sg"),
    ("blorxi N loan = blorx", "blorxeqarpoq", "blorx QAR V Ind 3Sg"),
    ("pufaa Adv", "pufaalu", "pufaa Adv LU"),
    ("pufullugu Post = pufup V Cont 3SgO", "pufullugulu", "pufup V Cont 3SgO LU"),
]


@pytest.mark.parametrize(("head", "word", "reading"), NEW_FORMS)
def test_a_stem_added_at_run_time_inflects_and_derives(read, head, word, reading):
    database = store.connect(":memory:")
    store.write(database, [("terms:1", f"{head} : noget")], onsets)
    extra = store.Lexicon([("user", database)]).beginning_like
    analyser = Analyser(paths.MODELS / "analyser.hfstol", paths.GRAMMARS, extra)
    assert reading in read(word, analyser=analyser)


@pytest.mark.parametrize(
    ("headword", "hint", "description"),
    [
        ("timmisartoq", "", Description("N", ("timmi", "TAR", "TUQ"))),
        ("qimmit", "N", Description("N", ("qimmeq",), ("plural",))),
        ("pufuppoq", "", Description("IV", ("pufup",))),
        ("puforpaa", "V", Description("TV", ("pufor",))),
        ("pufigaa", "", Description("TV", ("pufige",))),
        ("Store Blorx", "", Description("Prop", ("Blorx",))),
        ("pufaa", "Adv", Description("Adv", ("pufaa",))),
    ],
)
def test_a_dictionary_form_gives_its_class_and_analysis(analyser, headword, hint, description):
    assert describe(headword, analyser, hint) == description


def test_a_verb_must_be_in_its_dictionary_form(analyser):
    with pytest.raises(DataError, match="blorx"):
        describe("blorx", analyser, "V")
