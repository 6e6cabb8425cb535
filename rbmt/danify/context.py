"""Looking back through a paragraph: what its earlier sentences have told, and named."""

from dataclasses import replace

from rbmt.cohort import Context
from rbmt.tree import Node, Tree

_TELL, _TOLD = "Tell/", "Told/"
_MOST_NOUNS = 60


def recalled(tree: Tree, context: Context) -> Tree:
    """Every node with the `Told/` tags, and a noun that has been named with `Known`."""
    if not (context.told or context.nouns):
        return tree

    def marked(node: Node) -> Node:
        is_known = "Cat/N" in node.tags and node.form in context.nouns
        return node._replace(tags=node.tags.union(context.told, ["Known"] * is_known))

    return Tree(tuple(map(marked, tree.nodes)), tree.size, tree.root)


def after(tree: Tree, context: Context) -> Context:
    """A tag `Tell/KIND/VALUE` is `Told/KIND/VALUE` until a later one of its kind replaces it."""
    nodes = tree.nodes[: tree.size]
    new = (t.replace(_TELL, _TOLD) for n in nodes for t in sorted(n.tags) if t.startswith(_TELL))
    told = {tag.rpartition("/")[0]: tag for tag in (*context.told, *new)}
    nouns = (node.form for node in nodes if "Cat/N" in node.tags and "Affix" not in node.tags)
    latest = (*context.nouns, *nouns)[-_MOST_NOUNS:]
    return replace(context, told=frozenset(told.values()), nouns=latest)
