"""Running the Constraint Grammar for tense and definiteness over a tree."""

from pathlib import Path

from rbmt.cg.grammar import Grammar
from rbmt.cohort import Cohort, Reading, Token
from rbmt.tree import Tree


class Danifier:
    def __init__(self, grammars: Path) -> None:
        self._grammar = Grammar.load(grammars / "danify" / "danify.cg3")

    def danify(self, tree: Tree) -> Tree:
        nodes = list(tree.nodes)
        before = cohorts(tree)
        for index, (old, new) in enumerate(zip(before, self._grammar.apply(before), strict=True)):
            if added := set(new.readings[0].tags).difference(old.readings[0].tags):
                for target in (index, *(rival for rival, _ in nodes[index].rivals)):
                    node = nodes[target]
                    trace = new.readings[0].trace
                    nodes[target] = node._replace(tags=node.tags | added, trace=trace)
        return Tree(tuple(nodes), tree.size, tree.root)


def cohorts(tree: Tree) -> tuple[Cohort, ...]:
    """The preferred nodes as a grammar sees them: a cohort each, with one reading."""
    return tuple(
        Cohort(
            Token(node.form, *node.span),
            (Reading(node.form, tuple(sorted(tag for tag in node.tags if tag[0] not in '"@'))),),
            node.head,
        )
        for node in tree.nodes[: tree.size]
    )
