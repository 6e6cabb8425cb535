import shutil

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import paths
from rbmt.errors import DataError
from rbmt.parse import network
from rbmt.parse import parser as parsing
from rbmt.parse.analysis import ROOT, Label
from rbmt.parse.parser import Parser

HUNTERS = "Piniartut tuttut takuaat."
WORDS = ["arnap", "qimmia", "meeqqat", "inuillu", "illu", "puisi", "takuaat", "oqarpoq", ","]
sentences = st.lists(st.sampled_from(WORDS), min_size=2, max_size=8).map(" ".join)


@pytest.fixture(scope="module")
def possible(pipeline):
    return lambda text: pipeline.until("disambiguate", pipeline.tokeniser.tokens(text))


def test_readings_heads_and_relations_are_chosen_together(pipeline, possible):
    assert pipeline.parser.parse(possible(HUNTERS)).labels == (
        Label("N.Rel.Pl", "subj", 2),
        Label("N.Abs.Pl", "obj", 2),
        Label("V.Ind.3Pl.3PlO", "root", ROOT),
        None,
    )


def test_a_rule_outranks_the_model(possible, tmp_path):
    shutil.copytree(paths.GRAMMARS / "syntax", tmp_path / "syntax")
    with (tmp_path / "syntax" / "links.rules").open("a", encoding="utf-8") as rules:
        rules.write('\nS(Dep/obj "tuttu") -> never\n')
    parser = Parser(tmp_path, lambda: paths.model(network.FILE))
    assert parser.parse(possible(HUNTERS)).labels[1].relation != "obj"


@given(sentences)
def test_no_verb_has_two_subjects_or_two_objects(pipeline, possible, sentence):
    labels = filter(None, pipeline.parser.parse(possible(sentence)).labels)
    links = [label[1:] for label in labels if label.relation in ("subj", "obj")]
    assert len(set(links)) == len(links)


@given(sentences)
def test_other_analyses_cost_something_and_leave_the_rules_choice_alone(pipeline, sentence):
    tokens = pipeline.tokeniser.tokens(sentence)
    stages = dict(pipeline.steps(tokens))
    alone = dict(pipeline.steps(tokens, stages["parse"].labels))
    assert all(cost > 0 for _, cost in stages["parse"].others)
    assert not any(
        name == "analysis" for e in stages["lattice"].cheapest() for name, _ in e.features
    )
    assert alone["parse"].cohorts == stages["parse"].cohorts


def test_another_analysis_shares_the_words_that_it_does_not_change(pipeline, monkeypatch):
    tokens = pipeline.tokeniser.tokens("Nuummi atuartut sinipput, angullu illumini nerivoq.")
    monkeypatch.setattr(parsing, "_CLOSE", 50.0)
    monkeypatch.setattr(parsing, "_MOST_OTHERS", 1)
    stages = dict(pipeline.steps(tokens))
    best, both = stages["transfer"], stages["merge"]
    assert len(best.nodes) < len(both.nodes) < 2 * len(best.nodes)
    assert any(name == "analysis" for e in stages["lattice"].edges for name, _ in e.features)


def test_a_decision_has_a_margin_over_its_runner_up(pipeline, possible):
    decisions = pipeline.parser.decisions(possible(HUNTERS))
    assert [decision.token for decision in decisions] == [0, 1, 2]
    assert all(decision.margin > 0 for decision in decisions)
    assert any(decision.reasons for decision in decisions)


def test_a_bad_model_is_named(tmp_path):
    path = tmp_path / network.FILE
    path.write_bytes(paths.model(network.FILE).read_bytes()[:5_000])
    with pytest.raises(DataError, match=r"parser\.npz: damaged"):
        network.Model.load(path)
    np.savez(path, format=network.FORMAT + 1)
    with pytest.raises(DataError, match="needs a newer kaldan"):
        network.Model.load(path)
