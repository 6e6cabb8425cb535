import conllu
import pytest
import typer
from typer.testing import CliRunner

from kaldan import paths
from kaldan.cli import analyse, explain
from rbmt.cg import stream

SENTENCES = "Anda tungujortumik tujuulussivoq. Angut (Kaali) arnarlu sulisinnaanngillat."


def run(module, *arguments, text=None):
    app = typer.Typer()
    app.command()(module.command)
    result = CliRunner().invoke(app, arguments, input=text, catch_exceptions=False)
    assert result.exit_code == 0
    return result.stdout


@pytest.mark.parametrize("stage", ["morphology", "syntax", "tree"])
def test_conllu_loads_at_every_stage(stage):
    sentences = conllu.parse(run(analyse, SENTENCES, "--stage", stage, "--format", "conllu"))
    assert [sentence[0]["form"] for sentence in sentences] == ["Anda", "Angut"]


def test_the_tree_in_conllu_is_connected_and_splits_words():
    first, second = conllu.parse(run(analyse, SENTENCES, "--stage", "tree", "--format", "conllu"))
    assert first.to_tree().token["lemma"] == "-SI"
    assert first[2]["id"] == (3, "-", 4)
    assert first[2]["form"] == "tujuulussivoq"
    assert [token["head"] for token in second].count(0) == 1


def test_tokenised_input_gives_one_cohort_a_token():
    tokens = ["Kalaallit", "Nunaanni", "xyzzy", "sulivoq", "."]
    text = "\n".join(tokens) + "\n\n"
    cohorts = stream.read(run(analyse, "--tokenised", "--format", "cg", text=text))
    assert [cohort.token.text for cohort in cohorts] == tokens
    assert "@PRED" in cohorts[3].readings[0].tags


def test_morphology_keeps_the_readings_that_syntax_discards():
    def readings(stage):
        output = run(analyse, "Meeqqat sinipput.", "--stage", stage, "--format", "cg")
        return stream.read(output)[0].readings

    assert len(readings("morphology")) > len(readings("syntax"))


def test_explain_shows_every_stage_and_the_line_of_each_entry():
    output = run(explain, "Qimmeq sinippoq.")
    titles = " ".join(line for line in output.splitlines() if line.startswith("== "))
    for stage in ("tokenise", "analyse", "disambiguate", "resegment", "transfer", "decode"):
        assert stage in titles
    origin = next(line for line in output.splitlines() if line.startswith("hunden")).split()[-1]
    name, number = origin.split(":")
    lines = (paths.LEXICON.parent / name).read_text("utf-8").splitlines()
    assert lines[int(number) - 1].startswith("qimmeq N")
