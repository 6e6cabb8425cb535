"""The files of `corpus/treebank/`: a digest of each sentence, and a label for each token."""

import hashlib
from collections.abc import Iterator, Mapping
from pathlib import Path

from kaldan.atomic import replacing
from kaldan.errors import KaldanError
from rbmt.parse.analysis import RELATIONS, ROOT, Label, Labels

FORMAT = 1
_HEADER = f"# format {FORMAT}. Model-labelled; docs/treebank.md has the labels.\n"
_MARK, _UNKNOWN = "-", "?"


def digest(sentence: str) -> str:
    return hashlib.sha256(" ".join(sentence.split()).encode()).hexdigest()[:12]


def read(path: Path) -> dict[str, Labels]:
    """The labels of each sentence, by its digest."""
    first, *lines = path.read_text("utf-8").splitlines(keepends=True) or [""]
    if not first.startswith(f"# format {FORMAT}."):
        raise KaldanError(f"{path}: is no treebank of format {FORMAT}")
    found = {}
    for number, line in enumerate(lines, 2):
        key, *fields = line.split()
        try:
            found[key] = tuple(map(_label, fields))
        except ValueError as error:
            raise KaldanError(f"{path}:{number}: expected ending/relation/head") from error
        for fault in faults(found[key]):
            raise KaldanError(f"{path}:{number}: {fault}")
    return found


def write(path: Path, sentences: Mapping[str, Labels]) -> None:
    lines = (
        f"{key}\t{' '.join(map(_text, labels))}\n" for key, labels in sorted(sentences.items())
    )
    with replacing(path) as scratch:
        scratch.write_text(_HEADER + "".join(lines), "utf-8")


def faults(labels: Labels) -> Iterator[str]:
    """Why the labels are no tree."""
    words = {at: label for at, label in enumerate(labels) if label}
    for at, label in words.items():
        if label.relation not in RELATIONS:
            yield f"word {at + 1}: no relation is named {label.relation!r}"
        elif label.head != ROOT and label.head not in words:
            yield f"word {at + 1}: its head is no word"
        elif (label.head == ROOT) != (label.relation == "root"):
            yield f"word {at + 1}: the root, and only the root, has head 0"
        elif _is_circular(at, words):
            yield f"word {at + 1}: depends on itself"
    if sum(label.head == ROOT for label in words.values()) != 1:
        yield "a sentence has one root"


def _is_circular(start: int, words: Mapping[int, Label]) -> bool:
    at: int | None = start
    for _ in words:
        at = words[at].head if at is not None and at in words else None
        if at == start:
            return True
    return False


def _label(text: str) -> Label | None:
    if text == _MARK:
        return None
    ending, relation, head = text.split("/")
    return Label("" if ending == _UNKNOWN else ending, relation, int(head) - 1)


def _text(label: Label | None) -> str:
    if label is None or label.head is None:
        return _MARK
    return f"{label.ending or _UNKNOWN}/{label.relation}/{label.head + 1}"
