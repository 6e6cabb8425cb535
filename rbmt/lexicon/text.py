"""The lexicon's text format, which docs/lexicon.md describes."""

import re
from collections.abc import Iterator
from pathlib import Path

from rbmt.conditions import parse_conditions
from rbmt.errors import DataError
from rbmt.lexicon.entry import AFFIXES, NOMINALS, UNINFLECTED, VERBS, Entry, Layer, Translation

SILENT = "∅"

_CLASSES = "|".join(sorted(VERBS | NOMINALS | UNINFLECTED | AFFIXES))
_HEAD = re.compile(
    rf"(?P<headword>\S.*?)\s+(?P<word_class>{_CLASSES})(?P<flags>(?:\s+[a-z][^\s<]*)*)"
    r"(?:\s+=\s+(?P<analysis>[^<>=]+?))?(?P<semantics>(?:\s+<[a-z]+>)*)\s*"
)
_TRANSLATION = re.compile(r"\s*(?P<words>[^\[\]]+?)\s*(?:\[(?P<tags>[^\[\]]*)\])?\s*")
_NOT_A_NUMBER = re.compile(r"(cost|p|n|share|lift)=(?!-?\d*\.?\d+(e-?\d+)?$)")
# "if" opens the conditions only where a condition follows it.
_IF = re.compile(r"\s+if\s+(?=!?[A-Z][A-Z+\-\d]*\??\()")
_ESCAPE = re.compile(r"\\u([0-9a-f]{4})")
_SYNTAX = re.compile(rf"[\\,:#=<>()\[\]{SILENT}]|^(?=(?:{_CLASSES})$).")


def escaped(word: str) -> str:
    """A word written so that no part of it is read as syntax."""
    return _SYNTAX.sub(lambda sign: f"\\u{ord(sign[0]):04x}", word)


def head_text(entry: Entry) -> str:
    """What stands before an entry's translations."""
    headword, analysis = map(escaped, entry.headword.split()), map(escaped, entry.analysis)
    return " ".join((*headword, entry.word_class, *entry.flags, "=", *analysis, *entry.semantics))


def read_folder(folder: Path) -> Iterator[Entry]:
    """Every entry of the `.lex` files below `folder`."""
    for origin, text in folder_blocks(folder):
        yield parse_entry(text, origin)


def folder_blocks(folder: Path) -> Iterator[tuple[str, str]]:
    """The `file:line` and the text of every entry below `folder`."""
    for path in sorted(folder.rglob("*.lex")):
        name = path.relative_to(folder.parent).as_posix()
        try:
            yield from blocks(path.read_text("utf-8-sig"), name)
        except UnicodeDecodeError as error:
            raise DataError(f"{name}: not UTF-8 text") from error


def blocks(text: str, name: str) -> Iterator[tuple[str, str]]:
    """Cut a file into entries: a line at the margin, with the indented lines below it."""
    start, lines = 0, list[str]()
    for number, raw in enumerate(text.splitlines(), 1):
        line = re.sub(r"(^|\s)#(\s.*|$)", "", raw).rstrip()
        if line[:1].strip():
            if lines:
                yield f"{name}:{start}", "\n".join(lines).rstrip()
            start, lines = number, [line]
        elif lines:
            lines.append(line)
        elif line:
            raise DataError(f"{name}:{number}: an indented line must follow an entry")
    if lines:
        yield f"{name}:{start}", "\n".join(lines).rstrip()


def parse_entry(text: str, origin: str, layer: Layer = "core") -> Entry:
    """Read one entry, whose first line stands at `origin`."""
    name, _, first = origin.rpartition(":")
    first_line, *more = text.split("\n")
    head, colon, rest = first_line.partition(" : ")
    match = _HEAD.fullmatch(head)
    if match is None or not colon:
        raise DataError(f"{origin}: expected 'headword CLASS flags = analysis <class> : Danish'")
    headword, word_class = _unescaped(match["headword"]), match["word_class"]
    if word_class in VERBS and not match["analysis"]:
        raise DataError(f"{origin}: a verb needs its stem, as in 'takuaa TV = taku'")
    translations = _translations(rest, origin)
    for offset, line in enumerate(more, 1):
        where = f"{name}:{int(first) + offset}"
        if line.lstrip().startswith(": "):
            translations += _translations(line.lstrip()[2:], where)
        elif line:
            raise DataError(f"{where}: an indented line starts with ': '")
    own = headword.removeprefix("-").split("+") if word_class in AFFIXES else headword.split()[-1:]
    return Entry(
        headword,
        word_class,
        tuple(_unescaped(match["analysis"]).split() if match["analysis"] else own),
        tuple(match["flags"].split()),
        tuple(match["semantics"].split()),
        translations,
        origin,
        layer,
    )


def _translations(text: str, origin: str) -> tuple[Translation, ...]:
    listed, *condition_text = _IF.split(text, maxsplit=1)
    try:
        conditions = parse_conditions("".join(condition_text))
    except ValueError as error:
        raise DataError(f"{origin}: {error}") from error
    found = []
    for item in listed.split(", "):
        match = _TRANSLATION.fullmatch(item)
        if match is None:
            raise DataError(f"{origin}: expected 'Danish words [tags]' at '{item.strip()}'")
        words = () if match["words"] == SILENT else tuple(_unescaped(match["words"]).split())
        tags = tuple((match["tags"] or "").split())
        if wrong := next(filter(_NOT_A_NUMBER.match, tags), None):
            raise DataError(f"{origin}: expected a number in '{wrong}'")
        found.append(Translation(words, tags, conditions, origin))
    return tuple(found)


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "\\" in text else text
