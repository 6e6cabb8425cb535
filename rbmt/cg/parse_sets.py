"""Reading tags, lists and set expressions."""

import re
from collections.abc import Mapping

from rbmt.cg.rules import ANY, Match, Pattern, TagSet, Term
from rbmt.cg.source import Source

_QUOTED = re.compile(r'(".*")(r|i|ri|ir|)')
# Fail-fast, variable, numeric and bare regular-expression tags mean more to CG-3 than their text.
_SPECIAL = re.compile(r'["^!].*|(VAR|VSTR|META|SET|LVAR):.*|<.*[<>=:].*>|(<.*>|/.*/)[rivl]+|_\w+_')


def parse_tag(source: Source) -> str | Pattern:
    """One tag, baseform or word form."""
    written = source.take()
    text = re.sub(r"\\(.)", r"\1", written) if "\\" in written else written
    if quoted := _QUOTED.fullmatch(text):
        text, flags = quoted.groups()
        if not flags:
            return text
        expression = ("(?i)" if "i" in flags else "") + (text if "r" in flags else re.escape(text))
        try:
            re.compile(expression)
        except re.error as error:
            raise source.error(f"{written} is no regular expression: {error}") from error
        return Pattern(expression)
    if written in "();":
        raise source.error(f"expected a tag and found '{written}'")
    if _SPECIAL.fullmatch(text):
        raise source.error(f"the tag {written} is outside the supported subset of CG-3")
    return text


def parse_bracket(source: Source) -> tuple[str | Pattern, ...]:
    """The tags of `(a b)`."""
    source.expect("(")
    tags = [parse_tag(source)]
    while not source.accept(")"):
        tags.append(parse_tag(source))
    return tuple(tags)


def parse_list(source: Source) -> TagSet:
    """The members of a LIST, up to its semicolon."""
    terms: list[Term] = []
    while not terms or source.peek() != ";":
        terms.append(Term(parse_bracket(source) if source.peek() == "(" else (parse_tag(source),)))
    return tuple(terms)


def parse_match(source: Source, sets: Mapping[str, TagSet]) -> Match:
    """A set expression. `+` and `-` bind tighter than `OR`."""
    terms: list[Term] = []
    unified: set[str] = set()
    while not terms or source.accept("OR", "or", "|"):
        operands: dict[str, list[TagSet]] = {"+": [], "-": []}
        operator = "+"
        while operator:
            agrees = source.peek().startswith("$$")
            operands[operator].append(operand := _operand(source, sets))
            if agrees and operator == "-":
                raise source.error("a $$ list can only be joined with +")
            if agrees:
                unified |= _members(source, operand)
            operator = source.accept("+", "-")
        terms.append(Term(tuple(operands["+"]), tuple(operands["-"])))
    if unified and len(terms) > 1:
        raise source.error("a $$ list can only be joined with +")
    return Match(tuple(terms), frozenset(unified))


def parse_set(source: Source, sets: Mapping[str, TagSet]) -> TagSet:
    """A set expression where unification has no meaning."""
    match = parse_match(source, sets)
    if match.unified:
        raise source.error("$$ is supported only in a target and in the set of a context")
    return match.tags


def _operand(source: Source, sets: Mapping[str, TagSet]) -> TagSet:
    if source.peek() == "(":
        return (Term(parse_bracket(source)),)
    name = source.take().removeprefix("$$")
    if name not in sets:
        raise source.error(f"'{name}' is neither a defined set nor supported here")
    return sets[name]


def _members(source: Source, listed: TagSet) -> set[str]:
    members = set()
    for term in listed if isinstance(listed, tuple) else ():
        tag, *more = term.needs
        if more or term.forbids or not isinstance(tag, str) or tag == ANY:
            raise source.error("$$ needs a LIST of single tags")
        members.add(tag)
    return members
