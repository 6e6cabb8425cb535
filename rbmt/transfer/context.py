"""Testing a translation's conditions on the tree, as a lexicographer thinks of it."""

from rbmt.conditions import Condition
from rbmt.rules import Tags
from rbmt.tree import ROOT, Tree

Effects = tuple[tuple[int, str], ...]

_DEEP = "Deep/"
# A condition names the affixes and enclitics of a word plainly.
_AFFIXES = ("In/", "With/")


def effects_if_met(conditions: tuple[Condition, ...], index: int, tree: Tree) -> Effects | None:
    """What the conditions do to the nodes that they find, or None if they fail."""
    effects: list[tuple[int, str]] = []
    for condition in conditions:
        found = next(
            (
                other
                for other in _related(condition.relation, index, tree)
                if condition.pattern.matches(_seen(condition.relation, other, tree))
            ),
            None,
        )
        if (found is None) != condition.negated and not condition.optional:
            return None
        if found is not None:
            effects += [(found, effect) for effect in condition.effects]
    return tuple(effects)


def _related(relation: str, index: int, tree: Tree) -> list[int]:
    """Conditions speak of words: the subject hangs on the last affix, but is the verb's too."""
    if relation == "S":
        return [index]
    top = tree.top(index)
    head = tree.nodes[top].head
    if relation == "D":
        stem = tree.nodes[index].stem
        return tree.outside(top) + ([] if stem is None else [stem])
    if relation == "GD":
        return [second for first in tree.outside(top) for second in tree.outside(first)]
    if relation.startswith("P"):
        word = tree.nodes[index].word + int(relation[1:])
        return [i for i in range(tree.size) if word in tree.nodes[i].covers]
    if head == ROOT:
        return []
    if relation == "B":
        word = tree.nodes[index].word
        return [i for i in tree.outside(tree.top(head)) if tree.nodes[i].word != word]
    if relation == "GH":
        head = tree.nodes[tree.top(head)].head
    return [] if head == ROOT else list(tree.chain(head))


def _seen(relation: str, index: int, tree: Tree) -> Tags:
    tags = tree.nodes[index].tags
    if relation not in ("D", "GD", "B"):
        top = tree.nodes[tree.top(index)]
        affixes = {tag for tag in top.tags if tag.startswith(_AFFIXES)}
        tags = tags | (top.tags - top.own) | affixes | {t.partition("/")[2] for t in affixes}
    # The subject of a passive is still what the verb acts on.
    if deep := {tag.removeprefix(_DEEP) for tag in tags if tag.startswith(_DEEP)}:
        tags = (tags - {"Subj"}) | deep
    return tags
