"""The three properties of the lattice, on sentences put together at random."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan.engine import Engine
from rbmt.arrange.weave import MOST_EDGES
from rbmt.lattice import NO_NODE, Edge, Lattice

WORDS = """
    illu illup illumik illuni illorput qimmeq qimmit qimmia angisooq angisuumik nutaat una taakku
    pingasut 7 2019-imi § imm. Anda Andap Nuummi Nuummut kommunip inatsit inatsisip aalisarnermut
    pillugu iluani aamma kisianni ullumi immaqa qanoq kina arnarlu meeqqallu savaluunniit
    sinippoq sinittoq sinippat sinilluni takuaa takunngilara nerisinnaannginnakku tujuulussivoq
    sananeqarnissaa sananeqartussat sulisoqassaaq nassiuteqquneqarput iseqquaa oqarpoq Nuummiippoq
    qimmilik xyzzyqarpoq , , . : ( ) “ ” / – ? www.example.gl
""".split()  # noqa: SIM905
sentences = st.lists(st.sampled_from(WORDS), min_size=1, max_size=14).map(" ".join)

NOUNS = ["illu", "qimmeq", "atuagaq", "inatsit", "nalunaarut", "suliaq", "biili", "isuma"]
PLURALS = ["illut", "qimmit", "atuakkat", "inatsisit", "nalunaarutit", "biilit"]


@pytest.fixture(scope="module")
def engine():
    return Engine(smoothing=False)


@pytest.fixture(scope="module")
def with_learned():
    return Engine()


def lattice_of(engine, sentence):
    tokens = engine.pipeline.tokeniser.tokens(sentence)
    return engine.pipeline.lattice(tokens), tokens


def paths(lattice, state=0):
    if state == lattice.final:
        yield ()
    for edge in lattice.edges:
        if edge.start == state:
            yield from ((edge, *rest) for rest in paths(lattice, edge.end))


@given(sentences)
def test_every_path_accounts_for_every_token_once(engine, sentence):
    lattice, tokens = lattice_of(engine, sentence)
    covered = {0: {()}}
    for edge in lattice.edges:
        reached = {tuple(sorted(before + edge.covers)) for before in covered[edge.start]}
        covered.setdefault(edge.end, set()).update(reached)
    assert covered[lattice.final] == {tuple(range(len(tokens)))}


@given(sentences)
def test_every_edge_lies_on_a_path(engine, sentence):
    lattice, _ = lattice_of(engine, sentence)
    starts, ends = ({getattr(e, side) for e in lattice.edges} for side in ("start", "end"))
    assert starts | {lattice.final} == ends | {0} == set(range(lattice.final + 1))
    assert all(edge.start < edge.end for edge in lattice.edges)


@given(sentences)
def test_no_path_has_two_words_in_one_place_of_the_tree(engine, sentence):
    lattice, _ = lattice_of(engine, sentence)
    before = {0: set()}
    for edge in lattice.edges:
        assert edge.node == NO_NODE or edge.node not in before[edge.start]
        before.setdefault(edge.end, set()).update(before[edge.start], {edge.node})


@given(sentences)
def test_no_path_shows_an_internal_mark(engine, sentence):
    lattice, _ = lattice_of(engine, sentence)
    words = {word for edge in lattice.edges for word in edge.words}
    assert not [word for word in words if not word or set(word) & set("∅~^*_[]<>@")]


@given(
    st.sampled_from([(n, False) for n in NOUNS] + [(n, True) for n in PLURALS]),
    st.sampled_from([("angisooq", "angisuut"), ("nutaaq", "nutaat")]),
)
def test_article_adjective_and_noun_vary_together(engine, noun, adjectives):
    word, plural = noun
    danish = engine.pipeline.danish
    lattice, _ = lattice_of(engine, f"{word} {adjectives[plural]}")
    checked = 0
    for path in paths(lattice):
        for index, edge in enumerate(path):
            head = next((e for e in path[index + 1 : index + 2] if e.node == edge.head), None)
            if edge.relation != "amod" or head is None or len(head.words) > 1:
                continue
            before = path[index - 1] if index else Edge(0, 0)
            article = before.words[0] if before.relation == "det" else ""
            gender = danish.gender(head.lemma)
            allowed = {
                ("", False, False), ("", True, False), ("de", True, True),
                (gender, False, False), (f"d{gender}", False, True),
            }  # fmt: skip
            assert any(
                said == article
                and danish.noun(head.lemma, plural=many) == head.words[0].removesuffix(ending)
                and danish.adjective(edge.lemma, gender=gender, plural=many, definite=weak)
                == edge.words[-1]
                for said, many, weak in allowed
                for ending in ("", "s")
            ), [e.words for e in path]
            checked += 1
    assert checked


@given(sentences, st.integers(1, 6))
def test_size_is_linear_in_the_sentence(engine, sentence, times):
    lattice, tokens = lattice_of(engine, " ".join([sentence] * times))
    assert len(lattice.edges) <= 2 * MOST_EDGES * len(tokens)


def test_a_long_chain_of_possessors_stays_linear(engine):
    sizes = [
        len(lattice_of(engine, "kommunip " + "atuarfiata " * depth + "illua")[0].edges)
        for depth in (10, 20, 40)
    ]
    assert sizes[2] - sizes[1] <= 2.5 * (sizes[1] - sizes[0])


def test_the_cheapest_paths_differ_in_their_words():
    lattice = Lattice(
        (
            Edge(0, 1, ("a",), cost=1.0),
            Edge(0, 1, ("b",)),
            Edge(0, 1, ("b",), cost=0.5),
            Edge(1, 2, ("c",)),
        ),
        2,
    )
    assert [[e.words[0] for e in path] for path in lattice.cheapest_few(5)] == [
        ["b", "c"],
        ["a", "c"],
    ]


NEGATIVE = {"ikke", "ingen", "intet", "aldrig", "uden", "manglende"}


@pytest.mark.parametrize(
    ("sentence", "kept"),
    [
        ("Kommunip qinnuteqaat akuerisinnaanngilaa.", NEGATIVE),
        ("Nuummi orpeqanngilaq.", NEGATIVE),
        ("Meeqqat sininnginnerat pillugu oqaluppugut.", NEGATIVE),
        ("Inuit sulinngitsut ikiorneqassapput.", NEGATIVE),
        ("Akiliinani anivoq.", NEGATIVE),
        ("2019-imi pisassiissutit 1.250-iupput.", {"2019"}),
        ("2019-imi pisassiissutit 1.250-iupput.", {"1.250"}),
        ("§ 7-imi malittarisassat atuupput.", {"7"}),
        ("Nuummi atuarfik Andap takuaa.", {"Nuuk"}),
        ("Andap illua Nuummiippoq.", {"Anda", "Andas"}),
    ],
)
def test_no_path_loses_a_negation_a_number_or_a_name(with_learned, sentence, kept):
    lattice = with_learned.lattice(sentence)
    without = {0}
    for edge in lattice.edges:
        if edge.start in without and kept.isdisjoint(edge.words):
            without.add(edge.end)
    assert lattice.final not in without
