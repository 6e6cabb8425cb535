"""The examples in the syntax grammars: `# Sentence => word tags ^head`."""

import re

import pytest

from kaldan import paths

GRAMMARS = sorted((paths.GRAMMARS / "syntax").rglob("*.cg3"))
EXAMPLE = re.compile(r"^# (.+) => (\S+) (.+)$", re.MULTILINE)
RULE = re.compile(r"^(SELECT|REMOVE|MAP|ADD|SUBSTITUTE|SETPARENT|SETCHILD)\b", re.MULTILINE)
EXAMPLES = [found for path in GRAMMARS for found in EXAMPLE.findall(path.read_text("utf-8"))]


@pytest.mark.parametrize(("sentence", "word", "expected"), EXAMPLES)
def test_an_example_gets_the_analysis_that_its_rule_promises(parse, sentence, word, expected):
    cohorts = parse(sentence)
    names = {-1: "root"} | {at: cohort.token.text for at, cohort in enumerate(cohorts)}
    cohort = next(cohort for cohort in cohorts if cohort.token.text == word)
    assert set(expected.split()) <= {*cohort.readings[0].tags, f"^{names.get(cohort.parent)}"}


@pytest.mark.parametrize("path", GRAMMARS, ids=lambda path: path.name)
def test_every_block_of_rules_has_an_example(path):
    blocks = path.read_text("utf-8").split("\n\n")
    assert [block for block in blocks if RULE.search(block) and not EXAMPLE.search(block)] == []
