"""XLIFF 1.2 and 2.x: each source without a translation gets a target, marked for review."""

import copy
import re
from collections.abc import Iterable, Iterator

from lxml import etree

from kaldan.documents import xml
from kaldan.documents.inline import BREAK, WORD, Close, Mark, Open, Piece, unwrapped, wrapped
from kaldan.documents.projection import rewritten
from kaldan.documents.xml import Element
from kaldan.errors import InputError
from kaldan.paragraphs import Translate

_CONTAINERS = frozenset(("g", "mrk", "pc"))
_PAIRS = {"bpt": "ept", "bx": "ex", "sc": "ec", "sm": "em"}
_UNTRANSLATED = ("new", "needs-translation")
# A line break with indentation after it only lays out the file.
_OWN_BREAK = re.compile(r"(\n(?![ \t]))")
_ANY_BREAK = re.compile(r"(\n)")


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    root = xml.parse(data, "XLIFF", encoding)
    if xml.name(root) != "xliff":
        raise InputError("unsupported file: XML, but not XLIFF")
    version, x = root.get("version", "1.2"), xml.namespace(root)
    if not version.startswith(("1.", "2.")):
        raise InputError(f"unsupported file: XLIFF {version!r}")
    is_old = version.startswith("1.")
    for holder in root.iter(f"{x}file") if is_old else [root]:
        _set_language(holder, "target-language" if is_old else "trgLang")
    units = root.iter(f"{x}trans-unit" if is_old else f"{x}segment")
    sources = [source for unit in units if (source := _source(unit)) is not None]
    pieces = [wrapped(_with_words(list(_marks(source)))) for source in sources]
    for source, own, result in zip(sources, pieces, rewritten(pieces, translate), strict=True):
        _write(_target(source, is_old), unwrapped(own if result is None else result))
    return xml.serialise(root)


def _set_language(holder: Element, attribute: str) -> None:
    language = holder.get(attribute) or "da"
    if re.split("[-_]", language.lower())[0] not in ("da", "dan"):
        raise InputError(f"unsupported XLIFF: its target language is {language!r}, not Danish")
    holder.set(attribute, language)


def _source(unit: Element) -> Element | None:
    """What there is to translate in a unit, unless it is locked or already translated."""
    x = xml.namespace(unit)
    if _inherited(unit, "translate") == "no" or unit.get("approved") == "yes":
        return None
    target = unit.find(f"{x}target")
    if target is not None and target.get("state") not in _UNTRANSLATED:
        said = etree.tostring(target, method="text", encoding="unicode", with_tail=False)
        if said.strip():
            return None
    segmented = unit.find(f"{x}seg-source")
    return unit.find(f"{x}source") if segmented is None else segmented


def _inherited(element: Element, attribute: str) -> str | None:
    values = (each.get(attribute) for each in (element, *element.iterancestors()))
    return next(filter(None, values), None)


def _target(source: Element, is_old: bool) -> Element:
    """The empty target beside a source."""
    unit, tag = next(source.iterancestors()), f"{xml.namespace(source)}target"
    target = unit.find(tag)
    if target is None:
        target = etree.SubElement(unit, tag)
        unit.insert(unit.index(source) + 1, target)
        target.tail = source.tail
        source.tail = unit.text if unit.text and unit.text.isspace() else None
    target.text = None
    del target[:]
    if space := source.get(xml.SPACE):
        target.set(xml.SPACE, space)
    if is_old:
        target.set("state", "needs-review-translation")
        target.set("state-qualifier", "mt-suggestion")
    else:
        unit.set("state", "translated")
    return target


def _marks(parent: Element) -> Iterator[Mark]:
    breaks = _ANY_BREAK if _inherited(parent, xml.SPACE) == "preserve" else _OWN_BREAK

    def text(typed: str | None) -> Iterator[Piece]:
        for number, part in enumerate(breaks.split(typed or "")):
            if part:
                yield Piece(BREAK, part) if number % 2 else Piece(part)

    yield from text(parent.text)
    for child in parent:
        name = xml.name(child)
        key = child.get("rid") or child.get("startRef") or child.get("id")
        if child.get("translate") == "no" or child.get("mtype") == "protected":
            yield Piece(WORD, child)
        elif name in _CONTAINERS:
            # No sentence may cross the edge of a segment.
            edge = [Piece(BREAK, "")] if child.get("mtype") == "seg" else []
            yield from (*edge, Open(child, child, firm=True), *_marks(child), Close(child), *edge)
        elif name in _PAIRS:
            yield Open((_PAIRS[name], key), (child,))
        elif name in _PAIRS.values():
            yield Close((name, key), (child,))
        elif child.get("ctype") == "lb" or child.get("subType") == "xlf:lb":
            yield Piece(BREAK, child)
        else:
            yield Piece(atom=child)
        yield from text(child.tail)


def _with_words(marks: list[Mark]) -> list[Mark]:
    """A code that stands apart from the word before it is a variable, and so a word itself."""
    result: list[Mark] = []
    before = " "
    for mark in marks:
        if isinstance(mark, Piece):
            if not mark.text and xml.name(mark.atom) in ("x", "ph") and not before.isalnum():
                mark = Piece(WORD, mark.atom)
            before = mark.text[-1:] or before
        result.append(mark)
    return result


def _write(target: Element, marks: Iterable[Mark]) -> None:
    parents = [target]
    for mark in marks:
        value = mark.value if not isinstance(mark, Piece) else mark.atom
        if isinstance(mark, Piece) and (value is None or isinstance(value, str)):
            _add_text(parents[-1], mark.text if value is None else value)
        elif isinstance(mark, Piece) or isinstance(value, tuple):
            code = copy.deepcopy(value[0] if isinstance(value, tuple) else value)
            code.tail = None
            parents[-1].append(code)
        elif isinstance(mark, Open):
            parents.append(xml.add_shell(parents[-1], value))
        else:
            parents.pop()


def _add_text(parent: Element, text: str) -> None:
    last = next(parent.iterchildren(reversed=True), None)
    if last is None:
        parent.text = (parent.text or "") + text
    else:
        last.tail = (last.tail or "") + text
