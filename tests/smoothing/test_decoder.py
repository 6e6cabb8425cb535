import shutil
import sqlite3
from contextlib import closing
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rbmt.lattice import NO_NODE, Edge, Lattice
from smoothing.decoder import FEATURES, Decoder
from smoothing.errors import ModelError
from smoothing.search import EXHAUSTIVE
from smoothing.weights import Weights

FILES = ["words.lm", "subwords.lm", "subwords.spm", "depgrams.sqlite", "weights.json"]
WORDS = ["jeg", "stoler", "på", "i", "lægen", "en", "fiskeaftale", "Aqqalu", ",", "12"]
LEMMAS = ["stole", "bo", "på", "i", "læge", "by", "jeg", "ukendt", ""]


@st.composite
def lattices(draw):
    """Any small lattice. An edge's node is its start, so no path has a node twice."""
    final = draw(st.integers(1, 5))
    edges = []
    for start in range(final):
        for index in range(draw(st.integers(1, 3))):
            cost = draw(st.sampled_from([0.0, 0.5, 2.0]))
            edges.append(
                Edge(
                    start,
                    draw(st.integers(start + 1, min(final, start + 2))) if index else start + 1,
                    tuple(draw(st.lists(st.sampled_from(WORDS), max_size=2))),
                    draw(st.sampled_from(LEMMAS)),
                    draw(st.sampled_from([start, start, start, NO_NODE])),
                    draw(st.integers(NO_NODE, final)),
                    draw(st.sampled_from(["obl", "case", "obl", "case", "nsubj", "punct"])),
                    cost=cost,
                    features=((draw(st.sampled_from(["order", "lexicon.forward"])), -cost),),
                )
            )
    return Lattice(tuple(edges), final)


def every_path(lattice, state=0):
    if state == lattice.final:
        yield ()
    for edge in lattice.edges:
        if edge.start == state:
            yield from ((edge, *rest) for rest in every_path(lattice, edge.end))


def said(decoder, lattice):
    return " ".join(decoder.decode(lattice)[0].words)


@settings(max_examples=200)
@given(lattice=lattices(), n=st.sampled_from([1, 4, 500]))
def test_a_wide_beam_equals_exhaustive_search(decoder, lattice, n):
    best = {}
    for hypothesis in map(decoder.score, every_path(lattice)):
        best[hypothesis.words] = max(hypothesis.score, best.get(hypothesis.words, -1e9))
    found = Decoder(decoder.models, decoder.weights, beam=EXHAUSTIVE).decode(lattice, n)
    assert [h.score for h in found] == pytest.approx(sorted(best.values())[::-1][:n], abs=1e-4)
    assert [h.score for h in found] == pytest.approx([best[h.words] for h in found], abs=1e-4)
    assert len({h.words for h in found}) == len(found)


@given(lattice=lattices())
def test_a_score_is_the_weighted_sum_of_its_features(decoder, lattice):
    for found in decoder.decode(lattice, 5):
        total = sum(decoder.weights.of(name) * value for name, value in found.features.items())
        assert found.score == pytest.approx(total, abs=1e-4)


@given(lattice=lattices())
def test_the_best_path_is_the_same_for_any_n_and_any_history(decoder, tiny_models, lattice):
    assert decoder.decode(lattice, 7)[0] == Decoder.load(tiny_models.joinpath).decode(lattice)[0]


@pytest.mark.parametrize(
    ("feature", "choices", "with_it", "without"),
    [
        ("ngrams", "vi har et|en+0.1 aftale", "vi har en aftale", "vi har et aftale"),
        (
            "subwords",
            "vi har et|en+0.1 fiskeaftale",
            "vi har en fiskeaftale",
            "vi har et fiskeaftale",
        ),
        ("subwords", "qqxqqzq|solpris+0.1", "solpris", "qqxqqzq"),
        ("rules", "vi har et|en+30 aftale", "vi har et aftale", "vi har en aftale"),
        ("length", "Aa|Aaaaa+0.1", "Aaaaa", "Aa"),
    ],
)
def test_each_feature_decides_until_it_is_switched_off(
    tiny_models, sausage, feature, choices, with_it, without
):
    assert said(Decoder.load(tiny_models.joinpath), sausage(choices)) == with_it
    off = Decoder.load(tiny_models.joinpath, off=[feature])
    assert said(off, sausage(choices)) == without
    assert not [name for name in off.decode(sausage(choices))[0].features if feature in name]


@pytest.mark.parametrize(
    ("choices", "expected"),
    [
        ("A/spise/0/root|B/drikke/0/root+0.1 X X X X X C/kaffe/1/obj", "B"),
        ("C/kaffe/7/obj X X X X X A/spise/0/root|B/drikke/0/root+0.1", "B"),
        ("C/stole/0/root X X X X A/i/7/case|B/på/7/case+0.1 D/ukendt/1/obl", "B"),
        ("A/på/2/case|B/i/2/case+0.1 D/ukendt/7/obl X X X X C/bo/0/root", "B"),
        ("A/spise/0/root|B/drikke/0/root+0.1 X X X X X C/morgenkaffe/1/obj", "B"),
        ("A/spise/0/root|B/drikke/0/root+0.1 X X X X X C/kaffe/9/obj", "A"),
    ],
    ids=["object", "object first", "chain", "chain first", "compound", "absent head"],
)
def test_dependency_grams_act_at_any_distance(decoder, tiny_models, sausage, choices, expected):
    assert expected in said(decoder, sausage(choices)).split()
    assert "A" in said(Decoder.load(tiny_models.joinpath, ["depgrams"]), sausage(choices)).split()


@pytest.mark.parametrize("order", list(permutations(["stole", "på", "læge"])))
def test_a_chain_is_scored_once_in_any_order(decoder, sausage, order):
    arcs = {
        "stole": "0/root",
        "på": f"{order.index('læge') + 1}/case",
        "læge": f"{order.index('stole') + 1}/obl",
    }
    (found,) = decoder.decode(sausage(" ".join(f"x/{lemma}/{arcs[lemma]}" for lemma in order)))
    assert found.features["depgrams.government"] > 0
    assert found.score == pytest.approx(decoder.score(found.edges).score)


def test_an_arc_is_rewarded_punished_or_left_alone_by_its_evidence(decoder, sausage):
    def pair(noun):
        path = sausage(f"x/drikke/0/root x/{noun}/1/obj").cheapest()
        return decoder.features(path)["depgrams.pair"]

    assert pair("kaffe") > pair("ukendt") == 0 > pair("fisk")


def test_a_name_is_not_scored_as_danish_spelling(decoder, sausage):
    assert "subwords" not in decoder.features(sausage("Qaqortoq").cheapest())


def test_with_every_model_off_the_rules_decide_and_no_model_is_opened(tmp_path, sausage):
    (tmp_path / "weights.json").write_text(Weights({}).to_json())
    lattice = sausage("a+1|b c|d_e+0.5 +2|f+1")
    found = Decoder.load(tmp_path.joinpath, set(FEATURES) - {"rules"}).decode(lattice)
    assert found[0].edges == lattice.cheapest()


def test_unlisted_costs_weigh_one_and_other_names_the_default():
    weights = Weights({"order": 2.0}, default=0.25)
    assert list(map(weights.of, ["order", "tense", "lexicon.forward"])) == [2.0, 1.0, 0.25]


def test_many_paths_that_say_the_same_give_one_translation(decoder, sausage):
    assert len(decoder.decode(sausage("jeg|jeg+0.01 " * 300), 10)) == 1


def test_an_empty_lattice_gives_the_empty_translation(decoder):
    assert [found.edges for found in decoder.decode(Lattice((), 0), 3)] == [()]


@pytest.mark.parametrize("word", ["", "a b", "\0", "\ud800", "</s>", "ø" * 5000, "🙂", "-"])
def test_any_word_can_be_scored(decoder, word):
    edges = (Edge(0, 1, (word,), word, 1), Edge(1, 2, (word,), word, 2, 1, "obj"))
    (found,) = decoder.decode(Lattice(edges, 2))
    assert found.score == pytest.approx(decoder.score(edges).score, abs=1e-4)


def test_loading_and_decoding_print_nothing(tiny_models, sausage, capfd):
    Decoder.load(tiny_models.joinpath).decode(sausage("en fiskeaftale"))
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("damage", ["missing", "empty", "halved", "noise"])
def test_a_bad_model_is_named_in_one_line(tiny_models, tmp_path, sausage, capfd, name, damage):
    shutil.copytree(tiny_models, tmp_path, dirs_exist_ok=True)
    whole = (tmp_path / name).read_bytes()
    (tmp_path / name).unlink()
    if damage != "missing":
        left = {"empty": b"", "halved": whole[: len(whole) // 2], "noise": b"\xff\x00\n" * 999}
        (tmp_path / name).write_bytes(left[damage])
    with pytest.raises(ModelError, match=name) as caught:
        Decoder.load(tmp_path.joinpath).decode(sausage("en fiskeaftale"))
    assert "\n" not in str(caught.value)
    assert capfd.readouterr().err == ""


def test_a_model_of_another_format_is_refused(tiny_models, tmp_path):
    shutil.copytree(tiny_models, tmp_path, dirs_exist_ok=True)
    (tmp_path / "weights.json").write_text('{"format": 2}')
    with pytest.raises(ModelError, match="weights format 2"):
        Decoder.load(tmp_path.joinpath)
    with closing(sqlite3.connect(tmp_path / "depgrams.sqlite")) as database:
        database.execute("PRAGMA user_version = 9")
    with pytest.raises(ModelError, match="dependency-gram format 9"):
        Decoder.load(tmp_path.joinpath)
