"""Realising a tree from its root down: every node becomes a phrase with its alternatives.

A phrase starts as one draft for each group of translations. Shape rules branch the drafts, place
rules give each member a field, finish rules add what the filled fields call for, and a schema
puts the fields in order.
"""

from collections.abc import Iterator
from pathlib import Path

from rbmt.arrange.drafts import Draft, Member, Placed, Site, affected, best, grouped
from rbmt.arrange.grammar import COMPOUND, NOWHERE, STEM, Grammar
from rbmt.arrange.heads import Heads
from rbmt.arrange.phrases import FREE, Item, Phrase, Price, Saying, Workbench, price
from rbmt.arrange.shaping import Shaper
from rbmt.arrange.wording import Wording
from rbmt.generate.danish import Danish
from rbmt.generate.inflection import Inflector
from rbmt.lattice import NO_NODE
from rbmt.rules import Outcome, Tags
from rbmt.transfer.choices import CLASSES, SILENT, Describer
from rbmt.tree import ROOT, Choice, Tree

_BEAM = 14
# An affix that is translated as one of these leaves its stem to head the phrase.
_MODIFIERS = frozenset({SILENT, "adv", "adj", "det", "conj"})
_LAST_RESORT = Outcome(frozenset(), frozenset(), (("to", "rest"),), cost=3.0)


class Arranger:
    def __init__(self, grammars: Path, danish: Danish, describer: Describer) -> None:
        self.grammar = Grammar(grammars)
        self.describer = describer
        self.heads = Heads(danish, describer, self.grammar.vocabulary)
        self.inflector = Inflector(danish)

    def arrange(self, tree: Tree) -> Phrase:
        return _Sentence(self, tree).whole()


class _Sentence:
    def __init__(self, arranger: Arranger, tree: Tree) -> None:
        self.grammar, self.heads = arranger.grammar, arranger.heads
        self.describer = arranger.describer
        self.tree = tree
        self.bench = Workbench()
        self.shaper = Shaper(tree, self.heads)
        self.wording = Wording(self.bench, self.grammar, arranger.inflector)
        self.realised: dict[tuple[Member, Site], Phrase | None] = {}
        self.introduced: dict[tuple[object, ...], Phrase | None] = {}

    def whole(self) -> Phrase:
        root = self.member(self.tree.root)
        return self.realise(root, Site(root.node, NO_NODE, "root")) or self.glossed(root)

    def member(self, index: int) -> Member:
        tags = self.tree.nodes[index].tags
        for tag in [tag for tag in tags if tag.startswith(("!+", "!-"))]:
            tags = affected(tags, tag[1:])
        return Member(index, tags)

    def realise(self, member: Member, site: Site) -> Phrase | None:
        """The member's phrase, or None if it cannot be what its tags demand."""
        key = (member, site)
        if key not in self.realised:
            node = self.tree.nodes[member.node]
            options = list(self.options(member, site))
            for index, cost in node.rivals if member.choices is None else ():
                tags = (self.member(index).tags | (member.tags - node.tags)) - (
                    node.tags - member.tags
                )
                for items, paid in self.options(member._replace(node=index, tags=tags), site):
                    options.append(Phrase(items, paid.plus(price("reading", cost))))
            self.realised[key] = self.bench.either(options, node.word) if options else None
        return self.realised[key]

    def options(self, member: Member, site: Site) -> Iterator[Phrase]:
        node = self.tree.nodes[member.node]
        members: tuple[Member, ...] = ()
        if member.choices is None:
            members = (*map(self.member, node.dependents), *member.adopted)
        drafts = []
        for tags, choices in grouped(self.choices(member), self.grammar.vocabulary):
            if node.stem is not None and member.choices is None and not _MODIFIERS.isdisjoint(tags):
                yield from self.handed_down(member, members, choices, site)
            else:
                own = _affected(members, choices[0])
                drafts.append(
                    Draft(_marked(member.tags | tags, tags), choices, own, FREE, choices[0].cost)
                )
        if not drafts:
            return
        head = self.tree.nodes[self.tree.top(member.node)].head
        above = [] if head == ROOT else [self.tree.nodes[head].tags]
        drafts = self.shaper.shaped(drafts, self.grammar.shape, above, _BEAM)
        while any(draft.members for draft in drafts):
            drafts = best([new for old in drafts for new in self.place_next(old, site)], _BEAM)
        for draft in self.shaper.shaped(drafts, self.grammar.finish, above, _BEAM):
            if phrase := self.ordered(draft, member, site):
                yield phrase

    def choices(self, member: Member) -> list[Choice]:
        """The node's translations, unless a group has overridden or silenced it."""
        node = self.tree.nodes[member.node]
        choices = list(member.choices or node.choices)
        if node.stem is None or member.choices or _MODIFIERS.isdisjoint(choices[0].tags):
            for tag in sorted(tag for tag in member.tags if tag.startswith(("!=", "!drop"))):
                words = tuple(tag[2:].split()) if tag[1] == "=" else ()
                new = self.describer.choice(words, tuple(choices[0].tags & CLASSES), "N")
                choices = [new._replace(origin=choices[0].origin)]
        return choices

    def handed_down(
        self, member: Member, members: tuple[Member, ...], choices: tuple[Choice, ...], site: Site
    ) -> Iterator[Phrase]:
        """Let the stem head the phrase, with the affix's ending, place and dependents."""
        node, first = self.tree.nodes[member.node], choices[0]
        stem = next(m for m in _affected(members, first) if m.node == node.stem)
        adopted = [m for m in _affected(members, first) if m.node != node.stem]
        tags = _marked((stem.tags - {"Stem"}) | (member.tags - node.own), first.tags)
        paid = Price(first.cost, (("lexical", -first.cost), *first.features), (first.origin,))
        if first.words:
            own = frozenset({"Infix", "Leaf", f'"{node.form}"', *first.tags})
            own |= {f"Da/{tag}" for tag in first.tags & CLASSES}
            adopted.append(Member(member.node, own, choices))
            paid = FREE
        if inner := self.realise(Member(stem.node, tags, None, tuple(adopted)), site):
            yield Phrase(inner.items, inner.price.plus(paid))

    def place_next(self, draft: Draft, site: Site) -> Iterator[Draft]:
        """Give a field to the next member. The stem comes last, so that it can adopt others."""
        if not draft.members:
            yield draft
            return
        member = min(draft.members, key=lambda m: ("Stem" in m.tags, m.node))
        others = tuple(m for m in draft.members if m is not member)
        draft = draft._replace(members=others)

        def related(relation: str) -> list[Tags]:
            if relation == "D":
                below = [] if member.choices else self.tree.outside(member.node)
                return [self.tree.nodes[index].tags for index in below]
            if relation == "B":
                return [m.tags for m in (*others, *(placed.member for placed in draft.placed))]
            return [draft.tags]

        rules = self.grammar.place
        for number in rules.candidates(member.tags):
            rule = rules.rules[number]
            if rule.holds(related):
                fields: dict[str, list[Outcome]] = {}
                for outcome in rule.outcomes:
                    if (field := outcome.value("to")) is None:
                        return
                    fields.setdefault(field, []).append(outcome)
                found = [
                    new
                    for field, outcomes in fields.items()
                    for new in self.put(
                        draft, Placed(member, field, tuple(outcomes), rule.origin), site
                    )
                ]
                if found:
                    yield from found
                    return
        yield from self.put(draft, Placed(member, "rest", (_LAST_RESORT,), ""), site)

    def put(self, draft: Draft, placed: Placed, site: Site) -> Iterator[Draft]:
        member, field, (outcome, *_), origin = placed
        paid = draft.price.plus(price(outcome.kind, outcome.cost, origin))
        if field == STEM:
            if stem := next((m for m in draft.members if "Stem" in m.tags), None):
                member = member._replace(tags=outcome.applied(member.tags))
                parent = stem._replace(adopted=(*stem.adopted, member))
                members = tuple(parent if m is stem else m for m in draft.members)
                yield draft._replace(members=members, price=paid)
        elif field == COMPOUND:
            chain = [self.tree.nodes[index] for index in self.tree.chain(member.node)]
            plain = all(SILENT in node.choices[0].tags for node in chain[:-1])
            if plain and not member.adopted and not self.tree.outside(member.node):
                draft = draft._replace(price=paid, covers=draft.covers + chain[-1].covers)
                firsts = self.heads.first_parts(chain[-1].choices)
                yield from self.heads.compounded(draft, firsts, "Novel" not in outcome.added)
        elif phrase := self.introduce(placed, draft.tags, site):
            yield draft._replace(
                tags=draft.tags | {f"Has/{field}"},
                placed=(*draft.placed, placed),
                estimate=draft.estimate + phrase.cost,
            )

    def introduce(self, placed: Placed, head: Tags, site: Site) -> Phrase | None:
        """A placed member's phrase, with the words that the rule puts around it."""
        seen = frozenset(tag for tag in head if "=" in tag) if "=" in "".join(head) else None
        shared = [head.intersection((o.value("share") or "").split(",")) for o in placed.outcomes]
        key = (placed.member, placed.field, placed.origin, site, seen, *shared)
        if key not in self.introduced:
            options = [
                phrase
                for outcome, tags in zip(placed.outcomes, shared, strict=True)
                if (phrase := self.wrapped(placed, outcome, tags, head, site))
            ]
            owner = self.tree.nodes[placed.member.node].word
            self.introduced[key] = self.bench.either(options, owner) if options else None
        return self.introduced[key]

    def wrapped(
        self, placed: Placed, outcome: Outcome, shared: Tags, head: Tags, site: Site
    ) -> Phrase | None:
        member, field, _, origin = placed
        node = self.tree.nodes[member.node]
        paid = price(outcome.kind, outcome.cost, origin)
        if field == NOWHERE:
            return Phrase(self.silenced(member), paid)
        if outcome.value("lend") is None:
            relation = outcome.value("rel") or self.grammar.relations[field]
            site = Site(member.node, site.node, relation)
        inner = self.realise(member._replace(tags=outcome.applied(member.tags) | shared), site)
        if inner is None and outcome is not _LAST_RESORT:
            return None
        parts = [inner or self.glossed(member)]
        for tag in sorted(tag for tag in member.tags if tag.startswith("!add ")):
            text = tag[5:].replace(" ", "_")
            parts.insert(0, self.wording.listed(text, head, node, site.node, "det", origin))
        if text := outcome.value("prep"):
            parts.insert(0, self.wording.preposition(text, head, member, node, origin))
        if text := outcome.value("before") or "":
            parts.insert(0, self.wording.listed(text, head, node, site.node, "mark", origin))
        if text := outcome.value("after") or "":
            parts.append(self.wording.listed(text, head, node, site.node, "mark", origin))
        return _joined(parts, paid)

    def ordered(self, draft: Draft, member: Member, site: Site) -> Phrase | None:
        node = self.tree.nodes[member.node]
        lent = next(
            (o.value("lend") for p in draft.placed for o in p.outcomes[:1] if o.value("lend")), ""
        )
        slots = [
            (field, -2e9, phrase) for field, phrase in self.wording.inserted(draft, node, site)
        ]
        slots += [
            (field, -1e9, p) for field, p in self.wording.slots(draft, node, site, lent or "")
        ]
        for placed in draft.placed:
            phrase = self.introduce(placed, draft.tags, site)
            if phrase is None:
                return None
            word = self.tree.nodes[placed.member.node].word
            mirrored = placed.field in self.grammar.mirrored and word <= node.word
            slots.append((placed.field, node.word - word if mirrored else 1000 + word, phrase))
        fields = self.grammar.schema(draft.tags).fields
        # Whatever a schema does not provide for follows the head's own words.
        default = fields.get("rest", len(fields)) + 0.5
        slots.sort(key=lambda slot: (fields.get(slot[0], default), slot[1]))
        return _joined([phrase for _, _, phrase in slots], draft.price)

    def below(self, member: Member) -> list[int]:
        found = [member.node]
        for index in found if member.choices is None else ():
            found += self.tree.nodes[index].dependents
        return found + [index for other in member.adopted for index in self.below(other)]

    def silenced(self, member: Member) -> tuple[Item, ...]:
        node = self.tree.nodes[member.node]
        covers = tuple(token for i in self.below(member) for token in self.tree.nodes[i].covers)
        return (
            (self.bench.say(Saying((), node.word, node.span, "", covers=covers)),) if covers else ()
        )

    def glossed(self, member: Member) -> Phrase:
        """Where no rule can realise a treelet: its words in their dictionary form and order."""
        sayings = [
            Saying(choice.words, node.word, node.span, choice.origin, covers=node.covers)
            for index in sorted(self.below(member))
            for node in [self.tree.nodes[index]]
            for choice in node.choices[:1]
        ]
        return Phrase(tuple(map(self.bench.say, sayings)), price("structure", 2.0 * len(sayings)))


def _marked(tags: Tags, translation: Tags) -> Tags:
    """A phrase's tags after its translation has set and cleared some."""
    for effect in sorted(tag for tag in translation if tag[0] in "+-"):
        tags = affected(tags, effect)
    return tags


def _affected(members: tuple[Member, ...], choice: Choice) -> tuple[Member, ...]:
    for target, effect in choice.effects:
        members = tuple(
            m._replace(tags=affected(m.tags, effect)) if m.node == target else m for m in members
        )
    return members


def _joined(phrases: list[Phrase], paid: Price) -> Phrase:
    items: list[Item] = []
    for phrase in phrases:
        items += phrase.items
        paid = paid.plus(phrase.price)
    return Phrase(tuple(items), paid)
