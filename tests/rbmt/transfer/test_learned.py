"""What learned entries do to a lattice. `seen` is huge where a sentence must be familiar."""

import pytest

from kaldan.engine import Engine
from kaldan.learning.layer import write_layer

HOUSE = "illu N seen={} unseen=0.0001 = illu : hytte [n p=0.99 n=900 share=0.99]"
FAMILIAR = 10**12


@pytest.fixture
def engine(tmp_path):
    def make(*entries, **options):
        write_layer(entries, tmp_path / "learned.sqlite")
        return Engine(tmp_path, **options)

    return make


def said(engine, sentence):
    return [candidate.text for candidate in engine.candidates(sentence, 30)]


def test_a_learned_translation_is_inflected_like_any_other(engine):
    assert "hytter" in said(engine(HOUSE.format(FAMILIAR)), "Illut takuakka.")[0]


def test_an_unfamiliar_sentence_is_translated_as_without_the_layer(engine):
    without = said(Engine(off=["learned"]), "Illut takuakka.")
    assert said(engine(HOUSE.format(50)), "Illut takuakka.") == without


@pytest.mark.parametrize("options", [{"smoothing": False}, {"off": ["learned"]}])
def test_the_layer_can_be_left_out(engine, options):
    assert "hytte" not in " ".join(said(engine(HOUSE.format(FAMILIAR), **options), "Illu takuara."))


def test_a_group_takes_in_its_dependent_and_leaves_our_own_translation(engine):
    group = '\n    : hundegård [n n=9 share=1] if D("qimmeq"){+Taken}'
    entry = f"illu N seen={FAMILIAR} = illu : hus [ours p=1]{group}"
    sentence = "Qimmip illua takuara."
    found = said(engine(entry), sentence)
    assert any(text.endswith((" ser hundegården.", " så hundegården.")) for text in found)
    assert any("hundens hus" in text for text in found)


def test_a_run_is_a_rival_to_our_own_cut(engine):
    run = f"qimmeq+SUAQ N run seen={FAMILIAR} = qimmeq SUAQ : ulv [n p=0.9 n=9 share=1]"
    paths = engine(run).lattice("Qimmersuaq sinippoq.").cheapest_few(200)
    found = {word for path in paths for edge in path for word in edge.words}
    assert {"ulven", "hund"} <= found


def test_a_context_favours_its_translation(engine):
    entry = (
        f"illu N seen={FAMILIAR} unseen=0.01 = illu : hus [ours p=0.5], bygning [ours p=0.5]\n"
        '    : bygning [lift=1000000] if H("takuaa")'
    )
    made = engine(entry)
    assert "bygning" in said(made, "Illu takuara.")[0]
    assert "learned.context" not in made.candidates("Illu pisiaraara.")[0].features
