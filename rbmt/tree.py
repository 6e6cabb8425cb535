"""Morpheme tokens and their tree: the values that pass from resegmentation to arrangement."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rbmt.cohort import Token
from rbmt.lexicon.entry import Entry

ROOT = -1


class Choice(NamedTuple):
    """A translation that transfer has accepted for a node."""

    words: tuple[str, ...]
    head: int
    """Which of the words inflects."""
    tags: frozenset[str]
    cost: float = 0.0
    origin: str = ""
    effects: tuple[tuple[int, str], ...] = ()
    """What it does to dependents of its node."""
    features: tuple[tuple[str, float], ...] = ()

    @property
    def lemma(self) -> str:
        return self.words[self.head] if self.words else ""


class Node(NamedTuple):
    """A run of morphemes that is translated as one."""

    form: str
    """Its headword, or the text to pass through."""
    word: int
    """The index of its token in the sentence."""
    span: tuple[int, int]
    tags: frozenset[str]
    own: frozenset[str]
    """Those tags that describe these morphemes, and not the ending or place of their word."""
    entries: tuple[Entry, ...] = ()
    covers: tuple[int, ...] = ()
    """The tokens that it accounts for. A word is accounted for by its root."""
    head: int = ROOT
    stem: int | None = None
    """For an affix, the node that it is added to. It is among the dependents."""
    dependents: tuple[int, ...] = ()
    rivals: tuple[tuple[int, float], ...] = ()
    """Other analyses of the word that this node heads, and how much worse each is."""
    others: tuple[tuple[int, float], ...] = ()
    """Other analyses of the words of this node's treelet, and how much worse each is."""
    choices: tuple[Choice, ...] = ()
    trace: tuple[str, ...] = ()
    """The rules that gave it tense or definiteness, as `file:line`."""


@dataclass(frozen=True, slots=True)
class Analysis:
    """One way to cut a word, from its root outwards."""

    nodes: tuple[Node, ...]
    cost: float = 0.0


@dataclass(frozen=True, slots=True)
class Word:
    """A token or multi-word term, cut into nodes. The preferred analysis comes first."""

    token: Token
    analyses: tuple[Analysis, ...]
    enclitics: tuple[Node, ...]
    parent: int | None
    """The index of the head among the words, as the dependency grammar left it."""

    @property
    def tags(self) -> frozenset[str]:
        return self.analyses[0].nodes[-1].tags


@dataclass(frozen=True, slots=True)
class Tree:
    """The first `size` nodes are the preferred analysis, in order. Those of rivals follow."""

    nodes: Sequence[Node]
    size: int
    root: int

    def chain(self, index: int) -> Iterator[int]:
        """A node, its stem, and so on down to the root of the word."""
        step: int | None = index
        while step is not None:
            yield step
            step = self.nodes[step].stem

    def outside(self, index: int) -> list[int]:
        """The dependents of a node and of its stems, less those stems."""
        return [
            dependent
            for step in self.chain(index)
            for dependent in self.nodes[step].dependents
            if dependent != self.nodes[step].stem
        ]

    def top(self, index: int) -> int:
        """The outermost affix of a node's word, which carries the ending."""
        while (head := self.nodes[index].head) != ROOT and self.nodes[head].stem == index:
            index = head
        return index
