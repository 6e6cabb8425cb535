"""Giving each node its ranked translations."""

import math
from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import groupby

from rbmt.conditions import affected
from rbmt.lexicon.entry import Entry, Translation
from rbmt.register.classifier import OFFICIAL
from rbmt.transfer.choices import CLASSES, GENDERS, SILENT, Describer
from rbmt.transfer.context import effects_if_met
from rbmt.transfer.learned import Learned, trust_in
from rbmt.tree import Choice, Node, Tree

_MOST_CHOICES = 7
_UNCONDITIONED = 1.7
_HOMONYM = 0.4
_FORMAL = "formal"
_UNKNOWN_VERB = frozenset({"asis", "v", "Invariant"})
_TOLD_TO_THE_HEAD = ("en", "et", "pl", "sg", "mass", "def", "neg", "swap", "pass", "Exist")


class Transferrer:
    def __init__(self, describer: Describer) -> None:
        self._describer = describer
        self._unconditioned = lru_cache(maxsize=3_000)(self._ranked)
        self._learned = Learned(self._choice)

    def transfer(self, tree: Tree) -> Tree:
        chosen: list[tuple[Choice, ...]] = []
        told, trust = list(tree.nodes), trust_in(tree)
        for index, node in enumerate(tree.nodes):
            chosen.append(self._choices(index, Tree(told, tree.size, tree.root), trust))
            # The conditions of an affix can ask how the root of its word is translated.
            source = _summary(chosen[-1]) if node.stem is None else told[node.stem].own
            core = {f"Core/{t.partition('/')[2]}" for t in source if t.startswith(("Da/", "Core/"))}
            told[index] = node._replace(tags=node.tags | core, own=node.own | core)
        tree = Tree(told, tree.size, tree.root)
        imposed: dict[int, list[str]] = {}
        for index, choices in enumerate(chosen):
            chosen[index] = _settled(choices, index, tree, imposed)
        nodes: list[Node] = []
        for index, (node, choices) in enumerate(zip(tree.nodes, chosen, strict=True)):
            own = _summary(choices)
            if node.stem is not None:
                stem = nodes[node.stem].own
                if SILENT in choices[0].tags or {"adv", "adj"} & choices[0].tags:
                    own = frozenset(t for t in stem if t.startswith(("Da/", "Can/", "own:")))
            tags = reduce(affected, imposed.get(index, ()), node.tags | own)
            nodes.append(node._replace(tags=tags, own=node.own | own, choices=choices))
        return Tree(tuple(nodes), tree.size, tree.root)

    def _choices(self, index: int, tree: Tree, trust: float) -> tuple[Choice, ...]:
        node = tree.nodes[index]
        if not node.entries:
            words = () if node.tags & {"Affix", "Enclitic"} else (node.form,)
            tags = _UNKNOWN_VERB if "Cat/V" in node.own else frozenset({"asis"})
            return (Choice(words, 0, tags if words else frozenset({SILENT})),)
        if own := self._own(node.entries, index, tree):
            return (own,)
        if node.entries[-1].layer != "learned":
            return self._written(node.entries, index, tree)
        ours = self._written(node.entries[:-1], index, tree) if node.entries[1:] else ()
        return self._learned.choices(ours, index, tree, trust)

    def _own(self, entries: tuple[Entry, ...], index: int, tree: Tree) -> Choice | None:
        """Of the user's terms whose conditions hold, the one that does most. It has no rival."""
        met = [
            self._choice(translation, entry)._replace(effects=effects)
            for entry in entries
            if entry.layer == "user"
            for translation in entry.translations
            if translation.conditions
            and (effects := effects_if_met(translation.conditions, index, tree)) is not None
        ]
        return max(met, key=lambda choice: len(choice.effects), default=None)

    def _written(self, entries: tuple[Entry, ...], index: int, tree: Tree) -> tuple[Choice, ...]:
        is_official = OFFICIAL in tree.nodes[index].tags
        plain = self._unconditioned(entries, is_official)
        met: list[Choice] = []
        for entry in entries:
            for translation in _in_order(entry, is_official):
                if translation.conditions:
                    effects = effects_if_met(translation.conditions, index, tree)
                    if effects is not None:
                        choice = self._choice(translation, entry, _rank_cost(len(met)))
                        met.append(choice._replace(effects=effects))
        if not met:
            return plain or (self._choice(entries[0].translations[0], entries[0]),)
        behind = _UNCONDITIONED if met[0].cost == 0 else 0.0
        said = {(choice.words, choice.effects) for choice in met}
        rest = [c._replace(cost=c.cost + behind) for c in plain if (c.words, ()) not in said]
        return tuple(sorted(met + rest, key=lambda choice: choice.cost)[:_MOST_CHOICES])

    def _ranked(self, entries: tuple[Entry, ...], is_official: bool) -> tuple[Choice, ...]:
        """The translations without conditions."""
        found: dict[tuple[tuple[str, ...], frozenset[str]], Choice] = {}
        for number, entry in enumerate(entries):
            plain = [t for t in _in_order(entry, is_official) if not t.conditions]
            for rank, translation in enumerate(plain):
                choice = self._choice(translation, entry, _rank_cost(rank) + _HOMONYM * number)
                found.setdefault((choice.words, choice.tags), choice)
        return tuple(sorted(found.values(), key=lambda choice: choice.cost)[:_MOST_CHOICES])

    def _choice(self, translation: Translation, entry: Entry, cost: float = 0.0) -> Choice:
        choice = self._describer.choice(translation.words, translation.tags, entry.word_class)
        for tag in translation.tags:
            if tag.startswith("cost=") and (cost or _FORMAL not in translation.tags):
                cost = float(tag.removeprefix("cost="))
        return choice._replace(cost=cost, origin=translation.origin)


def _in_order(entry: Entry, is_official: bool) -> Sequence[Translation]:
    """In an official sentence, a formal word goes before the others that have its conditions."""
    if not is_official:
        return entry.translations
    runs = groupby(entry.translations, lambda translation: translation.conditions)
    return [t for _, run in runs for t in sorted(run, key=lambda t: _FORMAL not in t.tags)]


def _rank_cost(rank: int) -> float:
    return 0.7 * math.log1p(rank)


def _settled(
    choices: tuple[Choice, ...], index: int, tree: Tree, imposed: dict[int, list[str]]
) -> tuple[Choice, ...]:
    """Effects on a node's own dependents vary with the choice. Others are decided here."""

    def distant(choice: Choice) -> bool:
        return any(target not in tree.nodes[index].dependents for target, _ in choice.effects)

    if not distant(choices[0]):
        return tuple(choice for choice in choices if not distant(choice))
    for target, effect in choices[0].effects if index < tree.size else ():
        imposed.setdefault(target, []).append(effect)
    return tuple(c._replace(effects=()) for c in choices if c.effects == choices[0].effects)


def _summary(choices: tuple[Choice, ...]) -> frozenset[str]:
    """What a head may know of a dependent before the dependent's translation is chosen."""
    first = choices[0].tags
    tags = {f"Da/{tag}" for tag in first if tag in CLASSES or tag in _TOLD_TO_THE_HEAD}
    tags |= {
        f"Da/{tag}"
        for tag in first
        if tag[-1] == "'" or tag in (SILENT, "asis", "Governs/Obj", "Continued")
    }
    tags |= {f"own:{tag}" for tag in first if "=" in tag[1:]}
    tags |= {f"Can/{tag}" for choice in choices for tag in choice.tags & (CLASSES | GENDERS)}
    return frozenset(tags)
