"""The table of constructions, translated by the rules alone."""

from pathlib import Path

import pytest

from kaldan import Translator

KNOWN_FAILURE = "! "
CASES = [
    pytest.param(
        source.removeprefix(KNOWN_FAILURE),
        danish.split(" | "),
        id=f"{path.stem}: {source}",
        marks=[pytest.mark.xfail(strict=True)] * source.startswith(KNOWN_FAILURE),
    )
    for path in sorted((Path(__file__).parent / "cases").glob("*.txt"))
    for line in path.read_text("utf-8").splitlines()
    if line and not line.startswith("# ")
    for source, danish in [line.split(" = ")]
]


@pytest.fixture(scope="module")
def rules():
    return Translator(smoothing=False)


@pytest.mark.parametrize(("source", "accepted"), CASES)
def test_the_rules_give_an_accepted_translation(rules, source, accepted):
    assert rules.translate(source) in accepted
