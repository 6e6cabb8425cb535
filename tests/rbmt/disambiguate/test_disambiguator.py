import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbmt.cohort import Cohort, Reading, Token
from rbmt.disambiguate.asides import stretches
from rbmt.disambiguate.costs import Costs
from rbmt.disambiguate.frequency import Frequencies
from rbmt.disambiguate.plausibility import Plausibility
from rbmt.errors import DataError
from rbmt.lexicon import store
from rbmt.lexicon.text import blocks
from rbmt.parse.rivals import rivals

ENTRIES = """
timmivoq IV = timmi <move> : flyve
timmisartoq N = timmi TAR TUQ <vehicle> : fly
nutaaq N : ny [adj]
nuna N : land
kalaaleq N : grønlænder
kalaallit nunaat N possessed = nuna <geo> : Grønland [prop]
pillugu Post = pi V Cont 3SgO : om
qinnuteqarpoq IV = qinnut QAR : ansøge [Ins=om]
-TUQ vn : ∅
"""
PLANE = "timmi Gram/IV TAR Der/vv Gram/IV TUQ Der/vn N Abs Sg"
WORDS = [
    *("arnap", "qimmia", "meeqqat", "inuillu", "aamma", "pillugu", "Nuummi", "sinittut"),
    *("takuaat", "oqarpoq", "aallarmat", "sulilluni", "Kalaallit", "Nunaanni", "nutaamik"),
    *("§", "7", "2-mi", "maj", "Anda", "xqz", ",", ".", ":", "?", "(", ")", "“", "-", "/"),
]


def reading(text):
    root, *tags = text.split()
    return Reading(root, tuple(tags))


def filtered(*words, frequencies=None):
    database = store.connect(":memory:")
    store.write(database, blocks(ENTRIES, "test.lex"))
    plausibility = Plausibility(store.Lexicon([("core", database)]), Costs(()), frequencies)
    cohorts = [Cohort(Token(text), tuple(map(reading, readings))) for text, *readings in words]
    return [cohort.readings for cohort in plausibility.filter(cohorts)]


@pytest.mark.parametrize(
    ("worse", "better"),
    [
        ("timmi Gram/IV TUQ Der/vn N Abs Sg", PLANE),
        ("unknown N Abs Sg", "nuna N Abs Sg"),
    ],
)
def test_few_parts_and_translatable_ones_come_first(worse, better):
    ((first, second),) = filtered(("word", worse, better))
    assert " ".join((first.root, *first.tags)).startswith(better)
    assert first.weight == 0 < second.weight


@pytest.mark.parametrize(
    ("analysis", "tags"),
    [
        (PLANE, "<vehicle> Lex/whole Last/TUQ Nom/TUQ"),
        ("timmi Gram/IV TUQ Der/vn N Abs Sg", "<move> Inner/verb Val/IV"),
        ("nutaaq N Abs Sg", "Da/adj"),
        ("pi Gram/TV V Cont 3SgO", "Lex/Post"),
        ("qinnut QAR Der/nv Gram/IV V Ind 3Sg", "Gov/Ins Inc/QAR"),
        ("unknown N Abs Sg", "Lex/none"),
    ],
)
def test_the_grammars_see_what_the_lexicon_knows(analysis, tags):
    ((found,),) = filtered(("word", analysis))
    assert set(tags.split()) <= set(found.tags)


def test_a_term_needs_its_words_before_it():
    last = ("Nunaat", "nuna N Abs Sg 3PlPoss")
    (part,), (head,) = filtered(("Kalaallit", "kalaaleq N Rel Pl"), last)
    ((alone,),) = filtered(last)
    assert ("Term/part" in part.tags, "<geo>" in head.tags) == (True, True)
    assert "<geo>" not in alone.tags


@pytest.mark.parametrize("case", ["Ins", "Abl"])
def test_frequency_orders_readings_that_are_otherwise_equal(case, tmp_path):
    path = tmp_path / "readings.json"
    path.write_text(Frequencies({"nuna": {f"N {case}": 20.0}}).dumps())
    word = ("nunamillu", "nuna N Ins Sg LU", "nuna N Abl Sg LU")
    ((first, _),) = filtered(word, frequencies=Frequencies.load(path))
    assert case in first.tags


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("{", "damaged"),
        ('{"format": 1, "pairs": {"a": {"b": "c"}}}', "damaged"),
        ('{"format": 1, "pairs": {"a": {"b": -9}}}', "damaged"),
        ('{"format": 2, "pairs": {}}', "needs a newer kaldan"),
    ],
)
def test_a_bad_model_is_named(content, cause, tmp_path):
    (tmp_path / "readings.json").write_text(content)
    with pytest.raises(DataError, match=rf"readings\.json: .*{cause}"):
        Frequencies.load(tmp_path / "readings.json")


def test_a_cost_that_is_no_number_is_reported_with_its_line(tmp_path):
    (tmp_path / "costs.txt").write_text("1 Pl\nmuch Sg\n")
    with pytest.raises(DataError, match=r"costs\.txt:2: expected a number"):
        Costs.load(tmp_path / "costs.txt")


def test_a_rival_must_fit_the_place_of_the_chosen_reading():
    best = Reading("a", ("N", "Abs", "Sg", "@OBJ>"), 0.5)
    others = [Reading("a", ("N", "Rel", "Pl"), 1.0), Reading("a", ("N", "Abs", "Pl"), 1.5)]
    assert rivals(best, others) == [Reading("a", ("N", "Abs", "Pl", "@OBJ>"), 1.0)]


def test_brackets_are_parsed_apart_and_quotation_marks_not_at_all():
    assert stretches([Token(sign) for sign in "a(b[c])“d”(e"]) == [[0, 8, 10, 11], [4], [2]]


def test_an_aside_depends_on_the_word_before_its_bracket(parse):
    cohorts = parse("Qimmeq (Andap qimmia) sinippoq.")
    assert [cohort.parent for cohort in cohorts] == [5, None, 3, 0, None, -1, None]


@given(st.lists(st.sampled_from(WORDS), max_size=14))
def test_any_words_get_one_function_each_and_a_tree_without_loops(parse, words):
    cohorts = parse(" ".join(words))
    for at, cohort in enumerate(cohorts):
        assert 1 <= len(cohort.readings) <= 3
        if cohort.token.kind == "punctuation":
            continue
        for each in cohort.readings:
            assert sum(tag.startswith("@") for tag in each.tags) == 1
        for _ in cohorts:
            at = cohorts[at].parent if at != -1 else -1
        assert at == -1
