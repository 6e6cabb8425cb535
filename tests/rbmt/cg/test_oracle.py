"""Every shipped grammar does what vislcg3 does, on the input that the pipeline gives it.

A new `.cg3` file under `grammars/` is covered as soon as a stage applies it or another includes it.
"""

import re
from collections import defaultdict

import pytest

from kaldan import paths
from rbmt.cg import stream
from rbmt.cg.grammar import Grammar

FILES = {path.resolve() for path in paths.GRAMMARS.rglob("*.cg3")}
INCLUDED = {
    (path.parent / name).resolve()
    for path in FILES
    for name in re.findall(r"^INCLUDE\s+([^\s;]+)", path.read_text("utf-8"), re.MULTILINE)
}
GRAMMARS = sorted(FILES - INCLUDED)
SENTENCES = 1_000


@pytest.fixture(scope="module")
def applications(vislcg3, shared_data, new_pipeline):
    """The input and output of each grammar, as the pipeline runs on real sentences."""
    lines = (shared_data / "parallel" / "train.tsv").read_text("utf-8").splitlines()
    sources = dict.fromkeys(line.partition("\t")[0] for line in lines)
    sentences = [text for text in sources if 4 <= len(text.split()) <= 12][:SENTENCES]
    assert len(sentences) == SENTENCES
    load, apply = Grammar.load, Grammar.apply
    files, seen = {}, defaultdict(list)

    def recording_load(path):
        grammar = load(path)
        files[grammar] = path.resolve()
        return grammar

    def recording_apply(grammar, cohorts):
        output = apply(grammar, cohorts)
        seen[files[grammar]].append((cohorts, output))
        return output

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Grammar, "load", recording_load)
        patch.setattr(Grammar, "apply", recording_apply)
        pipeline = new_pipeline()
        for text in sentences:
            before = {path: len(seen[path]) for path in GRAMMARS}
            for _ in pipeline.steps(pipeline.tokeniser.tokens(text)):
                if all(len(seen[path]) > count for path, count in before.items()):
                    break
    return seen


@pytest.mark.parametrize("path", GRAMMARS, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_grammar_does_what_vislcg3_does_on_real_sentences(path, applications, vislcg3):
    assert len(applications[path]) >= SENTENCES
    inputs, outputs = zip(*applications[path], strict=True)
    for ours, theirs in zip(outputs, vislcg3(path, inputs), strict=True):
        assert stream.write(ours) == theirs
