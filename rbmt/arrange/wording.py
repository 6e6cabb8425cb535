"""The words that a draft says itself: its head, its auxiliaries and its insertions."""

import re
from functools import lru_cache

from rbmt.arrange.drafts import Draft, Inserted, Member, Site
from rbmt.arrange.grammar import Grammar
from rbmt.arrange.phrases import FREE, NO_OWNER, Item, Phrase, Price, Saying, Workbench, price
from rbmt.generate.inflection import TESTED, Inflector, verb_form
from rbmt.lattice import NO_NODE
from rbmt.lexicon.text import SILENT
from rbmt.rules import Tags
from rbmt.tree import Node, Tree

_NEXT_BEST = 0.3
_OVERRULED = 1.2
_GLOSSED = 2.0
_VERB = frozenset({"v"})
_AGREEMENT = frozenset({"Neuter", "Plur"})
_SEEN = TESTED | {"Fin", "Mark", "Soft", "Past", "Imper", "Inf", "Part", "PresPart"}

Slot = tuple[str, Phrase]


class Wording:
    def __init__(self, tree: Tree, grammar: Grammar, inflector: Inflector) -> None:
        self._tree, self._grammar, self._inflector = tree, grammar, inflector
        self._bench = Workbench()
        self._listed: dict[tuple[object, ...], Phrase] = {}
        self._own: dict[tuple[object, ...], list[Slot]] = {}

    def either(self, options: list[Phrase], member: Member) -> Phrase:
        return self._bench.either(options, self._tree.nodes[member.node].word)

    def analyses(self, best: Phrase, other: Phrase, cost: float) -> Phrase:
        """Either analysis. The parser ranks them, whatever the rules' costs are inside each."""
        level = price("structure", best.cost - other.cost).plus(price("analysis", cost))
        return self._bench.either([best, Phrase(other.items, other.price.plus(level))], NO_OWNER)

    def own(self, draft: Draft, node: Node, site: Site, lent: str) -> list[Slot]:
        """The fields of the head and its auxiliaries. A head that lends its site is its `lent`."""
        tags = draft.tags & _SEEN
        said = (draft.choices, tags, draft.auxiliaries, draft.rest, draft.covers)
        key = (said, node.span, site, lent)
        if (slots := self._own.get(key)) is None:
            slots = self._own[key] = self._slots(draft, tags, node, site, lent)
        return slots

    def _slots(self, draft: Draft, tags: Tags, node: Node, site: Site, lent: str) -> list[Slot]:
        slots, form = [], verb_form(tags)
        field = "finite" if "Fin" in tags else "verbs"
        for lemma, governed, origin in draft.auxiliaries:
            words = self._inflector.words((lemma,), _VERB, form)
            said = Saying(words, node.word, node.span, origin, lemma, NO_NODE, site.node, "aux")
            slots.append((field, self._phrase(said)))
            field, form = "verbs", governed
        verbal = not tags.isdisjoint(("v", "aux"))
        place = Site(NO_NODE, site.node, lent) if lent else site
        if "Mark" in tags:
            place = Site(NO_NODE, site.head, "punct")
        options = []
        covers, soft = node.covers + draft.covers, "Soft" in tags
        for choice in draft.choices:
            words = choice.words[: choice.head + 1]
            words = words and self._inflector.words(words, tags, form if verbal else "")
            said = Saying(
                words, node.word, node.span, choice.origin, choice.lemma, *place, covers, soft
            )
            options.append(self._phrase(said, _price(choice.cost, choice.features)))
        slots.append((field if verbal else "head", self._bench.either(options, node.word)))
        first = draft.choices[0]
        rest = first.words[first.head + 1 :]
        if not rest:
            return slots
        # Each field but the last takes one word.
        *single, last = draft.rest.split(",")
        for field, words in (*zip(single, zip(rest), strict=False), (last, rest[len(single) :])):
            slots.append((field, self._phrase(Saying(words, node.word, node.span, first.origin))))
        return slots

    def inserted(self, insertion: Inserted, tags: Tags, node: Node, site: Site) -> Phrase:
        """`^Obj_` stands for the preposition that the head governs under that key, if any."""
        field, text, origin = insertion
        for key in re.findall(r"\^(\w+?)_", text) if "^" in text else ():
            governed = [tag.partition("=")[2] for tag in tags if tag.startswith(f"{key}=")]
            text = text.replace(f"^{key}", min(governed, default=SILENT).split("/")[0])
        agreement = tags & _AGREEMENT if "~" in text else frozenset()
        return self.listed(text, node, site.node, self._grammar.relations[field], origin, agreement)

    def preposition(self, text: str, head: Tags, member: Member, origin: str) -> Phrase:
        """`KEY,KEY:default`: what the head governs under a key goes before the default."""
        node = self._tree.nodes[member.node]
        keys, _, default = text.rpartition(":")
        governed = []
        if "Affected" in member.tags:
            governed = [t[6:].replace(" ", "_") for t in member.tags if t.startswith("!prep=")]
        for key in keys.split(",") if keys else ():
            source, key = (node.own, f"own:{key}=") if key.islower() else (head, f"{key}=")
            governed = governed or [tag[len(key) :] for tag in source if tag.startswith(key)]
        first = min(governed, default=default)
        options = [self.listed(first, node, member.node, "case", origin)]
        others = [p for p in default.split("/")[:2] if p not in (*first.split("/"), SILENT)]
        if others and not (governed and "preps=only" in head) and first != SILENT:
            items, paid = self.listed("/".join(others), node, member.node, "case", origin)
            options.append(Phrase(items, paid.plus(price("preposition", _OVERRULED))))
        return self._bench.either(options, node.word)

    def listed(
        self, text: str, node: Node, head: int, relation: str, origin: str, tags: Tags = frozenset()
    ) -> Phrase:
        """Alternatives such as `for_at/~sin/∅`: `_` joins words, and `~` makes one agree."""
        key = (text, tags, node.span, head, relation, origin)
        if key not in self._listed:
            options = []
            for rank, alternative in enumerate(text.split("/")):
                words = tuple(
                    self._inflector.agreeing(word[1:], tags) if word[0] == "~" else word
                    for word in alternative.split("_")
                    if word not in (SILENT, "")
                )
                paid = price("preposition" if relation == "case" else "lexical", _NEXT_BEST * rank)
                items: tuple[Item, ...] = ()
                if words[:1] == (",",):
                    comma = Saying(
                        (",",), node.word, node.span, origin, ",", NO_NODE, head, "punct"
                    )
                    items, words = (self._bench.say(comma._replace(soft=True)),), words[1:]
                lemma = alternative.lstrip(",_").replace("~", "").replace("_", " ")
                said = Saying(words, node.word, node.span, origin, lemma, NO_NODE, head, relation)
                items += self._phrase(said).items
                options.append(Phrase(items, paid if rank else FREE))
            self._listed[key] = self._bench.either(options, node.word)
        return self._listed[key]

    def silenced(self, member: Member) -> Phrase:
        node = self._tree.nodes[member.node]
        covers = tuple(token for i in self._below(member) for token in self._tree.nodes[i].covers)
        return self._phrase(Saying((), node.word, node.span, "", covers=covers))

    def glossed(self, member: Member) -> Phrase:
        """Where no rule can realise a treelet: its words in their dictionary form and order."""
        items = []
        for node in map(self._tree.nodes.__getitem__, sorted(self._below(member))):
            words, origin = node.choices[0].words, node.choices[0].origin
            relation = "punct" if "Mark" in node.tags else ""
            said = Saying(
                words, node.word, node.span, origin, relation=relation, covers=node.covers
            )
            items.append(self._bench.say(said))
        return Phrase(tuple(items), price("structure", _GLOSSED * len(items)))

    def _below(self, member: Member) -> list[int]:
        found = [member.node]
        for index in found if member.choices is None else ():
            found += self._tree.nodes[index].dependents
        return found + [index for other in member.adopted for index in self._below(other)]

    def _phrase(self, said: Saying, paid: Price = FREE) -> Phrase:
        return Phrase((self._bench.say(said),) if said.words or said.covers else (), paid)


@lru_cache(maxsize=2_000)
def _price(cost: float, features: tuple[tuple[str, float], ...]) -> Price:
    """The price of a choice."""
    features = price("lexical", cost).features + features
    return Price(cost, features) if features else FREE
