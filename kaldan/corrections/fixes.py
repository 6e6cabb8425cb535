"""The terms that could bring a change about. Whether they do is tried afterwards."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from kaldan import vocabulary
from kaldan.corrections.changes import Preposition, Replacement, Said
from kaldan.terms import Term
from kaldan.terms.danish import noun_head
from kaldan.terms.lemmas import lemmatised
from kaldan.unknown import headword_of
from rbmt.cohort import Token
from rbmt.generate.morphology import GENDERS
from rbmt.lexicon.entry import AFFIXES, VERBS
from rbmt.pipeline import Pipeline
from rbmt.tree import ROOT, Tree

Kind = Literal["translation", "condition", "group"]

_CASES = ("Ins", "Trm", "Lok", "Abl", "Via", "Aeq")
# The dependents that say most about the sense of a word, in that order.
_ROLES = ("Obj", "Mod", "Poss", "Subj")
_QUOTABLE = re.compile(r"\w[\w -]*")
# Too many words have these classes for them to tell one sense from another.
_VAGUE = ("<abstract>", "<telic>", "<act>")
_MOST_WORDS = 4


@dataclass(frozen=True, slots=True)
class Fix:
    """Terms that would make the same change, the most general first."""

    kind: Kind
    terms: tuple[Term, ...]
    is_choice: bool = False
    """Whether the lexicon already lists the translation, and only chose another."""


@dataclass(frozen=True)
class Sentence:
    """A sentence as the pipeline read it, and the words that it became."""

    tokens: tuple[Token, ...]
    tree: Tree
    said: list[Said]
    pipeline: Pipeline


def fixes(change: Replacement | Preposition, sentence: Sentence) -> Iterator[Fix]:
    if isinstance(change, Preposition):
        yield from _government(change, sentence)
        return
    by_node: dict[int, Said] = {}
    for said in change.lost:
        if said.node is not None and (said.node not in by_node or said.word == said.edge.lemma):
            by_node[said.node] = said
    # The affixes of an unknown word go with it, and those of a known one are not terms.
    lost = [said for node, said in by_node.items() if sentence.tree.nodes[node].stem is None]
    skipped = (*vocabulary.words("grammatical"), *vocabulary.words("preposition"))
    content = [at for at, word in enumerate(change.phrase) if word.lower() not in skipped]
    if len(lost) == 1:
        yield from _translations(lost[0], change, sentence)
    elif len(lost) == len(content):
        for said, at in zip(lost, content, strict=True):
            before = change.before + change.phrase[:at]
            one = Replacement((said,), change.phrase[at : at + 1], before)
            yield from _translations(said, one, sentence)
    if len(lost) == 2 and len(content) != 2:
        yield from _groups(lost, change, sentence)
    elif len(lost) == 1 and len(lost[0].edge.covers) == 2:
        yield from _compound(lost[0], change, sentence)


def _translations(said: Said, change: Replacement, sentence: Sentence) -> Iterator[Fix]:
    term = _term(said, change, sentence)
    if term is None or said.node is None:
        return
    entries = sentence.tree.nodes[said.node].entries
    listed = {" ".join(t.words).replace("*", "") for entry in entries for t in entry.translations}
    yield Fix("translation", (term,), term.danish in listed)
    if entries and (conditions := _conditions(said.node, sentence.tree)):
        yield Fix("condition", tuple(replace(term, condition=c) for c in conditions))


def _term(said: Said, change: Replacement, sentence: Sentence) -> Term | None:
    if said.node is None or len(change.phrase) > _MOST_WORDS:
        return None
    node, danish = sentence.tree.nodes[said.node], sentence.pipeline.danish
    if node.entries:
        headword, is_verb = node.entries[0].headword, node.entries[0].word_class in VERBS
        classes = [said.word_class, *(("verb", "adjective") if is_verb else ("noun", "adjective"))]
        if node.entries[0].word_class not in ("N", "IV"):
            classes = classes[:1]
    elif found := headword_of(sentence.tokens[node.word], sentence.pipeline.analyser):
        headword = found.text
        classes = ["verb", "adjective"] if found.word_class in VERBS else ["noun", "adjective"]
        classes = ["name"] if change.phrase[0][0].isupper() else classes
    else:
        return None
    like = (said.edge.lemma, said.word)
    readings = []
    for word_class in filter(None, classes):
        head = {"verb": 0, "noun": noun_head(change.phrase)}.get(word_class, len(change.phrase) - 1)
        readings.append(
            (word_class, head, lemmatised(change.phrase[head], word_class, like, danish))
        )
    if not readings:
        return None
    if said.word_class in ("noun", "verb", "adjective", ""):
        readings.sort(key=lambda reading: not reading[2].is_known)
    word_class, head, lemma = readings[0]
    words = [*change.phrase[:head], lemma.word, *change.phrase[head + 1 :]]
    gender = lemma.gender
    if word_class == "noun":
        for at in range(head):
            adjective = lemmatised(words[at], "adjective", ("", ""), danish)
            words[at] = adjective.word if adjective.is_known else words[at]
        article = "".join(change.before[-1:])
        gender = next((g for g in GENDERS if article in vocabulary.words(g)), gender)
    return Term(headword, " ".join(words), word_class, gender)


def _conditions(index: int, tree: Tree) -> list[str]:
    """Ways to name the word that tells most about a node's sense: by its class, then by itself."""
    top = tree.top(index)
    for role in _ROLES:
        for other in tree.outside(top):
            if role in tree.nodes[other].tags and (tests := _tests(other, tree)):
                return [f"D({role} {test})" for test in tests]
    head = tree.nodes[top].head
    return [f"H({test})" for test in _tests(head, tree)[-1:]] if head != ROOT else []


def _tests(index: int, tree: Tree) -> list[str]:
    *_, root = tree.chain(index)
    for entry in tree.nodes[root].entries[:1]:
        if _QUOTABLE.fullmatch(entry.headword):
            classes = [name for name in entry.semantics if name not in _VAGUE]
            return [*classes[:1], f'"{entry.headword}"']
    return []


def _groups(lost: list[Said], change: Replacement, sentence: Sentence) -> Iterator[Fix]:
    """Two words became one expression. The other dependents of its head are its slots."""
    tree = sentence.tree
    for head, other in (lost, lost[::-1]):
        if head.node is not None and other.node is not None:
            yield from _silencing(head, tree.top(other.node), change, sentence)


def _compound(said: Said, change: Replacement, sentence: Sentence) -> Iterator[Fix]:
    """One word of ours stood for two Greenlandic ones."""
    tree = sentence.tree
    for other in tree.outside(tree.top(said.node)) if said.node is not None else ():
        if tree.nodes[other].word in said.edge.covers:
            yield from _silencing(said, other, change, sentence)


def _silencing(head: Said, other: int, change: Replacement, sentence: Sentence) -> Iterator[Fix]:
    tree = sentence.tree
    if head.node is None or other not in tree.outside(tree.top(head.node)):
        return
    term, tests = _term(head, change, sentence), _tests(other, tree)
    if term and tests and tree.nodes[head.node].entries:
        yield Fix("group", (replace(term, condition=f"D({tests[-1]}){{drop}}"),))


def _government(change: Preposition, sentence: Sentence) -> Iterator[Fix]:
    """A word takes this preposition, whatever fills the slot after it."""
    tree = sentence.tree
    top = tree.top(change.node)
    node = tree.nodes[top]
    slot = next((tag for tag in (*_CASES, "Obj", "Poss") if tag in node.tags), None)
    if node.head == ROOT or slot is None:
        return
    *_, root = tree.chain(tree.top(node.head))
    for said in sentence.said:
        entries = tree.nodes[root].entries
        if said.node == root and said.choice and entries and entries[0].word_class not in AFFIXES:
            term = Term(entries[0].headword, " ".join(said.choice.words), said.word_class)
            slots = [slot, *(f"{slot} {test}" for test in _tests(top, tree))]
            conditions = (f"D({tests}){{prep={change.word}}}" for tests in slots)
            yield Fix("group", tuple(replace(term, condition=c) for c in conditions))
            return
