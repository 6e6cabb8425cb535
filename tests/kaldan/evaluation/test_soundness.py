import pytest

from kaldan.evaluation.soundness import faults
from rbmt.lattice import Edge, Lattice


@pytest.mark.parametrize(
    ("first", "relation", "second", "kinds"),
    [
        ("ikke", "advmod", "ikke", ["doubled"]),
        ("og", "cc", ".", ["stranded"]),
        ("ikke", "advmod", "her", []),
    ],
)
def test_a_fault_is_found_on_a_dear_path_and_across_silent_edges(first, relation, second, kinds):
    edges = (
        Edge(0, 1, ("sover",)),
        Edge(0, 1, (first,), relation=relation, cost=9.0),
        Edge(1, 2),
        Edge(2, 3, (second,)),
    )
    assert [fault.kind for fault in faults(Lattice(edges, 3))] == kinds
