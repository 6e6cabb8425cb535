import random
from dataclasses import replace

import pytest
from sacrebleu import BLEU

from rbmt.lattice import Lattice
from smoothing.errors import ModelError
from smoothing.training.quality import Quality, Target
from smoothing.training.weights import Line, tune

pytest.importorskip("sklearn")


@pytest.fixture(scope="module")
def lines(sausage):
    """The rules prefer the wrong word everywhere, and the feature `hint` marks the right one."""
    generator = random.Random(1)
    found = []
    for _ in range(12):
        words = ["".join(generator.choices("KLMNPRST", k=5)) for _ in range(12)]
        right, wrong = words[:6], words[6:]
        lattice = sausage(" ".join(f"{a}|{b}+0.4" for a, b in zip(wrong, right, strict=True)))
        edges = tuple(
            replace(edge, features=(*edge.features, ("hint", float(edge.words[0] in right))))
            for edge in lattice.edges
        )
        found.append(Line([Lattice(edges, lattice.final)], " ".join(right)))
    return found


@pytest.fixture(scope="module")
def tuned(decoder, lines):
    return tune(decoder, lines, " ".join, iterations=3)


def test_tuning_learns_the_weight_of_a_new_feature(tuned):
    assert tuned.before.chrf < 30
    assert tuned.after.chrf == pytest.approx(100)


def test_a_rule_cost_never_comes_to_count_in_a_paths_favour(tuned):
    assert 0 < tuned.weights.of("lexical") < 1


def test_tuning_gives_the_same_weights_again(decoder, lines, tuned):
    assert tune(decoder.reweighted(tuned.weights), lines, " ".join, iterations=3) == tuned


def test_lattices_without_a_choice_leave_the_quality_as_it_is(decoder, sausage):
    tuned = tune(decoder, [Line([sausage("jeg bor")], "jeg bor her")], " ".join, iterations=1)
    assert tuned.after == tuned.rules_only


def test_tuning_on_nothing_is_refused(decoder):
    with pytest.raises(ModelError, match="no sentences"):
        tune(decoder, [Line([], "tom")], " ".join)


def test_the_counts_give_sacrebleus_bleu():
    ours, reference = "Vi bor i et hus ved havet.", "Vi bor i et lille hus ved havet, mod nord."
    expected = BLEU().corpus_score([ours], [[reference]]).score
    assert Quality.of(Target(reference).counts(ours)).bleu == pytest.approx(expected)
