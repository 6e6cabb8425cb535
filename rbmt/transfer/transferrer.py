"""Giving each node its ranked translations."""

import math
from functools import lru_cache, reduce

from rbmt.conditions import affected
from rbmt.lexicon.entry import Entry, Translation
from rbmt.transfer.choices import CLASSES, SILENT, Describer
from rbmt.transfer.context import effects_if_met
from rbmt.tree import Choice, Node, Tree

_MOST_CHOICES = 7
_UNCONDITIONED = 1.0
_HOMONYM = 0.4
_LEARNED_ONLY = 1.5
# A translation that the parallel text never showed counts as this likely.
_UNSEEN = 0.01
_TOLD_TO_THE_HEAD = ("en", "et", "pl", "sg", "mass", "def", "neg", "swap", "pass")


class Transferrer:
    def __init__(self, describer: Describer) -> None:
        self._describer = describer
        self._unconditioned = lru_cache(maxsize=10_000)(self._ranked)

    def transfer(self, tree: Tree) -> Tree:
        chosen: list[tuple[Choice, ...]] = []
        told = list(tree.nodes)
        for index, node in enumerate(tree.nodes):
            chosen.append(self._choices(index, Tree(told, tree.size, tree.root)))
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

    def _choices(self, index: int, tree: Tree) -> tuple[Choice, ...]:
        node = tree.nodes[index]
        if not node.entries:
            words = () if node.tags & {"Affix", "Enclitic"} else (node.form,)
            return (Choice(words, 0, frozenset({"asis" if words else SILENT})),)
        plain = self._unconditioned(node.entries)
        met: list[Choice] = []
        own: list[tuple[int, Choice]] = []
        for entry in node.entries:
            for translation in entry.translations:
                if translation.conditions:
                    effects = effects_if_met(translation.conditions, index, tree)
                    if effects is not None:
                        cost = _rank_cost(len(met)) + _LEARNED_ONLY * (entry.layer == "learned")
                        met.append(self._choice(translation, entry, cost)._replace(effects=effects))
                        own += [(len(effects), met[-1])] * (entry.layer == "user")
        if own:
            # Of the user's terms that fit, the one that does most; and the models have no say.
            return (max(own, key=lambda pair: pair[0])[1]._replace(cost=0.0),)
        if not met:
            return plain or (self._choice(node.entries[0].translations[0], node.entries[0], 0.0),)
        behind = _UNCONDITIONED if met[0].cost == 0 else 0.0
        said = {(choice.words, choice.effects) for choice in met}
        rest = [c._replace(cost=c.cost + behind) for c in plain if (c.words, ()) not in said]
        learned = {choice.words: choice.features for choice in plain}
        met = [c._replace(features=c.features or learned.get(c.words, ())) for c in met]
        return tuple(sorted(met + rest, key=lambda choice: choice.cost)[:_MOST_CHOICES])

    def _ranked(self, entries: tuple[Entry, ...]) -> tuple[Choice, ...]:
        """The translations without conditions. The learned layer scores ours, and adds its own."""
        found: dict[tuple[tuple[str, ...], frozenset[str]], Choice] = {}
        written = [entry for entry in entries if entry.layer != "learned"]
        for number, entry in enumerate(written):
            plain = [t for t in entry.translations if not t.conditions]
            for rank, translation in enumerate(plain):
                choice = self._choice(translation, entry, _rank_cost(rank) + _HOMONYM * number)
                found.setdefault((choice.words, choice.tags), choice)
        for entry in entries:
            plain = [t for t in entry.translations if not t.conditions and entry.layer == "learned"]
            for rank, translation in enumerate(plain):
                cost = _rank_cost(rank) + _LEARNED_ONLY * bool(written)
                choice = self._choice(translation, entry, cost)
                same = [key for key in found if key[0] == choice.words]
                for key in same:
                    found[key] = found[key]._replace(features=choice.features)
                if not same:
                    new = (*choice.features, ("learned_new", 1.0))
                    found[choice.words, choice.tags] = choice._replace(features=new)
        ranked = sorted(found.values(), key=lambda choice: choice.cost)
        # What the parallel text supports keeps its place when the list is cut.
        kept = sorted(ranked[1:], key=lambda choice: not choice.features)[: _MOST_CHOICES - 1]
        return tuple(choice for choice in ranked if choice is ranked[0] or choice in kept)

    def _choice(self, translation: Translation, entry: Entry, cost: float) -> Choice:
        choice = self._describer.choice(translation.words, translation.tags, entry.word_class)
        features: tuple[tuple[str, float], ...] = ()
        for tag in translation.tags:
            name, _, value = tag.partition("=")
            if name == "cost":
                cost = float(value)
            elif name == "p":
                features = (("learned", math.log(max(float(value), _UNSEEN) / _UNSEEN)),)
        return choice._replace(cost=cost, origin=translation.origin, features=features)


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
        f"Da/{tag}" for tag in first if tag[-1] == "'" or tag in (SILENT, "asis", "Governs/Obj")
    }
    tags |= {f"own:{tag}" for tag in first if "=" in tag[1:]}
    tags |= {f"Can/{tag}" for choice in choices for tag in choice.tags & CLASSES}
    return frozenset(tags)
