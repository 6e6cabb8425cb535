"""The elicitation corpus, translated by the rules alone."""

from pathlib import Path

import pytest

from kaldan import Translator
from kaldan.evaluation import cases

FILES = sorted((Path(__file__).parents[1] / "corpus" / "constructions").glob("*.txt"))


@pytest.fixture(scope="module")
def rules():
    return Translator(smoothing=False)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_just_the_known_failures_fail(rules, path):
    translated = {case: rules.translate(case.source) for case in cases.read(path)}
    surprises = {
        case.source: danish
        for case, danish in translated.items()
        if case.accepts(danish) == case.is_known_failure
    }
    assert translated
    assert surprises == {}


def test_a_case_accepts_its_alternatives_and_nothing_else(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("Oqarpoq. = {Han|Hun} siger{| så}, 1,5. | Tal! ~ han-siger\n", "utf-8")
    (case,) = cases.read(path)
    assert all(map(case.accepts, ["Hun siger 1,5.", "Han siger så, 1,5.", "Tal!"]))
    assert not any(map(case.accepts, ["Hun siger 15.", "Man siger, 1,5.", "han-siger"]))
