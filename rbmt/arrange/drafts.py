"""A phrase while the rules work on it."""

from typing import NamedTuple

from rbmt.arrange.phrases import FREE, Price
from rbmt.rules import Outcome, Tags
from rbmt.tree import Choice


class Member(NamedTuple):
    """A node as part of a phrase, with the tags that it has there."""

    node: int
    tags: Tags
    choices: tuple[Choice, ...] | None = None
    """Set for an affix that has become a mere modifier of its stem."""
    adopted: tuple["Member", ...] = ()
    """Dependents that an affix has handed down to it."""


class Site(NamedTuple):
    """Where a phrase stands in the Danish tree."""

    node: int
    head: int
    relation: str


class Placed(NamedTuple):
    """A member in its field, with each way to introduce it there."""

    member: Member
    field: str
    outcomes: tuple[Outcome, ...]
    origin: str


class Inserted(NamedTuple):
    """Words that no source word gives, as a rule wrote them: `fordi/da`, `~en`."""

    field: str
    text: str
    origin: str


class Draft(NamedTuple):
    """One shape of a phrase. Its `choices` differ in nothing that a rule tests."""

    tags: Tags
    choices: tuple[Choice, ...]
    members: tuple[Member, ...]
    price: Price = FREE
    estimate: float = 0.0
    """The least that the choices and the placed members will cost."""
    placed: tuple[Placed, ...] = ()
    inserted: tuple[Inserted, ...] = ()
    auxiliaries: tuple[tuple[str, str, str], ...] = ()
    """Outermost first: the lemma, the form that it gives the next verb, and its rule."""
    rest: str = "rest"
    """The field of the translation's words after its head."""
    covers: tuple[int, ...] = ()


def best(drafts: list[Draft], most: int) -> list[Draft]:
    if len(drafts) <= most:
        return drafts
    return sorted(drafts, key=lambda draft: draft.price.cost + draft.estimate)[:most]


def grouped(choices: list[Choice], tested: Tags) -> list[tuple[Tags, tuple[Choice, ...]]]:
    """Put together the choices that the rules will treat alike, with the tags that they share."""
    groups: dict[tuple[object, ...], list[Choice]] = {}
    for choice in choices:
        tags = frozenset(t for t in choice.tags if t[-1] != "'" or t in tested)
        key = (tags, choice.words[choice.head + 1 :], choice.effects)
        groups.setdefault(key, []).append(choice._replace(tags=tags))
    return [(group[0].tags, tuple(group)) for group in groups.values()]


def affected(tags: Tags, effect: str) -> Tags:
    """A member's tags after an effect. Those that it must act on itself start with `!`."""
    if effect[0] == "-":
        return tags - {effect[1:]}
    return tags | {effect[1:] if effect[0] == "+" else f"!{effect}"}
