"""Applying the rules that speak of a phrase as a whole, before and after its members are placed."""

from functools import lru_cache
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from rbmt.arrange.drafts import BEAM, MARGIN, Draft, Inserted, Member, Placed, best
from rbmt.arrange.heads import REWRITES, Heads
from rbmt.arrange.phrases import FREE, Price, price
from rbmt.conditions import Condition, Pattern, affected
from rbmt.rules import Outcome, Rule, Rules, Tags


class _Plan(NamedTuple):
    """What a run of rules does to a draft. Drafts that the rules see alike share their plans."""

    tags: Tags
    members: tuple[Tags, ...]
    price: Price = FREE
    added: Tags = frozenset()
    removed: Tags = frozenset()
    inserted: tuple[Inserted, ...] = ()
    auxiliaries: tuple[tuple[str, str, str], ...] = ()
    rest: str = ""
    changes: tuple[Condition, ...] = ()
    rewrite: tuple[str, str] | None = None
    """A change of the head word. It ends the plan, since the rules must see the new word."""
    position: int = 0


class Shaper:
    def __init__(self, rules: Rules, heads: Heads) -> None:
        self._rules, self._heads = rules, heads
        self._of_members, self._of_head = rules.tested("D"), rules.tested("H")
        self._plans = lru_cache(maxsize=20_000)(self._plan)

    def applied(self, drafts: list[Draft], head: Tags) -> list[Draft]:
        """The cheapest results of taking each draft through the rules, in their order."""
        head &= self._of_head
        done = [new for draft in drafts for new in self._through(draft, head, 0)]
        return best(done)

    def _through(self, draft: Draft, head: Tags, position: int) -> list[Draft]:
        members = [*draft.members, *(placed.member for placed in draft.placed)]
        seen = frozenset([member.tags & self._of_members for member in members])
        done = []
        for plan in self._plans(draft.tags & self._rules.vocabulary, seen, head, position):
            new = _followed(plan, draft) if plan.price is not FREE else draft
            if plan.rewrite is None:
                done.append(new)
            else:
                for rewritten in self._heads.rewritten(new, *plan.rewrite):
                    done += self._through(rewritten, head, plan.position)
        return done

    def _plan(
        self, tags: Tags, members: frozenset[Tags], head: Tags, position: int
    ) -> tuple[_Plan, ...]:
        order = count()
        pending = [(0.0, 0, _Plan(tags, tuple(members), position=position))]
        done: list[_Plan] = []
        limit = float("inf")
        while pending and len(done) < BEAM and pending[0][0] <= limit:
            plan = heappop(pending)[2]
            number = None if plan.rewrite else self._next(plan, head)
            if number is None:
                done.append(plan)
                # A rewrite may yet fail, so it sets no standard for the rest.
                limit = limit if plan.rewrite else min(limit, plan.price.cost + MARGIN)
                continue
            rule = self._rules.rules[number]
            for outcome in rule.outcomes:
                if "fail" not in outcome.effects:
                    new = _extended(plan, rule, outcome, number + 1)
                    heappush(pending, (new.price.cost, next(order), new))
        return tuple(done)

    def _next(self, plan: _Plan, head: Tags) -> int | None:
        related = {"D": plan.members, "H": (head,)}
        for number in self._rules.candidates(plan.tags):
            if number >= plan.position and self._rules.rules[number].holds(related.__getitem__):
                return number
        return None


def _extended(plan: _Plan, rule: Rule, outcome: Outcome, position: int) -> _Plan:
    added, inserted, auxiliaries = outcome.added, plan.inserted, plan.auxiliaries
    rest, rewrite = plan.rest, None
    for name, value in outcome.effects.items():
        if name == "aux":
            for verb in value.split():
                lemma, _, form = verb.partition(":")
                auxiliaries = ((lemma, form or "inf", rule.origin), *auxiliaries)
            added |= {"Has/aux"}
        elif name == "rest":
            rest = value
        elif name in REWRITES:
            rewrite = (name, value)
        else:
            inserted = (*inserted, Inserted(name, value, rule.origin))
            added |= {f"Has/{name}"}
    changes = tuple(condition for condition in rule.context if condition.effects)
    members = plan.members
    for change in changes:
        members = tuple(_changed(tags, change.pattern, change.effects) for tags in members)
    return _Plan(
        (plan.tags - outcome.removed) | added,
        members,
        plan.price.plus(price(outcome.kind, outcome.cost, rule.origin)),
        (plan.added - outcome.removed) | added,
        plan.removed | outcome.removed,
        inserted,
        auxiliaries,
        rest,
        plan.changes + changes,
        rewrite,
        position,
    )


def _followed(plan: _Plan, draft: Draft) -> Draft:
    members, placed = draft.members, draft.placed
    for change in plan.changes:
        members = tuple(_member(member, change) for member in members)
        placed = tuple(
            Placed(_member(p.member, change), p.option, None)
            if change.pattern.matches(p.member.tags)
            else p
            for p in placed
        )
    return Draft(
        (draft.tags - plan.removed if plan.removed else draft.tags) | plan.added,
        draft.choices,
        members,
        draft.price.plus(plan.price),
        draft.estimate,
        placed,
        draft.inserted + plan.inserted,
        plan.auxiliaries + draft.auxiliaries,
        plan.rest or draft.rest,
        draft.covers,
        draft.governed,
    )


def _member(member: Member, change: Condition) -> Member:
    return member._replace(tags=_changed(member.tags, change.pattern, change.effects))


def _changed(tags: Tags, pattern: Pattern, effects: tuple[str, ...]) -> Tags:
    for effect in effects if pattern.matches(tags) else ():
        tags = affected(tags, effect)
    return tags
