"""The Danish grammar: schemas of fields, and the three kinds of rule that fill them."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rbmt.arrange.phrases import Price, price
from rbmt.conditions import Pattern, parse_pattern
from rbmt.errors import DataError
from rbmt.rules import Outcome, Rule, Rules, Tags, statements

# Places that are not fields: inside the affix's stem, nowhere, and in a compound with the head.
STEM, NOWHERE, COMPOUND = "stem", "none", "compound"

_SHAPING = ("fail", "aux", "derive", "say", "change", "suffix", "rest")
_PLACING = ("to", "rel", "prep", "before", "after", "share", "lend", "fail")


@dataclass(frozen=True, slots=True)
class Schema:
    """The order of the fields in one kind of phrase."""

    pattern: Pattern
    fields: dict[str, int]
    origin: str

    def outside(self, position: float) -> float:
        """Where a member goes that stood outside the quotation marks around its head."""
        first, last = self.fields.get("open", 0), self.fields.get("close", len(self.fields))
        if not first < position < last:
            return position
        shift = position / (len(self.fields) + 1)
        return first - 1 + shift if position < self.fields.get("finite", 0) else last + shift


@dataclass(frozen=True, slots=True, eq=False)
class Option:
    """The outcomes of a place rule that put a member in the same field."""

    field: str
    outcomes: tuple[Outcome, ...]
    origin: str
    prices: tuple[Price, ...]
    filled: Tags
    shared: Tags
    """The tags that the member takes over from its head."""
    governable: bool


def _option(field: str, outcomes: tuple[Outcome, ...], origin: str) -> Option:
    shared = {tag for o in outcomes for tag in o.effects.get("share", "").split(",") if tag}
    return Option(
        field,
        outcomes,
        origin,
        tuple(price(outcome.kind, outcome.cost, origin) for outcome in outcomes),
        frozenset({f"Has/{field}"}),
        frozenset(shared),
        any(":" in outcome.effects.get("prep", "") for outcome in outcomes),
    )


LAST_RESORT = _option("rest", (Outcome(frozenset(), frozenset(), {}, cost=3.0),), "")


class Grammar:
    def __init__(self, grammars: Path) -> None:
        folder = grammars / "arrange"
        self.relations: dict[str, str] = {}
        self.mirrored: set[str] = set()
        self._sets: dict[str, str] = {}
        self._schemas: list[Schema] = []
        for origin, text in statements(folder / "schemas.txt"):
            self._read(" ".join(text.split()), origin)
        self.shape = Rules(folder / "shape", (*_SHAPING, *self.relations), ("H", "D"))
        self.place = Rules(folder / "place", _PLACING, ("H", "D", "B"))
        self.finish = Rules(folder / "finish", (*_SHAPING, *self.relations), ("H", "D"))
        self.options = [self._options(rule) for rule in self.place.rules]
        self.vocabulary = self.shape.vocabulary | self.finish.vocabulary | self.place.tested("H")
        self._tested = frozenset().union(*(s.pattern.tested for s in self._schemas))
        self._schema = lru_cache(maxsize=2_000)(self._find)

    def schema(self, tags: Tags) -> Schema:
        return self._schema(tags & self._tested)

    def _options(self, rule: Rule) -> tuple[Option, ...]:
        fields: dict[str, tuple[Outcome, ...]] = {}
        for outcome in rule.outcomes:
            field = outcome.effects.get("to", "")
            if field in (STEM, NOWHERE, COMPOUND, *self.relations):
                fields[field] = (*fields.get(field, ()), outcome)
            elif "fail" not in outcome.effects:
                raise DataError(f"{rule.origin}: 'to=' must name a field of schemas.txt")
        return tuple(_option(field, outcomes, rule.origin) for field, outcomes in fields.items())

    def _find(self, tags: Tags) -> Schema:
        return next((s for s in self._schemas if s.pattern.matches(tags)), self._schemas[-1])

    def _read(self, text: str, origin: str) -> None:
        left, colon, right = text.partition(" : ")
        keyword, _, rest = left.partition(" ")
        right = " ".join(self._sets.get(field, field) for field in right.split())
        if colon and keyword == "SET":
            self._sets[f"${rest}"] = right
        elif colon and keyword in ("FIELD", "MIRRORED"):
            self.relations.update(dict.fromkeys(rest.split(), right))
            self.mirrored.update(rest.split() if keyword == "MIRRORED" else ())
        elif colon and keyword == "SCHEMA":
            if unknown := [field for field in right.split() if field not in self.relations]:
                raise DataError(f"{origin}: no FIELD is named '{unknown[0]}'")
            try:
                pattern = parse_pattern(rest)
            except ValueError as error:
                raise DataError(f"{origin}: {error}") from error
            fields = {field: number for number, field in enumerate(right.split())}
            self._schemas.append(Schema(pattern, fields, origin))
        else:
            raise DataError(
                f"{origin}: expected 'FIELD names : relation' or 'SCHEMA tags : fields'"
            )
