import shutil

import pytest

from kaldan import paths
from kaldan.lexicography import shelves
from kaldan.lexicography.checks import Checker, shipped_checker
from kaldan.lexicography.drafts import read_draft
from rbmt.generate.danish import Danish
from rbmt.lexicon.text import read_folder

WORDS = "illu N <building> : hus\nsinippoq IV = sinip : sove\n"

FAULTY = [
    ("illu N : bygning", "is also entered at lexicon/words/a.lex:1"),
    ("qimmeq N : hund, hund", "'hund' is given twice"),
    ("qimmeq N <dog> : hund", "no semantic tag '<dog>'"),
    ("qimmeq N : hund [plural]", "no danish tag 'plural'"),
    ('qimmeq N : hund if H("sinipoq")', 'no token has "sinipoq"'),
    ("qimmeq N : hund if D(Object)", "no token has Object"),
    ("qimmeq N : hund if S(Sg Pl)", "no token has both Pl and Sg"),
    ("qimmeq N : hund if S(Pl !Pl)", "both demands and forbids"),
    ("qimmeq N : hund if D(Poss <hum>) !D(Poss)", "!D() denies what D() demands"),
    ("qimmeq N : hund if D(NNGIT)", "only as In/NNGIT"),
    ("nerivoq IV = neri : spiser", "cannot inflect 'spiser' as [v]"),
    ("qimmeq N : hunnd", "cannot inflect 'hunnd' as [n]"),
    ("qimmeeraq N = qimmeq EERAQ : hvalp", "no affix is named EERAQ"),
]


@pytest.fixture(scope="module")
def danish():
    return Danish(paths.LEXICON, paths.GRAMMARS, paths.model("danish.sqlite"))


@pytest.fixture
def lexicon(tmp_path):
    folder = tmp_path / "lexicon"
    (folder / "words").mkdir(parents=True)
    (folder / "words" / "a.lex").write_text(WORDS, "utf-8")
    shutil.copy(paths.LEXICON / "tags.txt", folder)
    return folder


def checked(lexicon, danish):
    entries = list(read_folder(lexicon))
    checker = Checker(entries, lexicon, paths.GRAMMARS, danish)
    return list(checker.faults(entries)), list(checker.misplaced())


def test_the_core_lexicon_has_no_fault():
    entries = list(read_folder(paths.LEXICON))
    checker = shipped_checker(entries)
    assert [*checker.faults(entries), *checker.misplaced()] == []


@pytest.mark.parametrize(("entry", "fault"), FAULTY)
def test_a_faulty_entry_is_named_with_its_line(lexicon, danish, entry, fault):
    (lexicon / "words" / "a.lex").write_text(WORDS + entry, "utf-8")
    (found,), _ = checked(lexicon, danish)
    assert found.startswith("lexicon/words/a.lex:3: ")
    assert fault in found


def test_an_entry_in_the_wrong_place_is_told_where_it_belongs(lexicon, danish):
    (lexicon / "words" / "s.lex").write_text(
        "Nuuk Prop : Nuuk\ntimi N : krop\nsiku N : is", "utf-8"
    )
    assert checked(lexicon, danish)[1] == [
        "lexicon/words/a.lex:2: sinippoq: belongs in lexicon/words/s.lex",
        "lexicon/words/s.lex:1: Nuuk: belongs in lexicon/names/a.lex",
        "lexicon/words/s.lex:3: siku: belongs before timi",
    ]


def test_a_draft_adds_replaces_and_removes(lexicon, danish):
    text = "illu N : bygning\n- sinippoq IV = sinip\nNuuk Prop : Nuuk\nillu nutaaq N : nybygning"
    present = shelves.read(lexicon)
    draft = read_draft(text, "draft", present)
    shelves.Shelves(lexicon).write(draft.applied(present))
    assert {(w.entry.origin, w.text) for w in shelves.read(lexicon)} == {
        ("lexicon/names/a.lex:3", "Nuuk Prop : Nuuk"),
        ("lexicon/terms/a.lex:3", "illu nutaaq N : nybygning"),
        ("lexicon/words/a.lex:3", "illu N : bygning"),
    }
    assert checked(lexicon, danish) == ([], [])


def test_a_draft_reports_each_line_that_it_cannot_use(lexicon):
    draft = read_draft("illu hus\n- qimmeq N\n-SUAQ nn : stor", "draft", shelves.read(lexicon))
    assert [fault.split(":")[1] for fault in draft.faults] == ["1", "2", "3"]
    assert not draft.changes


def test_a_long_file_is_cut_and_loses_nothing(lexicon):
    text = "".join(f"{first}a{number} N : hus\n" for first in "akq" for number in range(200))
    draft = read_draft(text, "draft", [])
    shelves.Shelves(lexicon).write(draft.applied([]))
    entries = list(read_folder(lexicon))
    assert len(entries) == 600
    assert len(list((lexicon / "words").iterdir())) == 2
    assert all(entry.origin.startswith(shelves.Shelves(lexicon).place(entry)) for entry in entries)
