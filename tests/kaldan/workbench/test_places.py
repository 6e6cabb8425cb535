import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan.workbench.differences import runs
from kaldan.workbench.places import WORD, Pin, Place, Places
from rbmt.lattice import Edge, Lattice

PLACES = Places([(0, 4), (5, 9)])
RULE = "grammars/x.rules:1"

steps = st.tuples(
    st.integers(1, 2),
    st.sampled_from([(), ("a",), ("b",)]),
    st.sampled_from([(0, 4), (0, 2), (2, 4), (5, 9)]),
    st.sampled_from(["", RULE]),
)
pins = st.builds(
    Pin,
    st.builds(Place, st.sampled_from([(0, 4), (2, 4), (5, 9)]), st.sampled_from([WORD, "det"])),
    st.lists(st.sampled_from("ab"), max_size=2).map(tuple),
)


@st.composite
def lattices(draw):
    final = draw(st.integers(1, 4))
    edges = [
        Edge(start, min(start + (length if rank else 1), final), words, "", relation="det",
             span=span, origin=origin, cost=start * 10 + rank)
        for start in range(final)
        for rank, (length, words, span, origin) in enumerate(
            draw(st.lists(steps, min_size=1, max_size=3))
        )
    ]  # fmt: skip
    return Lattice(tuple(edges), final)


def paths(lattice, state=0):
    if state == lattice.final:
        return [()]
    leaving = [edge for edge in lattice.edges if edge.start == state]
    return [(edge, *rest) for edge in leaving for rest in paths(lattice, edge.end)]


def named(found):
    """Each edge has a cost of its own, which outlives the renumbering of states."""
    return sorted([edge.cost for edge in path] for path in found)


@given(lattices(), pins)
def test_a_pin_leaves_exactly_the_paths_that_obey_it(lattice, pin):
    wanted = [path for path in paths(lattice) if PLACES.said(path, pin.place) == pin.said]
    found = PLACES.pinned(lattice, pin)
    assert named(paths(found) if found else []) == named(wanted)


@given(lattices(), pins)
def test_the_wordings_of_a_place_are_those_of_its_paths(lattice, pin):
    wanted = {PLACES.said(path, pin.place) for path in paths(lattice)}
    assert set(PLACES.wordings(lattice, pin.place)) == wanted


def test_of_two_pins_that_clash_the_later_holds():
    lattice = Lattice(tuple(Edge(0, 1, (word,), word, span=(0, 4)) for word in "ab"), 1)
    first, second = (Pin(Place((0, 4), WORD), (word,)) for word in "ab")
    narrow, held = PLACES.holding(lattice, [first, second])
    assert held == (second,)
    assert [edge.words for edge in narrow.edges] == [("b",)]


def test_a_compound_comes_from_both_of_its_words():
    assert PLACES.sources(Edge(0, 1, ("ab",), covers=(1, 0), span=(5, 7))) == [(5, 7), (0, 4)]


@pytest.mark.parametrize(
    ("old", "new", "marked"),
    [
        ("Et stort hus.", "En stor bygning.", "[En stor bygning]."),
        ("Han sover i dag.", "Han sov i dag.", "Han [sov] i dag."),
        ("Et hus.", "Hus.", "[]Hus."),
    ],
)
def test_runs_pick_out_the_changed_words(old, new, marked):
    assert "".join(f"[{r.text}]" if r.changed else r.text for r in runs(old, new)) == marked
