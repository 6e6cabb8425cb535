"""Dependency trees in CoNLL-U, or in CoNLL-X, which has the same ten columns."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from smoothing.errors import ModelError


class Token(NamedTuple):
    form: str
    lemma: str
    tag: str
    features: str
    head: int
    """Counted from 1. The root has 0."""
    relation: str
    own_tag: str = "_"
    """The tag in the treebank's own scheme."""


Tree = list[Token]


def read_trees(lines: Iterable[str], name: str, first_line: int = 1) -> Iterator[Tree]:
    """The trees of `lines`, without comments, multi-word ranges and empty nodes."""
    tree: Tree = []
    number = first_line
    for number, line in enumerate(lines, first_line):
        if not line.strip():
            if tree:
                yield _checked(tree, f"{name}:{number - 1}")
            tree = []
        elif not line.startswith("#"):
            cells = line.rstrip("\r\n").split("\t")
            if len(cells) != 10:
                raise ModelError(f"{name}:{number}: CoNLL-U has 10 columns, not {len(cells)}")
            if "-" in cells[0] or "." in cells[0]:
                continue
            if not cells[6].isdecimal():
                raise ModelError(f"{name}:{number}: the head {cells[6]!r} is not a number")
            lemma = cells[1] if cells[2] == "_" else cells[2]
            head = int(cells[6])
            tree.append(Token(cells[1], lemma, cells[3], cells[5], head, cells[7], cells[4]))
    if tree:
        yield _checked(tree, f"{name}:{number}")


def _checked(tree: Tree, place: str) -> Tree:
    if any(token.head > len(tree) for token in tree):
        raise ModelError(f"{place}: a head lies outside the sentence that ends here")
    return tree
