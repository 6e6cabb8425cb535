"""Labelled sentences as CoNLL-U: the ending in XPOS, and the relation in DEPREL."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from kaldan.errors import KaldanError
from rbmt.cohort import Reading, Token
from rbmt.parse.analysis import RELATIONS, ROOT, Label, Labels, ending
from rbmt.tokenise.tokeniser import Tokeniser
from smoothing.training.corpus import read_lines
from smoothing.training.treebank import read_trees

Labelled = tuple[Sequence[Token], Labels]

# The relations of Universal Dependencies that mean just one of ours.
_UNIVERSAL = {"nsubj": "subj", "amod": "attr", "det": "attr", "ccomp": "comp", "vocative": "call"}


def text(key: str, sentence: str, tokens: Sequence[Token], labels: Labels) -> str:
    """A mark hangs on the root."""
    root = next(at for at, label in enumerate(labels) if label and label.head == ROOT)
    lines = [f"# sent_id = {key}", f"# text = {' '.join(sentence.split())}"]
    for number, (token, label) in enumerate(zip(tokens, labels, strict=True), 1):
        tag, relation, head = label or Label("", "punct", root)
        cells = (number, token.text, "", "", tag, "", "" if head is None else head + 1, relation)
        lines.append("\t".join(" ".join(str(cell).split()) or "_" for cell in (*cells, "", "")))
    return "\n".join(lines) + "\n\n"


def read(path: Path, tokeniser: Tokeniser) -> Iterator[Labelled]:
    """What a file says in terms that the parser knows. The rest is left unknown."""
    is_empty = True
    for tree in read_trees(read_lines(path), str(path)):
        tokens = [tokeniser.token(row.form) for row in tree]
        labels = [(_ending(row.own_tag), row.relation, row.head - 1) for row in tree]
        if any(found := known(tokens, [Label(*label) for label in labels])):
            is_empty = False
            yield tokens, found
    if is_empty:
        raise KaldanError(f"{path}: holds no trees")


def known(tokens: Sequence[Token], labels: Sequence[Label]) -> Labels:
    """No label for a mark, no head that is a mark or the word itself, and no foreign relation."""
    words = {at for at, token in enumerate(tokens) if token.kind != "punctuation"}
    found = []
    for at, (tag, relation, head) in enumerate(labels):
        relation = _UNIVERSAL.get(relation, relation)
        if head == ROOT:
            label = Label(tag, "root", ROOT)
        elif head in words and head != at:
            label = Label(tag, relation if relation in RELATIONS[1:] else "", head)
        else:
            label = Label(tag, "", None)
        found.append(label if at in words else None)
    return tuple(found)


def _ending(tags: str) -> str:
    return "" if tags == "_" else ending(Reading("", tuple(re.split("[.,+ ]", tags))))
