"""A grammar as it is written: sets, contexts and rules."""

from dataclasses import dataclass

ANY = "*"
BEGIN = ">>>"
END = "<<<"


@dataclass(frozen=True, slots=True)
class Pattern:
    """A quoted tag with `r` or `i`, as a regular expression over the tag and its quotes."""

    expression: str


@dataclass(frozen=True, slots=True)
class Term:
    """Matches a reading that is in every set of `needs` and in none of `forbids`."""

    needs: tuple["TagSet", ...]
    forbids: tuple["TagSet", ...] = ()


TagSet = str | Pattern | tuple[Term, ...]
"""One tag, or a union of terms."""


@dataclass(frozen=True, slots=True)
class Match:
    """A set, and the tags of the `$$` lists in which a reading must agree with the target."""

    tags: TagSet
    unified: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Position:
    """Where a context looks: along the sentence, or along a `relation` of the tree."""

    offset: int = 0
    stars: int = 0
    careful: bool = False
    absolute: bool = False
    relation: str = ""


@dataclass(frozen=True, slots=True)
class Context:
    """One step of a contextual test. NOT inverts its set, and NEGATE the rest of the chain."""

    position: Position
    match: Match
    inverted: bool = False
    negated: bool = False
    barrier: TagSet | None = None
    careful_barrier: TagSet | None = None
    link: "Test | None" = None


Test = Context | tuple["Test", ...]
"""A context, or alternatives of which one must hold."""


@dataclass(frozen=True, slots=True)
class Rule:
    """A rule, at `origin`. `old` and `new` are the tags that it takes away and puts in."""

    operation: str
    origin: str
    target: Match
    tests: tuple[Test, ...] = ()
    old: str = ""
    new: tuple[str, ...] = ()
    other: Context | None = None
    """Finds the other end of a dependency, where `other_tests` must hold."""
    other_tests: tuple[Test, ...] = ()
    nearest: bool = False
    """Only the first candidate for the other end is tried."""


@dataclass(frozen=True, slots=True)
class Sections:
    """The rules that run once at the start, until nothing changes, and once at the end."""

    before: tuple[Rule, ...]
    repeated: tuple[tuple[Rule, ...], ...]
    after: tuple[Rule, ...]


def is_function(tag: str) -> bool:
    """A mapping tag, such as `@SUBJ>`."""
    return tag.startswith("@")
