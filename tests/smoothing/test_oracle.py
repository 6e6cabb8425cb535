from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sacrebleu import CHRF

from smoothing.chrf import Reference, chrf
from smoothing.oracle import oracle, say

TEXT = st.text("abcø ,", max_size=20)


@given(st.lists(st.tuples(TEXT, TEXT), min_size=1, max_size=3))
def test_summed_counts_give_sacrebleus_chrf(pairs):
    ours, references = map(list, zip(*pairs, strict=True))
    counts = [Reference(reference).counts(text) for text, reference in pairs]
    total = [sum(column) for column in zip(*counts, strict=True)]
    assert chrf(total) == pytest.approx(CHRF().corpus_score(ours, [references]).score)


def test_the_oracle_finds_a_reference_that_lies_far_past_the_thousand_best(sausage):
    words = ["hunden", "spiser", "fisken", "under", "bordet", "mens", "barnet", "sover", "godt"] * 2
    lattice = sausage(" ".join(f"kat|bil|{word}+9" for word in words))
    assert say(oracle([lattice], " ".join(words), " ".join), " ".join) == " ".join(words)


def test_the_oracle_is_as_good_as_any_of_the_decoders_best(decoder, sausage):
    choices = "jeg|vi|du bor|stoler| i|på byen|huset|byen_i_huset"
    reference = Reference("vi boede på et hus i by")
    found = oracle([sausage(choices)], "vi boede på et hus i by", " ".join, decoder)
    everything = product(*(place.split("|") for place in choices.replace("_", "").split()))
    best = max(chrf(reference.counts(" ".join(words))) for words in everything)
    assert chrf(reference.counts(say(found, " ".join))) == pytest.approx(best)


def test_each_sentence_of_a_line_gets_its_path(sausage):
    found = oracle([sausage("nej|javel+1"), sausage("ud|hjem+1")], "javel hjem", " ".join)
    assert say(found, " ".join) == "javel hjem"
