"""Reading a grammar's statements."""

from dataclasses import replace
from pathlib import Path

from rbmt.cg.parse_contexts import parse_tests, steps
from rbmt.cg.parse_sets import parse_bracket, parse_list, parse_match, parse_set
from rbmt.cg.rules import ANY, Context, Rule, Sections, TagSet, is_function
from rbmt.cg.source import Source
from rbmt.errors import DataError

_ATTACHING = ("SETPARENT", "SETCHILD")
_CHOOSING = ("SELECT", "REMOVE")
_OPERATIONS = (*_CHOOSING, "MAP", "ADD", "SUBSTITUTE", *_ATTACHING)


def parse(path: Path) -> Sections:
    """The rules of a file and of those that it includes."""
    parser = _Parser()
    parser.read(Source(path), ())
    repeated = tuple(tuple(section) for section in parser.repeated if section)
    rules = [rule for section in repeated for rule in section]
    if len(repeated) > 1 or any(rule.operation in _CHOOSING for rule in rules):
        for rule in rules:
            if rule.operation not in _CHOOSING:
                raise DataError(
                    f"{rule.origin}: {rule.operation} would run more than once: "
                    "put it in BEFORE-SECTIONS or AFTER-SECTIONS"
                )
    return Sections(tuple(parser.before), repeated, tuple(parser.after))


class _Parser:
    def __init__(self) -> None:
        self.sets: dict[str, TagSet] = {}
        self.before: list[Rule] = []
        self.repeated: list[list[Rule]] = []
        self.after: list[Rule] = []
        self._section = self.before

    def read(self, source: Source, including: tuple[Path, ...]) -> None:
        while source.peek():
            keyword = source.take()
            if keyword in ("LIST", "SET"):
                self._define(source, keyword)
            elif keyword == "INCLUDE":
                self._include(source, (*including, source.path.resolve()))
            elif keyword == "SECTION":
                self._section = []
                self.repeated.append(self._section)
            elif keyword in ("BEFORE-SECTIONS", "AFTER-SECTIONS"):
                self._section = self.before if keyword == "BEFORE-SECTIONS" else self.after
            elif (operation := keyword.partition(":")[0]) in _OPERATIONS:
                self._section.append(self._rule(source, operation))
            elif keyword != ";":
                raise source.error(f"'{keyword}' is outside the supported subset of CG-3")

    def _define(self, source: Source, keyword: str) -> None:
        name = source.take()
        if name in self.sets:
            raise source.error(f"the set {name} is already defined")
        source.expect("=")
        self.sets[name] = parse_list(source) if keyword == "LIST" else parse_set(source, self.sets)
        source.expect(";")

    def _include(self, source: Source, including: tuple[Path, ...]) -> None:
        name = source.take()
        source.expect(";")
        path = (source.path.parent / name).resolve()
        if not path.is_file():
            raise source.error(f"there is no file {name} to include")
        if path in including:
            raise source.error(f"{name} includes itself")
        self.read(Source(path), including)

    def _rule(self, source: Source, operation: str) -> Rule:
        origin = source.origin
        nearest = operation in _ATTACHING and bool(source.accept("NEAREST"))
        old, new = _changes(source, operation)
        source.accept("TARGET")
        target = parse_match(source, self.sets)
        source.accept("IF")
        tests = parse_tests(source, self.sets)
        rule = Rule(operation, origin, target, tests, old, new, nearest=nearest)
        if operation in _ATTACHING:
            rule = self._with_other_end(source, rule)
        source.expect(";")
        for step in steps((*rule.tests, rule.other or (), *rule.other_tests)):
            if not step.match.unified <= target.unified:
                raise source.error("a $$ list in a context must also stand in the target")
        return rule

    def _with_other_end(self, source: Source, rule: Rule) -> Rule:
        source.expect("TO")
        tests = parse_tests(source, self.sets)
        if not tests or not isinstance(tests[0], Context):
            raise source.error("TO needs one context, without OR")
        for step in steps(tests[0]):
            elsewhere = step.inverted and (step.position.offset or step.position.absolute)
            if step.negated or elsewhere or isinstance(step.link, tuple):
                raise source.error("put NEGATE, NOT and OR in a test of their own after TO (…)")
        return replace(rule, other=tests[0], other_tests=tests[1:])


def _changes(source: Source, operation: str) -> tuple[str, tuple[str, ...]]:
    if operation not in ("MAP", "ADD", "SUBSTITUTE"):
        return "", ()
    old = _plain_tags(source) if operation == "SUBSTITUTE" else ("",)
    if len(old) != 1:
        raise source.error("SUBSTITUTE takes away exactly one tag")
    new = _plain_tags(source)
    functions = sum(map(is_function, new))
    if operation == "MAP" and functions != 1:
        raise source.error("MAP needs exactly one @function")
    if operation != "MAP" and functions > is_function(old[0]):
        raise source.error("a reading has one @function: MAP it, or SUBSTITUTE it for another")
    if sum(tag[0] == '"' for tag in new) != old[0].startswith('"'):
        raise source.error("a baseform can only be substituted for a baseform")
    return old[0], new


def _plain_tags(source: Source) -> tuple[str, ...]:
    written = parse_bracket(source)
    tags = tuple(tag for tag in written if isinstance(tag, str) and not tag.startswith('"<'))
    if tags != written:
        raise source.error("a rule cannot write a pattern or a word form")
    return tuple(tag for tag in tags if tag != ANY)
