"""The words that a draft says itself: its head, its auxiliaries and its insertions."""

import re
from collections.abc import Iterator

from rbmt.arrange.drafts import Draft, Member, Site
from rbmt.arrange.grammar import Grammar
from rbmt.arrange.phrases import Phrase, Price, Saying, Workbench, price
from rbmt.generate.inflection import Inflector, verb_form
from rbmt.lattice import NO_NODE
from rbmt.lexicon.text import SILENT
from rbmt.rules import Tags
from rbmt.tree import Node

_NEXT_BEST = 0.3
_OVERRULED = 1.2
_VERB = frozenset({"v"})

Slot = tuple[str, Phrase]


class Wording:
    def __init__(self, bench: Workbench, grammar: Grammar, inflector: Inflector) -> None:
        self._bench, self._grammar, self._inflector = bench, grammar, inflector
        self._listed: dict[tuple[object, ...], Phrase] = {}

    def slots(self, draft: Draft, node: Node, site: Site, lent: str) -> Iterator[Slot]:
        """Each field that the draft fills. A head that has lent its site is a `lent` to it."""
        tags, form = draft.tags, verb_form(draft.tags)
        field = "finite" if "Fin" in tags else "verbs"
        for lemma, governed, origin in draft.auxiliaries:
            words = self._inflector.words((lemma,), _VERB, form)
            said = Saying(words, node.word, node.span, origin, lemma, NO_NODE, site.node, "aux")
            yield field, Phrase((self._bench.say(said),))
            field, form = "verbs", governed
        verbal = not tags.isdisjoint(("v", "aux"))
        place = Site(NO_NODE, site.node, lent) if lent else site
        if "Mark" in tags:
            place = Site(NO_NODE, site.head, "punct")
        options = []
        for choice in draft.choices:
            words = choice.words[: choice.head + 1]
            words = words and self._inflector.words(words, tags, form if verbal else "")
            said = Saying(
                words, node.word, node.span, choice.origin, choice.lemma, *place,
                node.covers + draft.covers, "Soft" in tags,
            )  # fmt: skip
            features = (
                (("lexical", -choice.cost), *choice.features) if choice.cost else choice.features
            )
            items = (self._bench.say(said),) if words or said.covers else ()
            options.append(Phrase(items, Price(choice.cost, features)))
        yield field if verbal else "head", self._bench.either(options, node.word)
        first = draft.choices[0]
        if rest := first.words[first.head + 1 :]:
            said = Saying(rest, node.word, node.span, first.origin)
            yield draft.rest, Phrase((self._bench.say(said),))

    def inserted(self, draft: Draft, node: Node, site: Site) -> Iterator[Slot]:
        for field, text, origin in draft.inserted:
            relation = self._grammar.relations[field]
            for key in re.findall(r"\^(\w+?)_", text):
                governed = [
                    tag.partition("=")[2] for tag in draft.tags if tag.startswith(f"{key}=")
                ]
                text = text.replace(f"^{key}", min(governed, default=SILENT).split("/")[0])
            yield field, self.listed(text, draft.tags, node, site.node, relation, origin)

    def preposition(self, text: str, head: Tags, member: Member, node: Node, origin: str) -> Phrase:
        """`KEY,KEY:default`: what the head governs under one of the keys goes before the default."""
        keys, _, default = text.rpartition(":")
        governed = [tag[6:].replace(" ", "_") for tag in member.tags if tag.startswith("!prep=")]
        for key in keys.split(",") if keys and not governed else ():
            source, key = (member.tags, f"own:{key}=") if key.islower() else (head, f"{key}=")
            governed = governed or [tag[len(key) :] for tag in source if tag.startswith(key)]
        if not governed:
            return self.listed(default, head, node, member.node, "case", origin)
        first = min(governed)
        options = [self.listed(first, head, node, member.node, "case", origin)]
        others = [p for p in default.split("/")[:2] if p not in (*first.split("/"), SILENT)]
        if others and first != SILENT:
            items, paid = self.listed("/".join(others), head, node, member.node, "case", origin)
            options.append(Phrase(items, paid.plus(price("preposition", _OVERRULED))))
        return self._bench.either(options, node.word)

    def listed(
        self, text: str, tags: Tags, node: Node, head: int, relation: str, origin: str
    ) -> Phrase:
        """Alternatives such as `for_at/~sin/∅`: `_` joins words, and `~` makes one agree."""
        agreement = ("Neuter" in tags, "Plur" in tags) if "~" in text else ()
        key = (text, agreement, node.span, head, relation, origin)
        if key not in self._listed:
            options = []
            for rank, alternative in enumerate(text.split("/")):
                words = tuple(
                    form
                    for word in alternative.split("_")
                    for form in (
                        self._inflector.agreeing(word[1:], tags) if word[0] == "~" else [word]
                    )
                    if form != SILENT
                )
                mark = words == (",",)
                lemma = alternative.replace("~", "").replace("_", " ")
                said = Saying(
                    words, node.word, node.span, origin, lemma, NO_NODE, head,
                    "punct" if mark else relation, (), mark,
                )  # fmt: skip
                paid = price("preposition" if relation == "case" else "lexical", _NEXT_BEST * rank)
                options.append(Phrase((self._bench.say(said),) if words else (), paid))
            self._listed[key] = self._bench.either(options, node.word)
        return self._listed[key]
