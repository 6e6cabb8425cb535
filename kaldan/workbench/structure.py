"""The Greenlandic behind one translation: its morphemes with glosses, and its tree."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations

from kaldan import views
from kaldan.links import Span
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WORD, analysis_cost, overlap, place_of
from rbmt.cohort import Cohort, Morpheme, is_affix, morphemes
from rbmt.lattice import Edge
from rbmt.lexicon.entry import NOMINALS, VERBS
from rbmt.lexicon.match import affix_class
from rbmt.lexicon.store import Lexicon
from rbmt.tree import ROOT, Node, Tree

_MOST_GLOSSES = 3
# The tags of the ending, and those that say how a word was guessed.
_SHOWN = re.compile(r"\w+|Heur/\w+")


@dataclass(frozen=True, slots=True)
class Gloss:
    """A headword or affix, and what the lexicon says of it."""

    form: str
    meanings: Sequence[str]
    silent: bool
    """Whether its first sense has no words."""
    effects: Sequence[str]
    """The tags that it sets in Danish, such as `Pass`, which is all that some affixes do."""


@dataclass(frozen=True, slots=True)
class Part:
    """A node of the tree. `head` is the index of another part, or -1."""

    span: Span
    word: int
    gloss: Gloss
    inner: Sequence[Gloss]
    """The morphemes that the lexicon has fused into this part, if there are several."""
    tags: Sequence[str]
    head: int
    relation: str
    origin: str
    layer: str


def parts(draft: Draft, path: Sequence[Edge]) -> list[Part]:
    """In the order of the sentence, without its marks, and cut as `path` has read each word."""
    tree, heads = draft.tree, _heads(draft.tree, path)
    shown = [index for index in heads if "Mark" not in tree.nodes[index].tags]
    shown.sort(key=lambda index: (tree.nodes[index].word, tree.nodes[index].span))
    numbers = {index: number for number, index in enumerate(shown)}
    found = []
    for index in shown:
        node, head = tree.nodes[index], heads[index]
        while head != ROOT and head not in numbers:
            head = heads[head]
        entry = node.entries[0] if node.entries else None
        inflected = head == ROOT or tree.nodes[head].stem != index
        found.append(
            Part(
                node.span,
                node.word,
                _gloss(node, path),
                _inner(node, draft.cohorts, draft.engine.pipeline.lexicon),
                sorted(filter(_SHOWN.fullmatch, node.tags)) if inflected else (),
                numbers.get(head, ROOT),
                views.relation(node._replace(head=head)),
                entry.origin if entry else "",
                entry.layer if entry else "",
            )
        )
    return found


def headword(draft: Draft, span: Span) -> str | None:
    """The dictionary form behind a span, to start a term from. An unknown word is as typed."""
    for node in draft.tree.nodes[: draft.tree.size]:
        if overlap(node.span, span) and node.tags.isdisjoint(("Affix", "Enclitic", "Digits")):
            return node.form
    return None


def _heads(tree: Tree, path: Sequence[Edge]) -> dict[int, int]:
    """The head of each node that the path has used."""
    said = {(edge.span, edge.origin) for edge in path if edge.words}

    def uses(top: int) -> int:
        nodes = (tree.nodes[index] for index in tree.chain(top))
        return sum(any((node.span, c.origin) in said for c in node.choices) for node in nodes)

    entered = _entered(tree, path)

    def read(index: int) -> int:
        index = next((other for other, _ in tree.nodes[index].others if other in entered), index)
        return max([index, *(rival for rival, _ in tree.nodes[index].rivals)], key=uses)

    heads = {read(tree.root): ROOT}
    pending = list(heads)
    for index in pending:
        for dependent in map(read, tree.nodes[index].dependents):
            heads[dependent] = index
            pending.append(dependent)
    return heads


def _entered(tree: Tree, path: Sequence[Edge]) -> set[int]:
    """The other analyses that the path goes through: those whose costs it has paid."""
    others, paid = [o for node in tree.nodes for o in node.others], sum(map(analysis_cost, path))
    groups = (group for size in range(len(others) + 1) for group in combinations(others, size))
    return {index for index, _ in min(groups, key=lambda g: abs(paid - sum(c for _, c in g)))}


def _gloss(node: Node, path: Sequence[Edge]) -> Gloss:
    """The meaning that the path has chosen comes first."""
    chosen = {
        edge.lemma
        for edge in path
        if overlap(edge.span, node.span) and edge.words and place_of(edge).role == WORD
    }
    choices = sorted(node.choices, key=lambda choice: choice.lemma not in chosen)
    if not node.entries or not choices:
        return Gloss(node.form, (), False, ())
    meanings = _meanings(choice.words for choice in choices)
    return Gloss(node.form, meanings, not choices[0].words, _effects(choices[0].tags))


def _inner(node: Node, cohorts: Sequence[Cohort], lexicon: Lexicon) -> list[Gloss]:
    if not node.entries or not any(map(is_affix, node.entries[0].analysis[1:])):
        return []
    first, *tags = node.entries[0].analysis
    names = [first.lower(), *(tag.lower() for tag in tags if is_affix(tag))]
    readings = (
        r for c in cohorts if overlap((c.token.start, c.token.end), node.span) for r in c.readings
    )
    for reading in readings:
        word = morphemes(reading.root, reading.tags)
        for start in range(len(word)):
            run = word[start : start + len(names)]
            if [morpheme.name.lower() for morpheme in run] == names:
                return [_alone(m, m is not word[0], lexicon) for m in run]
    return []


def _alone(morpheme: Morpheme, is_added: bool, lexicon: Lexicon) -> Gloss:
    """The first sense of a morpheme, in the use that it has here."""
    if is_added:
        form, kind = f"-{morpheme.name}", affix_class((morpheme,))
        entries = [entry for entry in lexicon.lookup((form,)) if entry.word_class == kind]
    else:
        form, verbal = morpheme.name, not {"Gram/IV", "Gram/TV"}.isdisjoint(morpheme.tags)
        entries = [e for e in lexicon.lookup((form.lower(),)) if not e.preceding]
        entries = [e for e in entries if e.word_class in (VERBS if verbal else NOMINALS)]
    senses = [sense for entry in entries[:1] for sense in entry.translations[:1]]
    effects = _effects(tag for sense in senses for tag in sense.tags)
    meanings = _meanings(sense.words for sense in senses)
    return Gloss(form, meanings, not meanings, effects)


def _meanings(wordings: Iterable[Sequence[str]]) -> list[str]:
    texts = (" ".join(word.removeprefix("*") for word in words) for words in wordings if words)
    return list(dict.fromkeys(texts))[:_MOST_GLOSSES]


def _effects(tags: Iterable[str]) -> list[str]:
    return sorted(tag.removeprefix("+") for tag in tags if tag[0] == "+" or tag == "neg")
