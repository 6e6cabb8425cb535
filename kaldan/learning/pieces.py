"""The Greenlandic side of parallel text: the nodes of our trees, as plain values."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rbmt.cohort import Reading, morphemes
from rbmt.generate.danish import Danish
from rbmt.lexicon.entry import Entry
from rbmt.lexicon.match import affix_class
from rbmt.transfer.choices import CLASSES
from rbmt.transfer.learned import Context, contexts, spelling
from rbmt.tree import ROOT, Choice, Node, Tree

_CASES = ("Obj", "Poss", "Ins", "Trm", "Lok", "Abl", "Via", "Aeq")
_SHORTEST_STEM = 4
_FITTING = ("plural", "possessed")
_PASSED_THROUGH = frozenset({"Prop", "iProp", "Digits", "Heur/Acronym", "Heur/Verbatim", "Num"})


class Sense(NamedTuple):
    """One of our translations."""

    words: tuple[str, ...]
    lemma: str
    word_class: str
    tags: frozenset[str]
    nouns: tuple[str, ...]
    """The Danish nouns for a verb's action and agent."""


class Head(NamedTuple):
    """What stands before the colon of an entry."""

    headword: str
    word_class: str
    flags: tuple[str, ...]
    analysis: tuple[str, ...]


class Piece(NamedTuple):
    """A node. Its indices count the pieces of the whole line."""

    head: Head | None
    """Its entry, or the one that an unknown stem would need. None for a name, figure or mark."""
    name: str
    """Its headword, after those of its stems."""
    text: str
    """Its whole word, in lower case."""
    span: tuple[int, int]
    category: str
    """`N`, `IV`, `TV`, or `P` for a particle."""
    case: str
    senses: tuple[Sense, ...]
    stem: int | None
    parent: int | None
    contexts: tuple[Context, ...]
    is_leaf: bool
    """Whether no other word depends on it or on its stems."""
    is_mark: bool
    is_plural: bool
    word: int
    """The number of its token in the line."""


def pieces(
    tree: Tree,
    words: Sequence[tuple[str, Reading]],
    danish: Danish,
    before: Sequence[Piece],
    at: int,
) -> Iterator[Piece]:
    """The pieces of a sentence that starts at the character `at`, after the pieces `before`."""
    first, first_word = len(before), max((piece.word + 1 for piece in before), default=0)
    for index, node in enumerate(tree.nodes[: tree.size]):
        text, reading = words[node.word]
        category = "P" if "Cat/P" in node.own else "N" if "Cat/N" in node.own else "IV"
        ending = tree.nodes[tree.top(index)].tags
        yield Piece(
            _head(node, reading),
            spelling(index, tree),
            text.lower(),
            (at + node.span[0], at + node.span[1]),
            "TV" if category == "IV" and "Gram/TV" in node.own else category,
            next((case for case in _CASES if case in node.tags), ""),
            tuple(_sense(choice, danish) for choice in node.choices),
            None if node.stem is None else first + node.stem,
            None if node.head == ROOT else first + node.head,
            tuple(contexts(index, tree)),
            not tree.outside(index),
            not any(map(str.isalnum, text)),
            "Pl" in ending,
            first_word + node.word,
        )


def _head(node: Node, reading: Reading) -> Head | None:
    if node.entries:
        entry: Entry = node.entries[0]
        flags = tuple(flag for flag in entry.flags if flag in _FITTING)
        is_own = node.form == entry.headword
        return Head(entry.headword, entry.word_class, flags, entry.analysis) if is_own else None
    parts = morphemes(reading.root, reading.tags)
    is_stem = node.stem is None and "Enclitic" not in node.own and reading.root.isalpha()
    if (
        not is_stem
        or len(reading.root) < _SHORTEST_STEM
        or not _PASSED_THROUGH.isdisjoint(reading.tags)
    ):
        return None
    root, *affixes = (part for part in parts if part is parts[0] or affix_class((part,)) != "encl")
    name = reading.root.lower()
    if "Cat/V" in node.own and not (affixes and affix_class(affixes)[0] == "n"):
        return Head(name, "TV" if "Gram/TV" in root.tags else "IV", ("stem",), (name,))
    # A noun that is passed through is learned whole, since its root is only a guess.
    analysis = (name, *(part.name for part in affixes if "Whole" in node.tags))
    return Head("+".join(analysis), "N", ("stem",), analysis) if "Cat/N" in node.own else None


def _sense(choice: Choice, danish: Danish) -> Sense:
    word_class = min(choice.tags & CLASSES, default="asis" if choice.words else "")
    nouns = [
        noun for tag in sorted(choice.tags) if tag[:5] == "noun=" for noun in tag[5:].split("/")
    ]
    if word_class in ("v", "adj"):
        nouns += (*danish.action_nouns(choice.words), *danish.agent_nouns(choice.words))
    tags = frozenset(tag for tag in choice.tags if tag[-1] != "'" and "/" not in tag[:8])
    return Sense(choice.words, choice.lemma, word_class, tags, tuple(nouns))
