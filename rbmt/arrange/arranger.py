"""Realising a tree from its root down: every node becomes a phrase with its alternatives.

A phrase starts as one draft for each group of translations. Shape rules branch the drafts, place
rules give each member a field, finish rules add what the filled fields call for, and a schema
puts the fields in order.
"""

from functools import lru_cache
from operator import itemgetter
from pathlib import Path

from rbmt.arrange.drafts import Draft, Groups, Member, Site, grouped, joined
from rbmt.arrange.grammar import Grammar
from rbmt.arrange.heads import Heads
from rbmt.arrange.phrases import FREE, Phrase, Price, price
from rbmt.arrange.placing import Placer
from rbmt.arrange.shaping import Shaper
from rbmt.arrange.wording import Wording
from rbmt.conditions import affected
from rbmt.generate.danish import Danish
from rbmt.generate.inflection import Inflector
from rbmt.lattice import NO_NODE
from rbmt.rules import Tags
from rbmt.transfer.choices import CLASSES, SILENT, Describer
from rbmt.tree import ROOT, Choice, Tree

# An affix that is translated as one of these leaves its stem to head the phrase.
_MODIFIERS = frozenset({SILENT, "adv", "adj", "det", "conj"})
# Within a field, inserted words come first, then the head's own, then the members.
_INSERTED, _OWN, _UNMIRRORED = -2, -1, 100_000
# Real sentences stay far below these limits. The first is within Python's limit on recursion, and
# the second keeps the time linear where every affix of a long word multiplies the ways to go on.
_DEEPEST = 100
_MOST_PHRASES = 80


class Arranger:
    def __init__(self, grammars: Path, danish: Danish, describer: Describer) -> None:
        self.grammar = Grammar(grammars)
        self.describer = describer
        self.heads = Heads(danish, describer, self.grammar.vocabulary)
        self.inflector = Inflector(danish)
        self.shape = Shaper(self.grammar.shape, self.heads)
        self.finish = Shaper(self.grammar.finish, self.heads)

    def arrange(self, tree: Tree) -> Phrase:
        sentence = _Sentence(self, tree)
        root = sentence.members[tree.root]
        whole = sentence.realise(root, Site(root.node, NO_NODE, "root"))
        # The two refer to each other. Parted, they are freed at once, without the collector.
        del sentence.placer
        return whole or sentence.wording.glossed(root)


class _Sentence:
    def __init__(self, arranger: Arranger, tree: Tree) -> None:
        self.arranger, self.grammar, self.tree = arranger, arranger.grammar, tree
        self.members = [Member(index, node.tags) for index, node in enumerate(tree.nodes)]
        self.places = [(node.word, index) for index, node in enumerate(tree.nodes)]
        self.wording = Wording(tree, self.grammar, arranger.inflector)
        self.placer = Placer(tree, self.grammar, arranger.heads, self.wording, self.realise)
        self.realised: dict[tuple[Member, Site], Phrase | None] = {}
        self.groups: dict[int, Groups] = {}
        self.depth = 0
        self.phrases = [0] * len(tree.nodes)

    def realise(self, member: Member, site: Site) -> Phrase | None:
        """The member's phrase, or None if it cannot be what its tags demand."""
        key = (member, site)
        if key in self.realised:
            return self.realised[key]
        if self.depth == _DEEPEST:
            return self.wording.glossed(member)
        if self.phrases[member.node] == _MOST_PHRASES and member.choices is None:
            return None
        self.phrases[member.node] += member.choices is None
        self.depth += 1
        node = self.tree.nodes[member.node]
        options = self.options(member, site)
        for index, cost in node.rivals if member.choices is None else ():
            for items, paid in self.options(self.in_place_of(member, index), site):
                options.append(Phrase(items, paid.plus(price("reading", cost))))
        phrase = self.wording.either(options, member) if options else None
        for index, cost in node.others if phrase and member.choices is None else ():
            if phrase and (other := self.realise(self.in_place_of(member, index), site)):
                phrase = self.wording.analyses(phrase, other, cost)
        self.depth -= 1
        self.realised[key] = phrase
        return phrase

    def in_place_of(self, member: Member, index: int) -> Member:
        """Another node, with what the head has asked of the member."""
        own = self.tree.nodes[member.node].tags
        tags = (self.members[index].tags | (member.tags - own)) - (own - member.tags)
        return member._replace(node=index, tags=tags)

    def options(self, member: Member, site: Site) -> list[Phrase]:
        node = self.tree.nodes[member.node]
        members: tuple[Member, ...] = ()
        if member.choices is None and (node.dependents or member.adopted):
            # The stem is placed last, so that it can adopt others.
            listed = (*(self.members[index] for index in node.dependents), *member.adopted)
            members = tuple(
                sorted(listed, key=lambda m: (m.node == node.stem, self.places[m.node]))
            )
        drafts, options = [], []
        for tags, choices in self.translations(member):
            own = _affected(members, choices[0])
            if node.stem is not None and member.choices is None and not _MODIFIERS.isdisjoint(tags):
                options += self.handed_down(member, own, choices, site)
            else:
                tags = _marked(member.tags | tags, tags)
                drafts.append(Draft(tags, choices, own, FREE, choices[0].cost))
        if not drafts:
            return options
        head = self.tree.nodes[self.tree.top(member.node)].head
        above = frozenset[str]() if head == ROOT else self.tree.nodes[head].tags
        drafts = self.arranger.shape.applied(drafts, above)
        if members:
            drafts = self.placer.placed([draft.with_governed() for draft in drafts], site)
        drafts = self.arranger.finish.applied(drafts, above)
        return options + [phrase for d in drafts if (phrase := self.ordered(d, member, site))]

    def translations(self, member: Member) -> Groups:
        """The node's translations, unless a group has overridden or silenced it."""
        node, tested = self.tree.nodes[member.node], self.grammar.vocabulary
        choices = member.choices or node.choices
        passed_on = node.stem is not None and not member.choices
        if "Affected" in member.tags and not (passed_on and _MODIFIERS & choices[0].tags):
            for tag in sorted(tag for tag in member.tags if tag.startswith(("!=", "!drop"))):
                words = tuple(tag[2:].split()) if tag[1] == "=" else ()
                new = self.arranger.describer.choice(words, tuple(choices[0].tags & CLASSES), "N")
                return grouped([new._replace(origin=choices[0].origin)], tested)
        if member.choices:
            return [(choices[0].tags, choices)]
        if member.node not in self.groups:
            self.groups[member.node] = grouped(choices, tested)
        return self.groups[member.node]

    def handed_down(
        self, member: Member, members: tuple[Member, ...], choices: tuple[Choice, ...], site: Site
    ) -> list[Phrase]:
        """Let the stem head the phrase, with the affix's ending, place and dependents."""
        node, first = self.tree.nodes[member.node], choices[0]
        adopted, stem = members[:-1], members[-1]
        tags = _marked((stem.tags - {"Stem"}) | (member.tags - node.own), first.tags)
        paid = Price(first.cost, (("lexical", -first.cost), *first.features), (first.origin,))
        if first.words:
            own = {"Infix", "Leaf", f'"{node.form}"', *(f"Da/{t}" for t in first.tags & CLASSES)}
            adopted, paid = (*adopted, Member(member.node, first.tags | own, choices)), FREE
        inner = self.realise(Member(stem.node, tags, None, adopted), site)
        return [] if inner is None else [Phrase(inner.items, inner.price.plus(paid))]

    def ordered(self, draft: Draft, member: Member, site: Site) -> Phrase | None:
        nodes, node = self.tree.nodes, self.tree.nodes[member.node]
        schema = self.grammar.schema(draft.tags)
        fields = schema.fields
        # Whatever a schema does not provide for follows the head's own words.
        default = fields.get("rest", len(fields)) + 0.5
        slots: list[tuple[tuple[float, int], Phrase]] = []
        lent = ""
        for dependent, option, phrase in draft.placed:
            final = phrase
            if final is None or option.shared:
                final = self.placer.introduced(dependent, option, draft, site)
            if final is None:
                return None
            word = nodes[dependent.node].word
            mirrored = option.field in self.grammar.mirrored and word <= node.word
            order = node.word - word if mirrored else _UNMIRRORED + word
            position = fields.get(option.field, default)
            if "Outside" in dependent.tags:
                position = schema.outside(position)
            slots.append(((position, order), final))
            lent = lent or option.outcomes[0].effects.get("lend", "")
        for field, own in self.wording.own(draft, node, site, lent):
            slots.append(((fields.get(field, default), _OWN), own))
        for insertion in draft.inserted:
            words = self.wording.inserted(insertion, draft.tags, node, site)
            slots.append(((fields.get(insertion.field, default), _INSERTED), words))
        slots.sort(key=itemgetter(0))
        return joined([phrase for _, phrase in slots], draft.price)


@lru_cache(maxsize=2_000)
def _marks(translation: Tags) -> tuple[str, ...]:
    return tuple(sorted(tag for tag in translation if tag[0] in "+-"))


def _marked(tags: Tags, translation: Tags) -> Tags:
    """A phrase's tags after its translation has set and cleared some."""
    for effect in _marks(translation):
        tags = affected(tags, effect)
    return tags


def _affected(members: tuple[Member, ...], choice: Choice) -> tuple[Member, ...]:
    for target, effect in choice.effects:
        members = tuple(
            m._replace(tags=affected(m.tags, effect)) if m.node == target else m for m in members
        )
    return members
