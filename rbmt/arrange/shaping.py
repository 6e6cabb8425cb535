"""Applying the rules that speak of a phrase as a whole, before and after its members are placed."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count

from rbmt.arrange.drafts import Draft, Inserted, Member, affected
from rbmt.arrange.heads import Heads
from rbmt.arrange.phrases import price
from rbmt.rules import Outcome, Rule, Rules, Tags
from rbmt.tree import Tree


class Shaper:
    def __init__(self, tree: Tree, heads: Heads) -> None:
        self._tree, self._heads = tree, heads

    def shaped(
        self, drafts: list[Draft], rules: Rules, above: list[Tags], most: int
    ) -> list[Draft]:
        """The `most` cheapest results of taking each draft through the rules, in their order."""
        order = count()
        pending = sorted((d.price.cost + d.estimate, next(order), 0, d) for d in drafts)
        done: list[Draft] = []
        while pending and len(done) < most:
            _, _, position, draft = heappop(pending)
            for number in rules.candidates(draft.tags):
                if number < position:
                    continue
                rule = rules.rules[number]
                if rule.context:
                    if not self._holds(rule, draft, above):
                        continue
                    draft = _with_effects(rule, draft)
                for outcome in rule.outcomes:
                    for new in self._applied(outcome, rule, draft):
                        cost = new.price.cost + new.estimate
                        heappush(pending, (cost, -next(order), number + 1, new))
                break
            else:
                done.append(draft)
        return done

    def _holds(self, rule: Rule, draft: Draft, above: list[Tags]) -> bool:
        for condition in rule.context:
            if condition.optional:
                continue
            if condition.relation == "D":
                related = [member.tags for member in draft.members]
                related += [placed.member.tags for placed in draft.placed]
            elif condition.relation == "GD":
                members = (*draft.members, *(placed.member for placed in draft.placed))
                nodes = self._tree.nodes
                related = [nodes[i].tags for m in members for i in self._tree.outside(m.node)]
            else:
                related = above
            if any(map(condition.pattern.matches, related)) == condition.negated:
                return False
        return True

    def _applied(self, outcome: Outcome, rule: Rule, draft: Draft) -> Iterator[Draft]:
        tags, inserted, auxiliaries = outcome.applied(draft.tags), draft.inserted, draft.auxiliaries
        rest, rewrites = draft.rest, []
        for name, value in outcome.effects:
            if name == "fail":
                return
            if name == "aux":
                lemma, _, form = value.partition(":")
                auxiliaries = ((lemma, form or "inf", rule.origin), *auxiliaries)
                tags |= {"Has/aux"}
            elif name == "rest":
                rest = value
            elif name in ("derive", "say", "change"):
                rewrites.append((name, value))
            else:
                inserted = (*inserted, Inserted(name, value, rule.origin))
                tags |= {f"Has/{name}"}
        paid = draft.price.plus(price(outcome.kind, outcome.cost, rule.origin))
        drafts = [
            Draft(
                tags, draft.choices, draft.members, paid, draft.estimate, draft.placed, inserted,
                auxiliaries, rest, draft.covers,
            )
        ]  # fmt: skip
        for name, value in rewrites:
            drafts = [new for old in drafts for new in self._heads.rewritten(old, name, value)]
        yield from drafts


def _with_effects(rule: Rule, draft: Draft) -> Draft:
    for condition in rule.context:
        if not condition.effects:
            continue

        def changed(member: Member) -> Member:
            tags = member.tags
            if condition.pattern.matches(tags):  # noqa: B023
                for effect in condition.effects:  # noqa: B023
                    tags = affected(tags, effect)
            return member._replace(tags=tags)

        draft = draft._replace(
            members=tuple(map(changed, draft.members)),
            placed=tuple(p._replace(member=changed(p.member)) for p in draft.placed),
        )
    return draft
