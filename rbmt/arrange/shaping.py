"""Applying the rules that speak of a phrase as a whole, before and after its members are placed."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from heapq import heappop, heappush
from itertools import count

from rbmt.arrange.drafts import BEAM, MARGIN, Draft, Inserted, Member, Placed, best
from rbmt.arrange.heads import REWRITES, Heads
from rbmt.arrange.phrases import FREE, Price, price
from rbmt.conditions import Condition, affected
from rbmt.rules import Outcome, Rule, Rules, Tags


@dataclass(frozen=True, slots=True, eq=False)
class _Plan:
    """What a run of rules does to a draft. Drafts that the rules see alike share their plans."""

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
    """The first rule that has not been tried."""


_NOTHING = _Plan()


class Shaper:
    def __init__(self, rules: Rules, heads: Heads) -> None:
        self._rules, self._heads = rules, heads
        self._of_head = rules.tested("H")
        self._seen = lru_cache(maxsize=200)(rules.tested("D").intersection)
        self._steps = [
            [_step(rule, o, following) for o in rule.outcomes if "fail" not in o.effects]
            for following, rule in enumerate(rules.rules, 1)
        ]
        self._plans = lru_cache(maxsize=6_000)(self._plan)
        self._then = lru_cache(maxsize=6_000)(_then)

    def applied(self, drafts: list[Draft], head: Tags) -> list[Draft]:
        """The cheapest results of taking each draft through the rules, in their order."""
        head &= self._of_head
        done = [new for draft in drafts for new in self._through(draft, head, 0)]
        return best(done)

    def _through(self, draft: Draft, head: Tags, position: int) -> list[Draft]:
        members = [member.tags for member in draft.members]
        members += [placed.member.tags for placed in draft.placed]
        seen = frozenset(map(self._seen, members))
        done = []
        for plan in self._plans(draft.tags & self._rules.vocabulary, seen, head, position):
            new = draft if plan is _NOTHING else _followed(plan, draft)
            if plan.rewrite is None:
                done.append(new)
            else:
                for rewritten in self._heads.rewritten(new, *plan.rewrite):
                    done += self._through(rewritten, head, plan.position)
        return done

    def _plan(
        self, tags: Tags, members: Collection[Tags], head: Tags, position: int
    ) -> tuple[_Plan, ...]:
        order = count(1)
        pending = [(0.0, 0, _NOTHING, tags, members)]
        done: list[_Plan] = []
        limit = float("inf")
        while pending and len(done) < BEAM and pending[0][0] <= limit:
            cost, _, plan, tags, members = heappop(pending)
            start = plan.position or position
            number = None if plan.rewrite else self._next(tags, members, head, start)
            if number is None:
                done.append(plan)
                # A rewrite may yet fail, so it sets no standard for the rest.
                limit = limit if plan.rewrite else min(limit, cost + MARGIN)
                continue
            for step in self._steps[number]:
                new, changed = self._then(plan, step), members
                for change in step.changes:
                    changed = [_changed(member, change) for member in changed]
                after = (tags - step.removed if step.removed else tags) | step.added
                heappush(pending, (new.price.cost, next(order), new, after, changed))
        return tuple(done)

    def _next(self, tags: Tags, members: Collection[Tags], head: Tags, start: int) -> int | None:
        related = {"D": members, "H": (head,)}.__getitem__
        for number in self._rules.candidates(tags, start):
            if self._rules.rules[number].holds(related):
                return number
        return None


def _step(rule: Rule, outcome: Outcome, position: int) -> _Plan:
    """The plan of one outcome by itself."""
    added, rest, rewrite = outcome.added, "", None
    inserted: list[Inserted] = []
    auxiliaries: list[tuple[str, str, str]] = []
    for name, value in outcome.effects.items():
        if name == "aux":
            for verb in value.split():
                lemma, _, form = verb.partition(":")
                auxiliaries.insert(0, (lemma, form or "inf", rule.origin))
            added |= {"Has/aux"}
        elif name == "rest":
            rest = value
        elif name in REWRITES:
            rewrite = (name, value)
        else:
            inserted.append(Inserted(name, value, rule.origin))
            added |= {f"Has/{name}"}
    return _Plan(
        price(outcome.kind, outcome.cost, rule.origin),
        added,
        outcome.removed,
        tuple(inserted),
        tuple(auxiliaries),
        rest,
        tuple(condition for condition in rule.context if condition.effects),
        rewrite,
        position,
    )


def _then(plan: _Plan, step: _Plan) -> _Plan:
    return _Plan(
        plan.price.plus(step.price),
        (plan.added - step.removed) | step.added,
        plan.removed | step.removed,
        plan.inserted + step.inserted,
        step.auxiliaries + plan.auxiliaries,
        step.rest or plan.rest,
        plan.changes + step.changes,
        step.rewrite,
        step.position,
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
    tags = _changed(member.tags, change)
    return member if tags is member.tags else member._replace(tags=tags)


def _changed(tags: Tags, change: Condition) -> Tags:
    for effect in change.effects if change.pattern.matches(tags) else ():
        tags = affected(tags, effect)
    return tags
