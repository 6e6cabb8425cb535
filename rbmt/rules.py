"""The `.rules` format of the grammars from resegmentation on: `CONDITIONS -> EFFECTS | EFFECTS`."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from rbmt.conditions import Condition, Pattern, parse_conditions, parse_pattern
from rbmt.errors import DataError
from rbmt.lexicon.text import blocks
from rbmt.patterns import Patterns, numbers

Tags = frozenset[str]

_SET = re.compile(r"SET\s+(\w+)\s*=\s*(\S.*)", re.DOTALL)
_COST = re.compile(r"~([a-z]+):(\d+(?:\.\d+)?)")


@dataclass(frozen=True, slots=True, eq=False)
class Outcome:
    """One of a rule's alternatives."""

    added: Tags
    removed: Tags
    effects: Mapping[str, str]
    kind: str = "structure"
    cost: float = 0.0

    def applied(self, tags: Tags) -> Tags:
        return (tags - self.removed) | self.added if self.added or self.removed else tags


@dataclass(frozen=True, slots=True)
class Rule:
    """What a token must be, what must stand around it, and what may then happen."""

    origin: str
    own: Pattern
    context: tuple[Condition, ...]
    outcomes: tuple[Outcome, ...]

    def holds(self, related: Callable[[str], Iterable[Tags]]) -> bool:
        """Test the context. `related` gives the tags of the tokens in a relation, such as `D`."""
        for condition in self.context:
            found = condition.pattern.matches_any(related(condition.relation))
            if found == condition.negated and not condition.optional:
                return False
        return True


class Rules:
    """Rules in order, from a file or from all the files of a folder."""

    def __init__(self, path: Path, effects: Collection[str], relations: Collection[str]) -> None:
        files = [path]
        if path.is_dir():
            # The folders of one grammar share its sets.
            files = [*path.parent.glob("sets.rules"), *sorted(path.glob("*.rules"))]
        self.rules = tuple(_read(files, effects, relations))
        self._own = Patterns([rule.own for rule in self.rules])
        self.vocabulary = self.tested("S")

    def tested(self, relation: str) -> Tags:
        """Every tag that some rule looks for in this relation."""
        patterns = [rule.own for rule in self.rules] if relation == "S" else []
        patterns += [c.pattern for r in self.rules for c in r.context if c.relation == relation]
        return frozenset().union(*(pattern.tested for pattern in patterns))

    def candidates(self, tags: Tags, start: int = 0) -> Iterator[int]:
        """The numbers, from `start` on, of the rules whose `S(…)` these tags meet."""
        return numbers(self._own.met(tags) >> start << start)

    def first(self, tags: Tags, related: Callable[[str], Iterable[Tags]]) -> Rule | None:
        for number in self.candidates(tags):
            if self.rules[number].holds(related):
                return self.rules[number]
        return None


def statements(path: Path) -> Iterator[tuple[str, str]]:
    """The `file:line` and text of each statement of a grammar file, less its comments."""
    parts = path.parts
    start = max((i for i, part in enumerate(parts) if part == "grammars"), default=len(parts) - 1)
    name = "/".join(parts[start:])
    try:
        yield from blocks(path.read_text("utf-8-sig"), name)
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise DataError(f"{name}: not UTF-8 text") from error


def _read(
    files: list[Path], effects: Collection[str], relations: Collection[str]
) -> Iterator[Rule]:
    sets: dict[str, str] = {}
    for path in files:
        for origin, text in statements(path):
            try:
                text = re.sub(r"\$(\w+)", lambda name: sets[name[1]], " ".join(text.split()))
                if named := _SET.fullmatch(text):
                    sets[named[1]] = named[2].replace("| ", "|").replace(" |", "|")
                else:
                    yield _rule(text, origin, effects, relations)
            except KeyError as error:
                raise DataError(f"{origin}: no SET is named {error}") from error
            except ValueError as error:
                raise DataError(f"{origin}: {error}") from error


def _rule(text: str, origin: str, effects: Collection[str], relations: Collection[str]) -> Rule:
    left, arrow, right = text.partition(" ->")
    if not arrow:
        raise ValueError("expected 'CONDITIONS -> EFFECTS'")
    conditions = parse_conditions(left)
    own = parse_pattern("")
    if conditions and conditions[0].relation == "S" and not conditions[0].negated:
        own, conditions = conditions[0].pattern, conditions[1:]
    for condition in conditions:
        if condition.relation not in relations:
            raise ValueError(f"after one S(…), this grammar has only {', '.join(relations)}")
    return Rule(origin, own, conditions, tuple(_outcome(o, effects) for o in right.split(" | ")))


def _outcome(text: str, known: Collection[str]) -> Outcome:
    added, removed, effects = set[str](), set[str](), dict[str, str]()
    kind, cost = "structure", 0.0
    for word in text.split():
        name, _, value = word.partition("=")
        if word[0] in "+-":
            (added if word[0] == "+" else removed).add(word[1:])
        elif priced := _COST.fullmatch(word):
            kind, cost = priced[1], float(priced[2])
        elif name in known:
            # A repeated effect lists its values.
            effects[name] = f"{effects[name]} {value}" if name in effects else value
        elif word != "keep":
            raise ValueError(f"unknown effect '{name}'")
    return Outcome(frozenset(added), frozenset(removed), effects, kind, cost)
