import re
import sqlite3
import sys
from contextlib import closing

import pytest

from kaldan import Translator, cli, manifest
from kaldan.exchange import tmx

# Here illu is "hytte", and the lexicon lacks the stem qavlunnaq.
PAIRS = [
    ("Illu angivoq.", "Hytten er stor."),
    ("Angutip illu takuaa.", "Manden ser hytten."),
    ("Meeqqat illumi sinipput.", "Børnene sover i hytten."),
    ("Arnap illut pisiarai.", "Kvinden købte hytterne."),
    ("Aqagu qavlunnaq tikissaaq.", "I morgen kommer kamelen."),
    ("Arnap qavlunnaq takuaa.", "Kvinden ser kamelen."),
    ("Meeqqap qavlunnaq asavaa.", "Barnet elsker kamelen."),
    ("Qimmeq sinippoq.", "Hunden sover."),
    ("Angut sulinngilaq.", "Manden dovner."),
    ("Meeraq sulinngilaq.", "Barnet dovner."),
]


def run(*arguments):
    """The command's error message, if any."""
    with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit) as ended:
        patch.setattr(sys, "argv", ["kaldan", *map(str, arguments)])
        cli.main()
    return ended.value.code or ""


def entries(folder):
    with closing(sqlite3.connect(folder / "learned.sqlite")) as database:
        return dict(database.execute("select headword, text from entries"))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("learned")
    lines = [f"{source}\t{danish}\n" for source, danish in PAIRS]
    (folder / "pairs.tsv").write_text("".join(lines + lines[:1] * 20), "utf-8")
    advice = ("--advice", folder / "advice.txt")
    assert not run("train", "lexicon", folder / "pairs.tsv", "-o", folder, *advice)
    return folder


def test_a_new_translation_is_a_lemma_with_its_class_and_repeats_count_once(folder):
    assert re.match(r"illu N seen=4 .* : hytte \[n p=", entries(folder)["illu"])
    assert manifest.read(folder)["learned.sqlite"]["distinct_pairs"] == len(PAIRS)


def test_a_learned_stem_is_analysed_in_forms_that_the_text_lacks(folder):
    assert "kameler" in Translator(folder).translate("Angutip qavlunnat takuai.").lower()


def test_nothing_new_is_learned_under_a_negation(folder):
    assert "dovne" not in " ".join(entries(folder).values())


def test_the_advice_names_what_the_text_says_instead(folder):
    assert "illu | N | 4 | hus | 0 | hytte" in (folder / "advice.txt").read_text("utf-8")


def test_tmx_teaches_the_same_as_tsv(folder):
    from_tsv = entries(folder)
    tmx.write(PAIRS, folder / "pairs.tmx")
    assert not run("train", "lexicon", folder / "pairs.tmx", "-o", folder)
    assert entries(folder) == from_tsv


def test_align_prints_a_line_of_morpheme_links_for_each_pair(folder, capsys):
    (folder / "two.tsv").write_text("Qimmeq sininngilaq\tHunden sover ikke\n…\t…\n", "utf-8")
    assert not run("align", folder / "two.tsv", "--tokens", "--models", folder)
    first, _ = capsys.readouterr().out.splitlines()
    assert first == "qimmeq sinippoq -NNGIT ||| Hunden sover ikke ||| 0-0 1-1 2-2"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", (), "holds no sentence pairs"),
        ("Illu\n", (), "bad.tsv:1: needs Greenlandic, a tab and Danish"),
        ("Illu\tHus\n", ("--off", "luck"), "--off luck: expected one of standard"),
    ],
)
def test_bad_input_is_named_and_leaves_no_model(tmp_path, text, options, message):
    (tmp_path / "bad.tsv").write_text(text, "utf-8")
    assert message in run("train", "lexicon", tmp_path / "bad.tsv", "-o", tmp_path, *options)
    assert not (tmp_path / "learned.sqlite").exists()
