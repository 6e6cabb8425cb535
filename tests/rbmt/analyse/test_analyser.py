import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import paths
from rbmt.analyse.analyser import Analyser
from rbmt.analyse.readings import MOST_READINGS
from rbmt.cohort import Token
from rbmt.errors import DataError

FST = paths.MODELS / "analyser.hfstol"

FORMS = [
    # Stem classes
    ("illup", "illu N Rel Sg"),
    ("qimmimut", "qimmeq N Trm Sg"),
    ("qimmera", "qimmeq N Abs Sg 1SgPoss"),
    ("inuup", "inuk N Rel Sg"),
    ("inunnut", "inuk N Trm Pl"),
    ("meeqqamik", "meeraq N Ins Sg"),
    ("aqqa", "ateq N Abs Sg 3SgPoss"),
    ("angummut", "angut N Trm Sg"),
    ("angutaa", "angut N Abs Sg 3SgPoss"),
    ("nunatsinni", "nuna N Lok Sg 1PlPoss"),
    ("nunaasa", "nuna N Rel Pl 3PlPoss"),
    ("Sisimiuni", "Sisimiut Prop Lok Pl"),
    # Moods
    ("sinippunga", "sinip V Ind 1Sg"),
    ("sinippit", "sinip V Int 2Sg"),
    ("oqarami", "oqar V Cau 4Sg"),
    ("oqarpat", "oqar V Con 3Sg"),
    ("oqaraangat", "oqar V IteCau 3Sg"),
    ("sinilluni", "sinip V Cont 4Sg"),
    ("sininnani", "sinip V ContNeg 4Sg"),
    ("oqarli", "oqar V Opt 3Sg"),
    ("allaguk", "allap V Imp 2Sg 3SgO"),
    ("ilanngutiguk", "ilanngup V Imp 2Sg 3SgO"),
    ("takuaatigut", "taku V Ind 3Sg 1PlO"),
    ("takugamiuk", "taku V Cau 4Sg 3SgO"),
    # Affixes and their sound changes
    ("nerisinnaannginnakku", "neri SINNAA NNGIT V Cau 1Sg 3SgO"),
    ("sinissaanga", "sinip SSA V Ind 1Sg"),
    ("sininngillat", "sinip NNGIT V Ind 3Pl"),
    ("sinilersoq", "sinip LIR V Par 3Sg"),
    ("sinikkusukkaluarpunga", "sinip GUSUP GALUAR V Ind 1Sg"),
    ("qimmeqarpoq", "qimmeq QAR V Ind 3Sg"),
    ("qallunaajuvoq", "qallunaaq U V Ind 3Sg"),
    ("qimmerai", "qimmeq GE V Ind 3Sg 3PlO"),
    ("qimmersuup", "qimmeq SUAQ N Rel Sg"),
    ("qimmillit", "qimmeq LIK N Abs Pl"),
    ("sininnerup", "sinip NIQ N Rel Sg"),
    ("takuneqarpoq", "taku NIQAR V Ind 3Sg"),
    ("tigusivoq", "tigu HTR V Ind 3Sg"),
    ("timmisartumik", "timmi TAR TUQ N Ins Sg"),
    ("Nuummiippoq", "Nuuk iProp iLok iSg IP V Ind 3Sg"),
    ("USA-meersut", "USA iProp iAbl iSg IR TUQ N Abs Pl"),
    # Enclitics, pronouns, numerals, loans and numbers
    ("inuillu", "inuk N Abs Pl LU"),
    ("sinippunngooq", "sinip V Ind 3Pl GUUQ"),
    ("uatsinnut", "uanga Pron Trm 1Pl"),
    ("taakkunani", "TA una Pron Lok Pl"),
    ("tassunga", "tass Adv Trm"),
    ("tamaasa", "tamaq N Akk 3Pl"),
    ("marlunnik", "marluk Num Ins Pl"),
    ("kommunini", "kommune N Lok Pl"),
    ("KNR-mi", "KNR Prop Lok Sg"),
    ("2019-imi", "2019 Num Lok Sg"),
    ("7a", "7a Num Abs Sg"),
    ("2019-IMI", "2019 Num Lok Sg"),
    ("50 %-imik", "50 % Num Ins Sg"),
    ("§ 7-imi", "§ 7 Num Lok Sg"),
    ("2019-imeersoq", "2019 iNum iAbl iSg IR TUQ N Abs Sg"),
]

RARER_FORMS = [
    # Stems that only some nouns have
    ("Qasigiannguani", "Qasigiannguit Prop Lok Pl"),
    ("Kangillinnguanut", "Kangillinnguit Prop Trm Pl"),
    ("Qasigiannguaneerpunga", "Qasigiannguit iProp iAbl iPl IR V Ind 1Sg"),
    ("Nuup", "Nuuk Prop Rel Sg"),
    ("inatsiseqanngilaq", "inatsit QAR NNGIT V Ind 3Sg"),
    ("kiinni", "kiinaq N Abs Sg 4SgPoss"),
    ("panni", "panik N Abs Sg 4SgPoss"),
    ("ingerlarnga", "ingerla NIQ N Abs Sg 3SgPoss"),
    ("illugaluit", "illu GALUAQ N Abs Pl"),
    # Place nouns
    ("qulaanit", "qule N Abl Sg 3SgPoss"),
    ("qulaaniippoq", "qule iN iLok iSg i3SgPoss IP V Ind 3Sg"),
    ("akornaniippoq", "akunneq iN iLok iSg i3SgPoss IP V Ind 3Sg"),
    ("saqqaatungaanut", "saqqaq TUNGE N Trm Sg 3SgPoss"),
    # Demonstratives
    ("massuma", "manna Pron Rel Sg"),
    ("sassuma", "sanna Pron Rel Sg"),
    ("tappanna", "TA panna Pron Abs Sg"),
    ("qamanna", "qam Adv Abl"),
    ("taakkunaniit", "TA una Pron Abl Pl"),
    ("tasamunnarpoq", "TA sam iAdv iTrm NAR V Ind 3Sg"),
    ("tamaanimiut", "TA ma iAdv iLok MIU N Abs Pl"),
    # Affixes
    ("sinikutsoorpoq", "sinip KUTSUUR V Ind 3Sg"),
    ("nerijumallerpoq", "neri GUMALLIR V Ind 3Sg"),
    ("takusorujussuuaa", "taku TURUJUSSUU V Ind 3Sg 3SgO"),
    ("qimmilersaarut", "qimmeq LIRSAAR UTE N Abs Sg"),
    ("illumukajaaq", "illu iN iTrm iSg KAJAAQ N Abs Sg"),
    ("qimmisunni", "qimmeq SUNNI N Abs Sg"),
    # The forms that an affix has after some sounds
    ("qasugaluttuinnarpoq", "qasu GALUTTUAR INNAR V Ind 3Sg"),
    ("tigunasuarpaa", "tigu GASUAR V Ind 3Sg 3SgO"),
    ("qimmeqajuitsoq", "qimmeq QAR JUIP V Par 3Sg"),
    ("qimmipalaaq", "qimmeq PALAAQ N Abs Sg"),
    ("akissuteeraq", "aki UTE ARAQ N Abs Sg"),
    ("sulisuiuvoq", "suli TUQ VIK U V Ind 3Sg"),
    ("nerilissutaavoq", "neri LIR UTE U V Ind 3Sg"),
    ("illuaraajarpaa", "illu ARAQ IAR V Ind 3Sg 3SgO"),
    # Endings and enclitics
    ("sinilluarna", "sinip LLUAR V Imp 2Sg"),
    ("takugigut", "taku V Par 1Pl 3PlO"),
    ("uangaasiit", "uanga Pron Abs 1Sg AASIIT"),
    ("illuunagooq", "illu N Abs Sg UNA GUUQ"),
    ("illumuna", "illu N Abs Sg MI UNA"),
    ("ullumikkornit", "ullumikkut Adv Abl"),
]

INFORMAL = [
    ("pissooq", "pissaaq"),
    ("sinissavoq", "sinissaaq"),
    ("takunngilangut", "takunngilagut"),
    ("takusimangaangatsingu", "takusimagaangatsigu"),
    ("sulingittut", "sulinngitsut"),
    ("sulisinnangaluarpoq", "sulisinnaagaluarpoq"),
    ("nerineqasinnaavoq", "nerineqarsinnaavoq"),
    ("illumiluunnit", "illumiluunniit"),
    ("Nuumminngaanit", "Nuumminngaanniit"),
    ("qimmernguna", "qimmeruna"),
    ("illugeeq", "illugooq"),
]


@pytest.mark.parametrize(("word", "reading"), FORMS + RARER_FORMS)
def test_a_form_has_its_reading(read, word, reading):
    assert reading in read(word)


@pytest.mark.parametrize(("informal", "standard"), INFORMAL)
def test_an_informal_spelling_is_read_as_the_standard_one(read, informal, standard):
    assert read(informal)[0] == f"{read(standard)[0]} Heur/Spell"


def test_a_verb_in_ute_leaves_its_short_stem_to_the_verb_that_has_it(read):
    assert "annaap SSA V Ind 3Sg 3SgO" in read("annaatissavaa")
    assert "annaap SSA V Ind 3Sg 3SgO" not in read("annaassavaa")


@pytest.mark.parametrize("word", ["illuq", "sinipvoq", "inukmut", "qimmeqqarpoq", "meerap"])
def test_a_form_that_breaks_a_sound_rule_is_not_known(analyser, word):
    assert not [reading for reading in analyser.known(word) if reading.weight < 3]


def test_every_verbal_morpheme_has_its_valency_and_every_affix_its_class(analyser):
    first = analyser.known("tiguneqarsinnaasoq")[0]
    assert first.tags[:7] == (
        *("Gram/TV", "NIQAR", "Der/vv", "Gram/IV"),
        *("SINNAA", "Der/vv", "Gram/IV"),
    )


def test_a_transitive_stem_with_an_intransitive_ending_is_reflexive(analyser):
    reflexive = next(r for r in analyser.known("tiguvoq") if r.root == "tigu")
    assert "Gram/Refl" in reflexive.tags
    assert reflexive.weight > analyser.known("tiguaa")[0].weight


def test_the_name_of_a_person_is_neither_plural_nor_possessed(read):
    assert not [reading for reading in read("Isai") if " Prop " in reading]


def test_the_passive_is_never_split(analyser):
    assert not [r for r in analyser.known("tiguneqarpoq") if r.tags[:2] == ("Gram/TV", "NIQ")]


@pytest.mark.parametrize(
    ("text", "kind", "reading"),
    [
        (".", "punctuation", ". CLB"),
        ("(", "punctuation", "( PUNCT LEFT"),
        ("”", "punctuation", "” PUNCT"),
        ("https://ina.gl", "verbatim", "https://ina.gl Prop Abs Sg Heur/Verbatim"),
        ("q" * 100, "word", "q" * 100 + " ?"),
    ],
)
def test_a_token_that_is_no_word_has_one_reading(read, text, kind, reading):
    assert read(text, kind) == [reading]


def test_a_word_of_500_letters_with_countless_analyses_is_analysed(read):
    assert read("sinit" + "tar" * 165 + "poq")[0].endswith("TAR V Ind 3Sg")


@given(st.text(max_size=30) | st.text("aiuqrtnsp-AK1+|⁂·", max_size=20))
def test_any_text_has_a_few_readings_in_order_of_weight(analyser, text):
    weights = [reading.weight for reading in analyser.analyse(Token(text)).readings]
    assert 0 < len(weights) <= MOST_READINGS
    assert weights == sorted(weights)


@pytest.mark.parametrize("length", [None, 0, 40, 100_000])
def test_a_missing_or_damaged_transducer_is_named(tmp_path, length):
    path = tmp_path / "broken.hfstol"
    if length is not None:
        path.write_bytes(FST.read_bytes()[:length])
    with pytest.raises(DataError, match=r"broken\.hfstol"):
        Analyser(path, paths.GRAMMARS)
