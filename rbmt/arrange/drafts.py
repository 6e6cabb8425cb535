"""A phrase while the rules work on it."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rbmt.arrange.grammar import Option
from rbmt.arrange.phrases import FREE, Item, Phrase, Price
from rbmt.rules import Tags
from rbmt.tree import Choice

BEAM = 12
"""The most drafts that a phrase keeps."""
MARGIN = 1.9
"""How much more than the cheapest a draft may cost."""

Groups = list[tuple[Tags, tuple[Choice, ...]]]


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
    """A member in its field. `phrase` is None if a rule has changed the member since."""

    member: Member
    option: Option
    phrase: Phrase | None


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
    governed: Tags = frozenset()
    """The tags that name prepositions, such as `Ins=om`."""

    @property
    def cost(self) -> float:
        return self.price.cost + self.estimate

    def with_governed(self) -> "Draft":
        governed = frozenset([tag for tag in self.tags if "=" in tag])
        return self._replace(governed=governed) if governed else self


def best(drafts: list[Draft]) -> list[Draft]:
    if len(drafts) < 2:
        return drafts
    drafts.sort(key=lambda draft: draft.price.cost + draft.estimate)
    limit = drafts[0].cost + MARGIN
    return [draft for draft in drafts[:BEAM] if draft.price.cost + draft.estimate <= limit]


def grouped(choices: Iterable[Choice], tested: Tags) -> Groups:
    """Put together the choices that the rules will treat alike, with the tags that they share."""
    groups: dict[tuple[object, ...], list[Choice]] = {}
    for choice in choices:
        tags = _without_untested_words(choice.tags, tested)
        key = (tags, choice.words[choice.head + 1 :], choice.effects)
        groups.setdefault(key, []).append(choice._replace(tags=tags))
    return [(group[0].tags, tuple(group)) for group in groups.values()]


@lru_cache(maxsize=4_000)
def _without_untested_words(tags: Tags, tested: Tags) -> Tags:
    return frozenset([tag for tag in tags if tag[-1] != "'" or tag in tested])


def joined(phrases: list[Phrase], paid: Price) -> Phrase:
    items: list[Item] = []
    for its_items, its_price in phrases:
        items += its_items
        if its_price is not FREE:
            paid = paid.plus(its_price)
    return Phrase(tuple(items), paid)
