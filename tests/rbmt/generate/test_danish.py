import shutil
import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import paths
from rbmt.errors import DataError
from rbmt.generate.danish import Danish

MODEL = paths.MODELS / "danish.sqlite"
DANISH = Danish(paths.LEXICON, paths.GRAMMARS, MODEL)

NOUNS = """
en kommune kommunen kommuner kommunerne
et hus huset huse husene
et forslag forslaget forslag forslagene
en regel reglen regler reglerne
et middel midlet midler midlerne
en minister ministeren ministre ministrene
et museum museet museer museerne
et medlem medlemmet medlemmer medlemmerne
en ansøger ansøgeren ansøgere ansøgerne
en formand formanden formænd formændene
et barnebarn barnebarnet børnebørn børnebørnene
et sælfangerhus sælfangerhuset sælfangerhuse sælfangerhusene
en kajakbog kajakbogen kajakbøger kajakbøgerne
en parkering parkeringen parkeringer parkeringerne
en snurlighed snurligheden snurligheder snurlighederne
et EU-land EU-landet EU-lande EU-landene
et tv tv'et tv'er tv'erne
en penge pengene penge pengene
et midler midlerne midler midlerne
en oplysninger oplysningerne oplysninger oplysningerne
en kajakoplysninger kajakoplysningerne kajakoplysninger kajakoplysningerne
et børn børnene børn børnene
en Nuuk Nuuk Nuuk Nuuk
en kr. kr. kr. kr.
en km km km km
"""
VERBS = """
behandle behandler behandlede behandlet behandlende behandl
snakke snakker snakkede snakket snakkende snak
glemme glemmer glemte glemt glemmende glem
bo bor boede boet boende bo
være er var været værende vær
forstå forstår forstod forstået forstående forstå
indgå indgår indgik indgået indgående indgå
anse anser anså anset anseende anse
fastsætte fastsætter fastsatte fastsat fastsættende fastsæt
udvide udvider udvidede udvidet udvidende udvid
passe passer passede passet passende pas
genindskrive genindskriver genindskrev genindskrevet genindskrivende genindskriv
synes synes syntes syntes synes synes
lykkes lykkes lykkedes lykkedes lykkes lykkes
"""
ADJECTIVES = """
stor stort store større størst
vigtig vigtigt vigtige vigtigere vigtigst
smuk smukt smukke smukkere smukkest
sikker sikkert sikre sikrere sikrest
lille lille små mindre mindst
grønlandsk grønlandsk grønlandske mere_grønlandsk mest_grønlandsk
kulturel kulturelt kulturelle mere_kulturel mest_kulturel
moderne moderne moderne mere_moderne mest_moderne
gældende gældende gældende mere_gældende mest_gældende
samlet samlet samlede mere_samlet mest_samlet
fastsat fastsat fastsatte mere_fastsat mest_fastsat
beskrevet beskrevet beskrevne mere_beskrevet mest_beskrevet
"""
DETERMINERS = (
    "den det de|min mit mine|al alt alle|ingen intet ingen|anden andet andre|egen eget egne"
)


def rows(table):
    return [[field.replace("_", " ") for field in row.split()] for row in table.strip().split("\n")]


@pytest.mark.parametrize("row", rows(NOUNS), ids=lambda row: row[1])
def test_nouns_have_their_gender_and_forms(row):
    lemma = row[1]
    forms = [DANISH.noun(lemma, plural=p, definite=d) for p in (False, True) for d in (False, True)]
    assert [DANISH.gender(lemma), *forms] == row


def test_a_given_gender_overrides_the_known_one():
    assert DANISH.noun("plan", definite=True, gender="et") == "planet"
    assert DANISH.noun("mand", plural=True, gender="en") == "mænd"


@pytest.mark.parametrize("row", rows("Nuuk Nuuks\nJens Jens'\nKNR KNR's\nhuset husets"))
def test_the_genitive_follows_the_last_letter(row):
    assert DANISH.genitive(row[0]) == row[1]


@pytest.mark.parametrize("row", rows(VERBS), ids=lambda row: row[0])
def test_verbs_have_their_forms(row):
    forms = ("inf", "pres", "past", "part", "prespart", "imp")
    assert [DANISH.verb(row[0], form) for form in forms] == row


@pytest.mark.parametrize(
    ("lemma", "form", "word", "is_used"),
    [
        ("behandle", "pres", "behandles", True),
        ("behandle", "past", "behandledes", True),
        ("tage", "past", "toges", False),
        ("findes", "pres", "findes", False),
        ("have", "inf", "haves", False),
    ],
)
def test_the_s_passive_is_formed_but_not_always_used(lemma, form, word, is_used):
    assert DANISH.verb(lemma, form, passive=True) == word
    assert DANISH.has_s_passive(lemma, form) is is_used


@pytest.mark.parametrize(
    "row", rows("har spise\ner komme\ner træde i kraft\nhar sejle\ner sejle hjem\nhar rejse sig")
)
def test_a_change_of_place_or_state_has_its_own_perfect(row):
    assert DANISH.verb(DANISH.perfect_auxiliary(tuple(row[1:])), "pres") == row[0]


@pytest.mark.parametrize("row", rows(ADJECTIVES), ids=lambda row: row[0])
def test_adjectives_agree_and_compare(row):
    features = {}, {"gender": "et"}, {"plural": True}, {"degree": "cmp"}, {"degree": "sup"}
    assert [DANISH.adjective(row[0], **given) for given in features] == row


def test_definite_adjectives_take_their_e_form():
    assert DANISH.adjective("stor", definite=True, degree="sup") == "største"
    assert DANISH.adjective("lille", definite=True) == "lille"
    assert DANISH.adjective("34-årig", definite=True) == "34-årige"


@pytest.mark.parametrize("row", rows(DETERMINERS.replace("|", "\n")))
def test_determiners_agree_even_when_definite(row):
    features = {}, {"gender": "et"}, {"plural": True}
    assert [DANISH.adjective(row[0], definite=True, **given) for given in features] == row


def test_words_are_told_apart():
    assert [DANISH.adverb(word) for word in ("hurtig", "heldig")] == ["hurtigt", "heldigvis"]
    assert all(map(DANISH.is_adjective, ("offentlig", "social", "grøn", "gældende", "samlet")))
    assert not any(map(DANISH.is_adjective, ("hus", "til", "lov", "bolig")))
    assert all(map(DANISH.is_mass, ("vand", "sælkød")))
    assert not any(map(DANISH.is_mass, ("bil", "myndighed", "avis", "pris")))


@pytest.mark.parametrize(
    "row",
    rows(
        "behandling behandle\nundersøgelse undersøge\nbrug bruge\nstillingtagen tage stilling\n"
        "udvikling udvikle sig\nopfølgning følge op\nproduktion producere\ngodkendelse godkende"
    ),
)
def test_verbs_have_action_nouns(row):
    assert DANISH.action_nouns(tuple(row[1:]))[0] == row[0]


def test_derived_nouns_are_attested():
    assert DANISH.agent_nouns(("ansøge",)) == ("ansøger",)
    assert DANISH.action_nouns(("snurle",)) == DANISH.agent_nouns(("snurle",)) == ()
    assert DANISH.action_nouns(("stille",)) == ()


@pytest.mark.parametrize(
    "row",
    rows(
        "fiskeri aftale fiskeriaftale\nsundhed kajak sundhedskajak\nbarn bog børnebog\n"
        "arbejde plads arbejdsplads\nEU land EU-land\n2030 plan 2030-plan\nNuuk bus Nuuk-bus\n"
        "forbrug kajak forbrugskajak\nslædehund kajak slædehundekajak\nland mand landmand"
    ),
)
def test_compounds_have_their_link(row):
    assert DANISH.compound(row[0], row[1]) == row[2]


def test_frequency_counts_a_lemma_over_its_forms():
    assert DANISH.frequency("lov") > DANISH.frequency("sagsbehandling") > 0
    assert DANISH.frequency("kajaksundhed") == 0


@given(st.text() | st.text("aelnrst- ", max_size=8))
def test_any_text_can_be_inflected(word):
    forms = [
        DANISH.noun(word, plural=True, definite=True, genitive=True, gender="et"),
        DANISH.verb(word, "past", passive=True),
        DANISH.adjective(word, plural=True, degree="sup"),
        DANISH.compound(word, word),
    ]
    assert all(forms) or not word


@pytest.mark.parametrize(
    ("name", "line", "message"),
    [
        ("nouns.txt", "en-x sag", "nouns.txt:1: unknown noun class 'en-x'"),
        ("irregular-nouns.txt", "mand en", "nouns.txt:1: expected at least 5 fields"),
        ("irregular-nouns.txt", "a der b c d", "nouns.txt:1: the gender must be"),
    ],
)
def test_a_mistake_in_the_lexicon_names_its_line(tmp_path, name, line, message):
    shutil.copytree(paths.LEXICON / "danish", tmp_path / "danish")
    (tmp_path / "danish" / name).write_text(line)
    with pytest.raises(DataError, match=message):
        Danish(tmp_path, paths.GRAMMARS, MODEL)


def test_a_missing_damaged_or_newer_model_is_refused(tmp_path):
    (tmp_path / "damaged").write_text("not a database" * 20)
    sqlite3.connect(tmp_path / "newer").execute("pragma user_version = 99").connection.close()
    for name, message in ("missing", "no such"), ("damaged", "damaged model"), ("newer", "99"):
        with pytest.raises(DataError, match=message):
            Danish(paths.LEXICON, paths.GRAMMARS, tmp_path / name)
