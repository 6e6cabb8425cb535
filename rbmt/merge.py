"""Putting another analysis of a sentence into its tree, as a rival to the least that differs."""

from collections.abc import Iterator

from rbmt.tree import ROOT, Node, Tree

# What the head sees of a treelet when it gives it a place. Two rivals must agree in these.
_PLACE = frozenset(
    """
    Subj Obj Poss Mod Clause Reported Attrib Appos Name Conjunct Complement Piece Bracket Infinitive
    Inward Wh Stem Before After Initial Leaf Cat/N Cat/V Cat/P Abs Rel Ins Trm Lok Abl Via Aeq Sg Pl
    Ind Int Imp Opt Cau IteCau Con Cont ContNeg Par
    """.split()  # noqa: SIM905
)


def merged(tree: Tree, other: Tree, cost: float) -> Tree:
    """`tree` with `other` as an alternative. Treelets that are the same in both are shared."""
    ours, theirs = _Shapes(tree), _Shapes(other)
    top, rival = tree.root, other.root
    if ours.of(top) == theirs.of(rival):
        return tree
    while deeper := _only_difference(ours, top, theirs, rival):
        top, rival = deeper
    shared = {(ours.of(i), ours.above(i)): i for i in ours.below(top) if not ours.is_inner(i)}
    numbers: dict[int, int] = {}
    new = [rival]
    for number, index in enumerate(new, len(tree.nodes)):
        numbers[index] = number
        for below in theirs.parts(index):
            if not theirs.is_inner(below) and (theirs.of(below), theirs.above(below)) in shared:
                numbers[below] = shared[theirs.of(below), theirs.above(below)]
            elif below not in new:
                new.append(below)
    added = [_renumbered(other.nodes[index], numbers, tree.nodes[top].head) for index in new]
    nodes = [*tree.nodes, *added]
    nodes[top] = nodes[top]._replace(others=(*nodes[top].others, (numbers[rival], cost)))
    return Tree(tuple(nodes), tree.size, tree.root)


class _Shapes:
    """What each treelet of a tree is, apart from the numbers of its nodes."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self._known: dict[int, int] = {}
        self._rivals = {rival for node in tree.nodes for rival, _ in node.rivals}

    def of(self, index: int) -> int:
        pending = [index]
        while pending:
            parts = self.parts(pending[-1])
            if unknown := [part for part in parts if part not in self._known]:
                pending += unknown
            else:
                shape = (self.own(pending[-1]), *map(self._known.__getitem__, parts))
                self._known[pending.pop()] = hash(shape)
        return self._known[index]

    def own(self, index: int) -> tuple[object, ...]:
        node = self.tree.nodes[index]
        said = tuple(choice.words for choice in node.choices)
        return node.word, node.span, frozenset(t for t in node.tags if t[0] != "@"), said

    def parts(self, index: int) -> list[int]:
        node = self.tree.nodes[index]
        return [*node.dependents, *(rival for rival, _ in node.rivals)]

    def below(self, index: int) -> list[int]:
        found = [index]
        for step in found:
            found += [part for part in self.parts(step) if part not in found]
        return found

    def above(self, index: int) -> int:
        head = self.tree.nodes[index].head
        return ROOT if head == ROOT else self.tree.nodes[head].word

    def is_inner(self, index: int) -> bool:
        """Whether the node is only a part or a rival of its word."""
        return index in self._rivals or self.tree.top(index) != index

    def covers(self, index: int) -> set[int]:
        return {token for i in self.below(index) for token in self.tree.nodes[i].covers}


def _only_difference(
    ours: _Shapes, top: int, theirs: _Shapes, rival: int
) -> tuple[int, int] | None:
    """The one dependent word in which two treelets differ, if each can stand for the other."""
    chains = list(ours.tree.chain(top)), list(theirs.tree.chain(rival))
    if list(map(ours.own, chains[0])) != list(map(theirs.own, chains[1])):
        return None
    differing = []
    for one, other in zip(*chains, strict=True):
        first, second = list(_outside(ours.tree, one)), list(_outside(theirs.tree, other))
        if len(first) != len(second):
            return None
        pairs = zip(first, second, strict=True)
        differing += [(a, b) for a, b in pairs if ours.of(a) != theirs.of(b)]
    if len(differing) != 1:
        return None
    ((a, b),) = differing
    one_node, other_node = ours.tree.nodes[a], theirs.tree.nodes[b]
    is_alike = one_node.word == other_node.word and _seen(one_node) == _seen(other_node)
    return (a, b) if is_alike and ours.covers(a) == theirs.covers(b) else None


def _outside(tree: Tree, index: int) -> Iterator[int]:
    node = tree.nodes[index]
    return (dependent for dependent in node.dependents if dependent != node.stem)


def _seen(node: Node) -> set[str]:
    return {tag for tag in node.tags if tag in _PLACE or tag.startswith("Da/")}


def _renumbered(node: Node, numbers: dict[int, int], outside: int) -> Node:
    choices = tuple(
        choice._replace(effects=tuple((numbers[i], e) for i, e in choice.effects if i in numbers))
        for choice in node.choices
    )
    return node._replace(
        head=numbers.get(node.head, outside),
        stem=None if node.stem is None else numbers[node.stem],
        dependents=tuple(numbers[index] for index in node.dependents),
        rivals=tuple((numbers[index], cost) for index, cost in node.rivals),
        choices=choices,
    )
