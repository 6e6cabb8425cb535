"""Looking back through a paragraph: what its earlier sentences have told, and named."""

from dataclasses import replace
from pathlib import Path

from rbmt.cohort import Context
from rbmt.rules import Rules
from rbmt.tree import ROOT, Node, Tree

_MOST_NOUNS = 60


class Teller:
    def __init__(self, grammars: Path) -> None:
        self._rules = Rules(grammars / "danify" / "told.rules", (), ("H", "D"))

    def after(self, tree: Tree, context: Context) -> Context:
        """The context of the next sentence. `tree` has its translations."""
        nodes, told = tree.nodes[: tree.size], list(context.told)
        for node in nodes:
            related = {
                "H": [] if node.head == ROOT else [tree.nodes[node.head].tags],
                "D": [tree.nodes[index].tags for index in node.dependents],
            }
            if rule := self._rules.first(node.tags, related.__getitem__):
                told += rule.outcomes[0].added
        latest = {tag.rpartition("/")[0]: tag for tag in told}
        nouns = (node.form for node in nodes if "Cat/N" in node.tags and "Affix" not in node.tags)
        kept = (*context.nouns, *nouns)[-_MOST_NOUNS:]
        return replace(context, told=frozenset(latest.values()), nouns=kept)


def recalled(tree: Tree, context: Context) -> Tree:
    """Every node with the `Told/` tags, and a noun that has been named with `Known`."""
    if not (context.told or context.nouns):
        return tree

    def marked(node: Node) -> Node:
        is_known = "Cat/N" in node.tags and node.form in context.nouns
        return node._replace(tags=node.tags.union(context.told, ["Known"] * is_known))

    return Tree(tuple(map(marked, tree.nodes)), tree.size, tree.root)
