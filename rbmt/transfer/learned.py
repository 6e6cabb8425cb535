"""What the learned layer does to a node's translations. docs/alignment.md has its tags."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rbmt.lexicon.entry import AFFIXES, Entry, Translation
from rbmt.tree import ROOT, Choice, Tree

Words = tuple[str, ...]
Context = tuple[str, str]
"""A relation and a tag, as in the condition `D("suliaq")`."""
Describe = Callable[[Translation, Entry], Choice]

TAKEN = "+Taken"
"""The effect of a group on the dependent that its translation takes in."""

_STATISTICS = ("p=", "n=", "share=", "lift=", "ours")
_NEW = 0.6
_DOUBT = 4.0
# The sums of log counts between which a sentence goes from unlike the parallel text to like it.
_UNLIKE, _LIKE = 8.0, 22.0
_HALF = 0.5
_MOST_CHOICES = 8
# Where the parallel text has shown a translation so much rarer than the best, it is not offered.
_HOPELESS = -4.5


@dataclass(frozen=True, slots=True)
class _Evidence:
    """One learned entry. Scores are log ratios to its likeliest translation."""

    name: str
    scores: dict[Words, float]
    unseen: float
    choices: tuple[Choice, ...]
    governed: dict[Words, tuple[str, ...]]
    favoured: dict[Context, list[tuple[Words, float]]]
    groups: dict[str, list[Choice]]


def spelling(index: int, tree: Tree) -> str:
    """The name of a node with its stems, such as `aalisarpoq+NIQ`."""
    chain = reversed(list(tree.chain(index)))
    return "+".join(tree.nodes[step].form.removeprefix("-") for step in chain)


def contexts(index: int, tree: Tree) -> Iterator[Context]:
    """What a learned condition can ask: the node's affix, and the roots of the words around."""
    nodes, top = tree.nodes, tree.top(index)

    def root(node: int) -> str:
        return f'"{nodes[list(tree.chain(node))[-1]].form}"'

    if top != index:
        yield "H", f'"{nodes[nodes[index].head].form}"'
    if (stem := nodes[index].stem) is not None:
        yield "D", f'"{nodes[stem].form}"'
        return
    if nodes[top].head != ROOT:
        yield "H", root(nodes[top].head)
    for other in tree.outside(top):
        if "Mark" not in nodes[other].tags:
            yield "D", root(other)


def trust_in(tree: Tree) -> float:
    """How far the parallel text speaks for a sentence, from 0 to 1.

    Each word that the text knows well makes it likelier that the sentence is of the same kind.
    A short or everyday sentence has few, and is left to our own preferences.
    """
    familiarity = sum(
        math.log1p(_number(node.entries[-1].flags, "seen"))
        for node in tree.nodes[: tree.size]
        if node.entries and node.covers
    )
    return min(max((familiarity - _UNLIKE) / (_LIKE - _UNLIKE), 0.0), 1.0)


class Learned:
    def __init__(self, describe: Describe) -> None:
        self._describe = describe
        self._evidence = lru_cache(maxsize=10_000)(self._read)

    def choices(
        self, ours: Sequence[Choice], index: int, tree: Tree, trust: float
    ) -> tuple[Choice, ...]:
        """Our translations with their scores, then those that only the parallel text has.

        Our first stays first: the rules build on what it is.
        """
        entry = tree.nodes[index].entries[-1]
        evidence = self._evidence(entry)
        doubt = _DOUBT * (1 - trust)
        if not ours:
            # A run is a rival to our own cut. A stem has no rival.
            ours = _dearer(evidence.choices, doubt if "run" in entry.flags else 0.0)
        if not trust:
            return tuple(ours)
        lifts: dict[Words, float] = {}
        for context in contexts(index, tree) if evidence.favoured else ():
            for words, lift in evidence.favoured.get(context, ()):
                lifts[words] = max(lift, lifts.get(words, 0.0))
        best_lift = max(lifts.values(), default=0.0)

        def scored(choice: Choice) -> Choice:
            features = [(evidence.name, evidence.scores.get(choice.words, evidence.unseen))]
            features += [("learned.context", lifts.get(choice.words, 0.0) - best_lift)]
            values = tuple((name, trust * value) for name, value in features if value)
            governed = evidence.governed.get(choice.words, ()) if trust > _HALF else ()
            tags = _governing(choice.tags, governed)
            return choice._replace(tags=tags, features=choice.features + values)

        said = {choice.words for choice in ours}
        new = [choice for choice in evidence.choices if choice.words not in said]
        found = [scored(choice) for choice in (*ours, *_dearer(new, _NEW + doubt))]

        def score(choice: Choice) -> float:
            return evidence.scores.get(choice.words, evidence.unseen) + lifts.get(choice.words, 0)

        likely = [c for c in found[1:] if score(c) > _HOPELESS or c.effects or not c.cost]
        kept = sorted(likely, key=lambda choice: choice.cost - score(choice))[: _MOST_CHOICES - 1]
        groups = _dearer(_groups(evidence, index, tree), _NEW + doubt)
        return (found[0], *(choice for choice in likely if choice in kept), *groups)

    def _choice(self, translation: Translation, entry: Entry) -> Choice:
        tags = tuple(tag for tag in translation.tags if not tag.startswith(_STATISTICS))
        return self._describe(replace(translation, tags=tags), entry)

    def _read(self, entry: Entry) -> _Evidence:
        plain = [t for t in entry.translations if not t.conditions]
        best = max((_number(t.tags, "p") for t in plain), default=0.0) or 1.0
        unseen = _number(entry.flags, "unseen") or best
        name = "learned.affix" if entry.word_class in AFFIXES else "learned.word"
        scores, governed, choices = {}, {}, []
        for translation in plain:
            choice = self._choice(translation, entry)
            scores[choice.words] = math.log((_number(translation.tags, "p") or unseen) / best)
            governed[choice.words] = tuple(t for t in translation.tags if t[0].isupper())
            if "ours" not in translation.tags:
                choices.append(choice._replace(features=_support(entry, translation)))
        favoured: dict[Context, list[tuple[Words, float]]] = {}
        groups: dict[str, list[Choice]] = {}
        for translation in entry.translations:
            for condition in translation.conditions[:1]:
                choice = self._choice(translation, entry)
                for tag in condition.pattern.required:
                    if condition.effects:
                        features = _support(entry, translation, "learned.group")
                        groups.setdefault(tag, []).append(choice._replace(features=features))
                    else:
                        lift = math.log(_number(translation.tags, "lift") or 1.0)
                        context = (condition.relation, tag)
                        favoured.setdefault(context, []).append((choice.words, lift))
        unlikely = math.log(unseen / best)
        return _Evidence(name, scores, unlikely, tuple(choices), governed, favoured, groups)


def _groups(evidence: _Evidence, index: int, tree: Tree) -> Iterator[Choice]:
    """The translations that take in a dependent, which must have none of its own."""
    node = tree.nodes[index]
    for other in node.dependents if evidence.groups else ():
        if other != node.stem and not tree.outside(other):
            for choice in evidence.groups.get(f'"{spelling(other, tree)}"', ()):
                yield choice._replace(effects=((other, TAKEN),))


def _dearer(choices: Iterable[Choice], extra: float) -> list[Choice]:
    return [choice._replace(cost=choice.cost + extra) for choice in choices]


def _support(
    entry: Entry, translation: Translation, kind: str = ""
) -> tuple[tuple[str, float], ...]:
    """The features of a translation that is not ours: its kind, and how often it was seen."""
    kind = kind or ("learned.run" if "run" in entry.flags else "learned.new")
    count = max(_number(translation.tags, "n"), 1.0)
    found = [(kind, 1.0), ("learned.count", math.log(count))]
    if share := _number(translation.tags, "share"):
        found.append(("learned.share", math.log(share)))
    return tuple(feature for feature in found if feature[1])


def _governing(tags: frozenset[str], learned: tuple[str, ...]) -> frozenset[str]:
    """Put the prepositions that the parallel text shows before those that we list."""
    for tag in learned:
        key, _, seen = tag.partition("=")
        listed = sorted(t for t in tags if t.startswith(f"{key}="))
        ours = listed[0].partition("=")[2].split("/") if listed else []
        if "∅" not in ours:
            merged = "/".join(dict.fromkeys([*seen.split("/"), *ours]))
            tags = tags.difference(listed) | {f"{key}={merged}", f"Governs/{key}"}
    return tags


def _number(tags: tuple[str, ...], name: str) -> float:
    """The value of `name=0.5` among the tags, or 0."""
    return next((float(t[len(name) + 1 :]) for t in tags if t.startswith(f"{name}=")), 0.0)
