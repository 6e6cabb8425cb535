import json
import sys

import pytest
import sacrebleu

from kaldan import Translator, cli
from kaldan.evaluation import metrics
from kaldan.evaluation.ablation import outputs
from kaldan.evaluation.comparison import Output, compare
from kaldan.evaluation.report import marked, report
from kaldan.evaluation.table import table

REFERENCES = [f"Manden ser {n} store hunde ved huset i dag." for n in range(30)]
GOOD = [line.replace("ser", "så") for line in REFERENCES]
POOR = [f"En mand hunde {n} ved hus." for n in range(30)]
PAIRS = [("Illu angivoq.", "Huset er stort."), ("• Qimmeq sinippoq.", "• Hunden sover.")]


def compared(a, b, references=REFERENCES):
    pairs = [("<i>kilde</i>", line) for line in references]
    return compare("<test>", pairs, Output("<a>", a), Output("b", b), samples=200)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "test.tsv").write_text("".join(f"{s}\t{d}\n" for s, d in PAIRS), "utf-8")
    (tmp_path / "two.txt").write_text("Hus stor.\n\n", "utf-8")
    (tmp_path / "one.txt").write_text("Hus stor.\n", "utf-8")

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["kaldan", "compare", "test.tsv", *arguments])
        with pytest.raises(SystemExit) as ended:
            cli.main()
        return ended.value.code or ""

    return command


def test_scores_are_those_of_sacrebleu_and_a_clear_gain_is_significant():
    contrasts = compared(POOR, GOOD).contrasts
    oracles = (sacrebleu.corpus_chrf, sacrebleu.corpus_bleu, sacrebleu.corpus_ter)
    for contrast, oracle in zip(contrasts, oracles, strict=False):
        assert contrast.b.score == pytest.approx(oracle(GOOD, [REFERENCES]).score)
    assert all(c.better == "B" and c.p < 0.01 for c in contrasts)
    assert contrasts[0].a.low < contrasts[0].a.score < contrasts[0].a.high


@pytest.mark.parametrize(
    ("a", "b", "references"),
    [
        (GOOD, GOOD, REFERENCES),
        (GOOD[:15] + POOR[15:], POOR[:15] + GOOD[15:], REFERENCES),
        (POOR[:1], GOOD[:1], REFERENCES[:1]),
    ],
)
def test_neither_is_better_when_they_are_equal_or_one_line_is_all_there_is(a, b, references):
    assert not any(contrast.better for contrast in compared(a, b, references).contrasts)


@pytest.mark.parametrize(
    ("said", "meant", "ordered", "unordered"),
    [("a b c", "a b c", 0, 0), ("c a b", "a b c", 2, 0), ("a x", "a b c", 2, 2), ("", "a", 1, 1)],
)
def test_wer_counts_order_and_per_does_not(said, meant, ordered, unordered):
    assert metrics.word_errors(said.split(), meant.split()) == ordered
    assert metrics.bag_errors(said.split(), meant.split()) == unordered


def test_only_the_words_that_differ_are_marked():
    assert marked("Han ser huset.", "Han så huset.") == (
        "Han <del>ser</del> huset.",
        "Han <ins>så</ins> huset.",
    )


def test_the_report_keeps_text_as_text_and_needs_no_other_file():
    page = report(compared(["<script>x</script>", *POOR[1:]], GOOD), changed=30)
    assert page.count("<svg") == 2 and "&lt;i&gt;kilde" in page
    assert not any(markup in page for markup in ("<script", "<i>", "<a>", "<test>", "src=", "href"))


def test_a_file_is_compared_with_a_configuration(run, tmp_path, capsys):
    assert not run("--a", "two.txt", "--b", "--off depgrams,learned", "--json", "--html", "r.html")
    found = json.loads(capsys.readouterr().out)
    assert [line["b"] for line in found["lines"]] == [danish for _, danish in PAIRS]
    assert list(found["metrics"]) == ["chrF", "BLEU", "TER", "WER", "PER"]
    assert "Where B gains most" in (tmp_path / "r.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--a", "one.txt"), "one.txt: has 1 lines, but the test set has 2 pairs"),
        (("--a", "none.txt"), "none.txt: no such file"),
        (("--a", "--fast"), "--a: unrecognized arguments: --fast"),
        (("--a", "--off luck"), "--a: --off luck: expected"),
        (("--a", "--models 'x"), "--a: no closing quotation"),
        (("--html", "test.tsv"), "would replace an input"),
    ],
)
def test_a_mistake_is_named(run, arguments, message):
    assert message in run(*arguments)


def test_the_ablation_runs_from_the_rules_to_the_whole_translator():
    steps = dict(outputs(PAIRS))
    sources = [source for source, _ in PAIRS]
    assert steps["rules alone"] == list(map(Translator(smoothing=False).translate, sources))
    assert steps["+ dependency-grams"] == list(map(Translator().translate, sources))
    assert list(steps)[-1] == "oracle" and len(steps) == 6


def test_the_habits_of_b_are_counted_in_every_output():
    pairs = [("Illu.", "Han har et hus.")] * 9
    a, b = Output("a", ["Han har et hus."] * 9), Output("b", ["Man har et hus."] * 9)
    found = compare("test", pairs, a, b, samples=100)
    assert json.loads(found.to_json())["habits"] == {
        "overused": [{"word": "man", "a": 0, "b": 9, "references": 0}],
        "underused": [{"word": "han", "a": 9, "b": 0, "references": 9}],
    }
    assert "overused by B" in table(found)
    assert '<th scope="row">man</th>' in report(found)
