"""What a correction changed, traced through the edges to the nodes of the Greenlandic tree."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from kaldan import vocabulary
from kaldan.terms.lemmas import forms
from rbmt.generate.danish import Danish
from rbmt.lattice import Edge
from rbmt.tree import Choice, Tree

_WORD = re.compile(r"\w+(?:-\w+)*")
_CLASSES = {
    "n": "noun", "v": "verb", "adj": "adjective", "adv": "adverb", "prep": "postposition",
    "prop": "name", "conj": "conjunction", "interj": "interjection",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Said:
    """A word of our translation, and the node and choice that it came from."""

    word: str
    edge: Edge
    node: int | None
    choice: Choice | None

    @property
    def word_class(self) -> str:
        tags = self.choice.tags if self.choice else frozenset()
        return next((name for tag, name in _CLASSES.items() if tag in tags), "")


@dataclass(frozen=True, slots=True)
class Replacement:
    """Words of ours that the correction lacks, and the phrase that stands in their place."""

    lost: tuple[Said, ...]
    phrase: tuple[str, ...]
    before: tuple[str, ...]
    """The words of the correction that precede the phrase."""


@dataclass(frozen=True, slots=True)
class Preposition:
    """The preposition that the correction gives a node."""

    node: int
    word: str


def words(text: str) -> list[str]:
    return _WORD.findall(text)


def traced(edges: Sequence[Edge], tree: Tree) -> list[Said]:
    """Each word of a path. One that a grammar rule inserted has a node but no choice."""
    found = []
    for edge in edges:
        spanned = [i for i, node in enumerate(tree.nodes) if node.span == edge.span]
        makers = [
            (index, choice)
            for index in spanned
            for choice in tree.nodes[index].choices
            if choice.origin == edge.origin and choice.words
        ]
        makers.sort(key=lambda maker: maker[1].lemma != edge.lemma)
        node, choice = makers[0] if makers else (next(iter(spanned), None), None)
        found += [Said(word, edge, node, choice) for word in words(" ".join(edge.words))]
    return found


def changes(ours: list[Said], corrected: str, danish: Danish) -> list[Replacement | Preposition]:
    """Words that only moved or took another form are the grammar's business, and are left out."""
    theirs = words(corrected)
    old, new = [said.word.lower() for said in ours], [word.lower() for word in theirs]
    # The capital of the first word is the sentence's, unless it stands for a name.
    if theirs and theirs[0].istitle() and ours[0].word_class != "name":
        is_common = danish.frequency(new[0]) or ours[0].word.islower()
        theirs[0] = new[0] if is_common else theirs[0]
    lost = {
        i for i, said in enumerate(ours) if said.choice and _forms(said, danish).isdisjoint(new)
    }
    kept = {form for said in ours for form in _forms(said, danish)}
    kept |= {*vocabulary.words("grammatical"), *vocabulary.words("preposition")}
    added = {j for j, word in enumerate(new) if word not in kept and not word.isdigit()}
    found: list[Replacement | Preposition] = []
    blocks = []
    for tag, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if tag != "equal":
            blocks.append((sorted(lost & {*range(a, b)}), sorted(added & {*range(c, d)})))
            found += _prepositions(ours[a : b + 1], ours[a:b], new[c:d])
    # A word that was both replaced and moved is lost in one place and added in another.
    only_lost = [gone for gone, come in blocks if gone and not come]
    only_added = [come for gone, come in blocks if come and not gone]
    if len(only_lost) == len(only_added):
        blocks += zip(only_lost, only_added, strict=True)
    elif len(replaced := [block for block in blocks if all(block)]) == len(only_lost) == 1:
        blocks.append((sorted(replaced[0][0] + only_lost[0]), replaced[0][1]))
    return [
        Replacement(
            tuple(ours[i] for i in gone),
            tuple(theirs[come[0] : come[-1] + 1]),
            tuple(new[: come[0]]),
        )
        for gone, come in blocks
        if gone and come
    ] + found


def _forms(said: Said, danish: Danish) -> set[str]:
    inflected = said.choice is not None and said.choice.lemma == said.edge.lemma
    listed = forms(said.edge.lemma, said.word_class, danish) if inflected else []
    return {form.lower() for form in (said.word, *listed)}


def _prepositions(nearby: list[Said], old: list[Said], new: list[str]) -> Iterator[Preposition]:
    added = [word for word in new if word in vocabulary.words("preposition")]
    replaced = [said for said in old if said.edge.relation == "case"]
    # Where we had none, it belongs to the phrase that follows.
    for said, word in zip(replaced or nearby[-1:], added, strict=False):
        if said.node is not None and not (replaced and said.choice):
            yield Preposition(said.node, word)
