"""The Danish grammar: schemas of fields, and the three kinds of rule that fill them."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rbmt.conditions import Pattern, parse_pattern
from rbmt.errors import DataError
from rbmt.rules import Rules, Tags, statements

# Places that are not fields: inside the affix's stem, nowhere, and in a compound with the head.
STEM, NOWHERE, COMPOUND = "stem", "none", "compound"

_SHAPING = ("fail", "aux", "derive", "say", "change", "rest")
_PLACING = ("to", "rel", "prep", "before", "after", "share", "lend", "fail")


@dataclass(frozen=True, slots=True)
class Schema:
    """The order of the fields in one kind of phrase. `mirrored` ones reverse the source order."""

    pattern: Pattern
    fields: dict[str, int]
    origin: str


class Grammar:
    def __init__(self, grammars: Path) -> None:
        folder = grammars / "arrange"
        self.relations: dict[str, str] = {}
        self.mirrored: set[str] = set()
        self._schemas: list[Schema] = []
        for origin, text in statements(folder / "schemas.txt"):
            self._read(" ".join(text.split()), origin)
        self.shape = Rules(folder / "shape", (*_SHAPING, *self.relations), ("H", "D", "GD"))
        self.place = Rules(folder / "place", _PLACING, ("H", "D", "B"))
        self.finish = Rules(folder / "finish", (*_SHAPING, *self.relations), ("H", "D", "GD"))
        places = {STEM, NOWHERE, COMPOUND, *self.relations}
        for rule in self.place.rules:
            for outcome in rule.outcomes:
                if outcome.value("to") not in places and outcome.value("fail") is None:
                    raise DataError(f"{rule.origin}: 'to=' must name a field of schemas.txt")
        self.seen_of_head = self.place.tested("H")
        self.vocabulary = self.shape.vocabulary | self.finish.vocabulary | self.seen_of_head
        self._tested = frozenset().union(
            *(
                s.pattern.required.union(s.pattern.forbidden, *s.pattern.any_of)
                for s in self._schemas
            )
        )
        self._schema = lru_cache(maxsize=2_000)(self._find)

    def schema(self, tags: Tags) -> Schema:
        return self._schema(tags & self._tested)

    def _find(self, tags: Tags) -> Schema:
        return next((s for s in self._schemas if s.pattern.matches(tags)), self._schemas[-1])

    def _read(self, text: str, origin: str) -> None:
        left, colon, right = text.partition(" : ")
        keyword, _, rest = left.partition(" ")
        if colon and keyword in ("FIELD", "MIRRORED"):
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
