"""Sentences that no one writes still give a lattice of linear size."""

import pytest

DEEP = {
    "possessors": lambda n: "Arnap " + "ikinngutaata " * n + "qimmia sinippoq.",
    "participles": lambda n: "Angut " + "sinittoq " * n + "takuara.",
    "verbal nouns": lambda n: "Arnap " + "suliarineqarnissaanut " * n + "qinnuteqarpoq.",
}


def lattice(pipeline, text):
    tokens = pipeline.tokeniser.tokens(text)
    found = pipeline.lattice(tokens)
    assert sorted(i for edge in found.cheapest() for i in edge.covers) == list(range(len(tokens)))
    return found


@pytest.mark.parametrize("chain", DEEP)
def test_the_deepest_sentence_is_covered_by_a_lattice_of_linear_size(pipeline, chain):
    short, long = (lattice(pipeline, DEEP[chain](n)) for n in (21, 84))
    assert len(long.edges) < 6 * len(short.edges)


def test_a_word_of_a_hundred_ambiguous_affixes_is_covered(pipeline):
    assert len(lattice(pipeline, "ini" + "ssaa" * 50 + "t").edges) < 5_000
