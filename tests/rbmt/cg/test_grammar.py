import pytest

from rbmt.cg import stream
from rbmt.cg.grammar import Grammar
from rbmt.cohort import Cohort, Reading, Token
from rbmt.errors import DataError


def sentence(text):
    """`a,b|c d` is two words, the first with the readings `a b` and `c`."""
    return [
        Cohort(Token(f"w{at}"), tuple(Reading("r", tuple(r.split(","))) for r in word.split("|")))
        for at, word in enumerate(text.split())
    ]


def shown(cohorts):
    return " ".join("|".join(",".join(r.tags) for r in c.readings) for c in cohorts)


@pytest.fixture
def load(tmp_path):
    def write(text):
        (tmp_path / "g.cg3").write_text(text, "utf-8")
        return Grammar.load(tmp_path / "g.cg3")

    return write


@pytest.mark.parametrize(
    ("rules", "before", "after"),
    [
        ("SELECT (a) IF (1 (c)) ;", "a|b c a|b", "a c a|b"),
        ("REMOVE (a) ;", "a|b a", "b a"),
        ("REMOVE (a) IF (1C (c)) ;", "a|b c|d a|b c", "a|b c|d b c"),
        ("REMOVE (a) IF (NOT -1 (c)) ;", "a|b c a|b", "b c a|b"),
        ("MAP (@x) (a) IF (*1 (c) BARRIER (d)) ;", "a d a b c", "a d a,@x b c"),
        ("MAP (@x) (a) IF (*1 (c) CBARRIER (d)) ;", "a d a d|b c", "a d a,@x d|b c"),
        ("MAP (@x) (a) IF (*1 (c) LINK 1 (d)) ;", "a c c d", "a c c d"),
        ("MAP (@x) (a) IF (**1 (c) LINK 1 (d)) ;", "a c c d", "a,@x c c d"),
        ("MAP (@x) (a) IF (NEGATE 1 (b) LINK 1 (c)) ;", "a b c a b", "a b c a,@x b"),
        ("MAP (@x) (a) ; MAP (@y) (*) ; ADD (t) (*) ;", "a b", "a,@x b,@y"),
        ("ADD (t) (*) IF ((-1 (>>>)) OR (0 (<<<))) ;", "a b c", "a,t b c,t"),
        ('ADD (t) ("<W[12]>"ri) - ("<w2>") ;', "a b c", "a b,t c"),
        ("SUBSTITUTE (a) (c d) (b) ;", "a,b a", "c,d,b a"),
        ("LIST L = k l ; SELECT (a) + $$L IF (1 $$L) ;", "a,k|a,l l", "a,l l"),
        ("SECTION SELECT (a) IF (1C (a)) ;", "a|b a|b a", "a a a"),
        ("SELECT (a) IF (1C (a)) ;", "a|b a|b a", "a|b a a"),
    ],
)
def test_a_rule_acts_where_its_tests_hold(load, rules, before, after):
    assert shown(load(rules).apply(sentence(before))) == after


@pytest.mark.parametrize(
    ("rules", "words", "parents"),
    [
        ("SETPARENT (a) TO (*1 (b)) ; SETPARENT (b) TO (@0 (*)) ;", "a c b", [2, None, -1]),
        ("SETCHILD (b) TO (-1 (a)) ;", "a b", [1, None]),
        ("SETPARENT (a) TO (*1 (b)) (NEGATE c (a)) ;", "a a b b", [2, 3, None, None]),
        ("SETPARENT (b) TO (-1 (a)) ; SETPARENT (a) TO (*1 (b)) ;", "a b b", [2, 0, None]),
        (
            "SETPARENT (b) TO (-1 (a)) ; SETPARENT NEAREST (a) TO (*1 (b)) ;",
            "a b b",
            [None, 0, None],
        ),
    ],
)
def test_a_dependency_goes_to_the_first_candidate_that_makes_no_loop(load, rules, words, parents):
    assert [cohort.parent for cohort in load(rules).apply(sentence(words))] == parents


def test_a_reading_remembers_the_rules_that_acted_on_it(load):
    grammar = load("SELECT (a) ;\nADD (t) (c) ;\n\nMAP:named (@x) (a) ;")
    (cohort,) = grammar.apply(sentence("a|b"))
    assert cohort.readings[0].trace == ("g.cg3:1", "g.cg3:4")


def test_an_included_file_lends_its_sets(load, tmp_path):
    (tmp_path / "sets.inc").write_text("LIST A = a ;")
    assert shown(load("INCLUDE sets.inc ;\nSELECT A ;").apply(sentence("a|b"))) == "a"


def test_an_empty_sentence_and_a_word_without_readings_pass_through(load):
    grammar = load("MAP (@x) (*) IF (NEGATE 1C (a)) ;")
    bare = (Cohort(Token("w"), ()),)
    assert (grammar.apply(()), grammar.apply(bare)) == ((), bare)


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("MOVE (a) AFTER (1 (b)) ;", "'MOVE' is outside"),
        ('DELIMITERS = "<.>" ;', "'DELIMITERS' is outside"),
        ("SELECT Missing ;", "'Missing' is neither a defined set"),
        ("SELECT (a) IF (1W (b)) ;", "position '1W'"),
        ("SELECT (a) IF (NOT *1 (b)) ;", "write NEGATE"),
        ("SELECT (a) IF (1 (b) BARRIER (c)) ;", "a barrier needs"),
        ("SELECT (<W>5>) ;", "the tag <W>5> is outside"),
        ('SELECT ("["r) ;', "no regular expression"),
        ("LIST L = k l ; SELECT (a) IF (1 $$L) ;", "must also stand in the target"),
        ("LIST L = k ; LIST L = l ;", "already defined"),
        ("MAP (@x @y) (a) ;", "exactly one @function"),
        ("SUBSTITUTE (a b) (c) (a) ;", "exactly one tag"),
        ("SECTION SELECT (a) ; ADD (t) (a) ;", "would run more than once"),
        ("INCLUDE g.cg3 ;", "includes itself"),
        ("INCLUDE none.inc ;", "no file none.inc"),
        ("SELECT (a) IF (1 (b)", "ends inside a statement"),
    ],
)
def test_a_construct_outside_the_subset_is_reported_with_its_line(load, statement, cause):
    with pytest.raises(DataError, match=r"^g\.cg3:2: ") as caught:
        load(f"# A comment.\n{statement}")
    assert cause in str(caught.value)


def test_a_missing_grammar_is_named(tmp_path):
    with pytest.raises(DataError, match=r"none\.cg3"):
        Grammar.load(tmp_path / "none.cg3")


def test_a_stream_reads_back_as_it_was_written():
    cohorts = (
        Cohort(Token("Hotel X"), (Reading("Hotel X", ("Prop", "@SUBJ>")), Reading("x", ())), 2),
        Cohort(Token('"'), (Reading('"', ("PUNCT",)),)),
        Cohort(Token("b"), (Reading("b", ("V",)),), -1),
    )
    assert stream.read(stream.write(cohorts)) == cohorts


def test_a_stray_line_in_a_stream_is_reported():
    with pytest.raises(DataError, match="line 2"):
        stream.read('"<a>"\nstray')
