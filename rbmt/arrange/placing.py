"""Applying the rules that give each member of a phrase its field, and the words around it."""

from collections.abc import Callable

from rbmt.arrange.drafts import Draft, Member, Placed, Site, best, joined
from rbmt.arrange.grammar import COMPOUND, LAST_RESORT, NOWHERE, STEM, Grammar, Option
from rbmt.arrange.heads import Heads
from rbmt.arrange.phrases import Phrase
from rbmt.arrange.wording import Wording
from rbmt.lattice import NO_NODE
from rbmt.rules import Outcome, Tags
from rbmt.transfer.choices import SILENT
from rbmt.tree import Tree

Realise = Callable[[Member, Site], Phrase | None]


class Placer:
    def __init__(
        self, tree: Tree, grammar: Grammar, heads: Heads, wording: Wording, realise: Realise
    ) -> None:
        self._tree, self._grammar, self._heads = tree, grammar, heads
        self._wording, self._realise = wording, realise
        self._introduced: dict[tuple[object, ...], Phrase | None] = {}
        self._candidates: dict[Tags, list[int]] = {}

    def placed(self, drafts: list[Draft], site: Site) -> list[Draft]:
        while any(draft.members for draft in drafts):
            longer = []
            for draft in drafts:
                longer += self._place_next(draft, site)
            drafts = best(longer)
        return drafts

    def _place_next(self, draft: Draft, site: Site) -> list[Draft]:
        if not draft.members:
            return [draft]
        member, others = draft.members[0], draft.members[1:]

        def related(relation: str) -> list[Tags]:
            if relation == "H":
                return [draft.tags]
            if relation == "B":
                return [m.tags for m in (*others, *(placed.member for placed in draft.placed))]
            below = [] if member.choices else self._tree.outside(member.node)
            return [self._tree.nodes[index].tags for index in below]

        rules = self._grammar.place
        if member.tags not in self._candidates:
            self._candidates[member.tags] = list(rules.candidates(member.tags))
        for number in self._candidates[member.tags]:
            if rules.rules[number].holds(related):
                options = self._grammar.options[number]
                found = []
                for option in options:
                    found += self._put(draft, member, option, site)
                if found or not options:
                    return found
        return self._put(draft, member, LAST_RESORT, site)

    def _put(self, draft: Draft, member: Member, option: Option, site: Site) -> list[Draft]:
        others = draft.members[1:]
        if option.field == STEM:
            if not others or "Stem" not in others[-1].tags:
                return []
            member = member._replace(tags=option.outcomes[0].applied(member.tags))
            stem = others[-1]._replace(adopted=(*others[-1].adopted, member))
            paid = draft.price.plus(option.prices[0])
            return [draft._replace(members=(*others[:-1], stem), price=paid)]
        if option.field == COMPOUND:
            return self._compounded(draft._replace(members=others), member, option)
        phrase = self.introduced(member, option, draft, site)
        if phrase is None:
            return []
        tags, choices, _, paid, estimate, placed, *rest = draft
        placed = (*placed, Placed(member, option, phrase))
        new = (tags | option.filled, choices, others, paid, estimate + phrase.cost, placed, *rest)
        return [Draft._make(new)]

    def _compounded(self, draft: Draft, member: Member, option: Option) -> list[Draft]:
        chain = [self._tree.nodes[index] for index in self._tree.chain(member.node)]
        plain = all(SILENT in node.choices[0].tags for node in chain[:-1])
        if not plain or "n" not in draft.tags or member.adopted or self._tree.outside(member.node):
            return []
        firsts = self._heads.first_parts(chain[-1].choices)
        covers = draft.covers + chain[-1].covers
        return [
            new._replace(price=draft.price.plus(paid), covers=covers)
            for outcome, paid in zip(option.outcomes, option.prices, strict=True)
            for new in self._heads.compounded(draft, firsts, "Novel" not in outcome.added)
        ]

    def introduced(self, member: Member, option: Option, head: Draft, site: Site) -> Phrase | None:
        """A member's phrase, with the words that the rule puts around it."""
        shared = head.tags & option.shared
        key = (member, option, site, shared, head.governed if option.governable else None)
        if key in self._introduced:
            return self._introduced[key]
        phrases = []
        for outcome, paid in zip(option.outcomes, option.prices, strict=True):
            if parts := self._parts(member, option, outcome, shared, head.governed, site):
                phrases.append(joined(parts, paid))
        either = self._introduced[key] = self._wording.either(phrases, member) if phrases else None
        return either

    def _parts(
        self,
        member: Member,
        option: Option,
        outcome: Outcome,
        shared: Tags,
        governed: Tags,
        site: Site,
    ) -> list[Phrase]:
        wording, node, origin = self._wording, self._tree.nodes[member.node], option.origin
        effects = outcome.effects
        if option.field == NOWHERE:
            return [wording.silenced(member)]
        if "lend" not in effects:
            relation = effects.get("rel") or self._grammar.relations[option.field]
            # An affix that only modifies has left its place in the tree to its stem.
            site = Site(NO_NODE if member.choices else member.node, site.node, relation)
        tags = outcome.applied(member.tags)
        if shared:
            tags |= shared.intersection(effects.get("share", "").split(","))
        inner = self._realise(Member(member.node, tags, member.choices, member.adopted), site)
        if inner is None and option is not LAST_RESORT:
            return []
        parts = [inner or wording.glossed(member)]
        for tag in sorted(member.tags - node.own) if "Affected" in tags else ():
            if tag.startswith("!add "):
                text = tag[5:].replace(" ", "_")
                parts.insert(0, wording.listed(text, node, site.node, "det", origin))
        if "prep" in effects and "!drop" not in tags:
            parts.insert(0, wording.preposition(effects["prep"], governed, member, origin))
        if "before" in effects:
            parts.insert(0, wording.listed(effects["before"], node, site.node, "mark", origin))
        if "after" in effects:
            parts.append(wording.listed(effects["after"], node, site.node, "mark", origin))
        return parts
