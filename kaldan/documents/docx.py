"""Word documents: the text of each paragraph is replaced, and the rest of the package is copied."""

import io
import shutil
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from lxml import etree

from kaldan import limits
from kaldan.documents import xml
from kaldan.documents.inline import (
    BREAK,
    WORD,
    Close,
    Mark,
    Open,
    Piece,
    is_reference,
    unwrapped,
    wrapped,
)
from kaldan.documents.projection import rewritten
from kaldan.documents.xml import Element
from kaldan.errors import InputError
from kaldan.paragraphs import Translate

_TYPES = "[Content_Types].xml"
_MAIN = ("document.main+xml", "template.main+xml", "macroEnabled.main+xml", "Template.main+xml")
_OTHER_PARTS = ("header", "footer", "footnotes", "endnotes", "comments", "styles")
_CONTAINERS = frozenset(
    "hyperlink fldSimple ins moveTo sdt sdtContent smartTag customXml dir bdo".split()  # noqa: SIM905
)
_PROPERTIES = frozenset(("pPr", "rPr", "sdtPr", "sdtEndPr", "smartTagPr", "customXmlPr", "fldData"))
# Word makes these again, and they often stand inside words.
_DROPPED = frozenset(("proofErr", "lastRenderedPageBreak", "softHyphen"))
_RANGES = {
    "bookmarkStart": "bookmarkEnd",
    "commentRangeStart": "commentRangeEnd",
    "permStart": "permEnd",
}
_ATOM_TEXT = {**dict.fromkeys(("tab", "ptab", "br", "cr"), BREAK), "oMath": WORD}
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError)


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    try:
        package = zipfile.ZipFile(io.BytesIO(data))
        parts = _parts(package)
    except _UNREADABLE as error:
        raise InputError(f"damaged DOCX: {error}") from error
    paragraphs = [p for root in parts.values() for p in root.iter(f"{xml.namespace(root)}p")]
    pieces = [wrapped(list(_marks(paragraph))) for paragraph in paragraphs]
    for paragraph, result in zip(paragraphs, rewritten(pieces, translate), strict=True):
        if result is not None:
            _write(paragraph, unwrapped(result))
    for root in parts.values():
        _proof_as_danish(root)
    try:
        return _packed(package, parts)
    except _UNREADABLE as error:
        raise InputError(f"damaged DOCX: {error}") from error


def _parts(package: zipfile.ZipFile) -> dict[str, Element]:
    """The parts that hold text or its language, by name."""
    members = {member.filename: member for member in package.infolist()}
    if len(package.infolist()) > limits.PACKED_FILES:
        raise InputError(f"too large: it holds over {limits.PACKED_FILES:,} files")
    if any(member.flag_bits & 1 for member in members.values()):
        raise InputError("encrypted: save it with no password")
    if any(
        m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members.values()
    ):
        raise InputError("damaged DOCX: it is packed in a way that Word does not use")
    unpacked = sum(member.file_size for member in members.values())
    limits.check_size(unpacked, limits.UNPACKED_BYTES, "its unpacked size")
    if _TYPES not in members:
        raise InputError("unsupported file: a ZIP archive, but not a Word document")
    limits.check_size(members[_TYPES].file_size, limits.MARKUP_BYTES, "its unpacked XML")
    types = {
        entry.get("PartName", "").lstrip("/"): entry.get("ContentType", "")
        for entry in _parsed(package, members[_TYPES])
        if xml.name(entry) == "Override"
    }
    main = [n for n, kind in types.items() if "word" in kind and kind.endswith(_MAIN)]
    if not main and "word/document.xml" not in members:
        raise InputError("unsupported file: an Office file, but not a Word document")
    main = main or ["word/document.xml"]
    if main[0] not in members:
        raise InputError(f"damaged DOCX: {main[0]!r} is missing")
    others = tuple(f"wordprocessingml.{part}+xml" for part in _OTHER_PARTS)
    names = [*main[:1], *(n for n, kind in types.items() if kind.endswith(others) and n in members)]
    size = sum(members[name].file_size for name in names)
    limits.check_size(size, limits.MARKUP_BYTES, "its unpacked XML")
    return {name: _parsed(package, members[name]) for name in names}


def _parsed(package: zipfile.ZipFile, member: zipfile.ZipInfo) -> Element:
    # Reading no more than the stated size keeps a member that lies about it from unpacking.
    with package.open(member) as file:
        return xml.parse(file.read(member.file_size + 1), "DOCX")


def _packed(package: zipfile.ZipFile, parts: dict[str, Element]) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as written:
        for name, member in {m.filename: m for m in package.infolist()}.items():
            entry = zipfile.ZipInfo(name, member.date_time)
            entry.compress_type = member.compress_type
            if name in parts:
                written.writestr(entry, xml.serialise(parts[name]))
            else:
                with package.open(member) as source, written.open(entry, "w") as target:
                    shutil.copyfileobj(source, target)
    return result.getvalue()


def _marks(parent: Element) -> Iterator[Mark]:
    """The content of a paragraph. The code of a field is part of the mark that opens it."""
    w = xml.namespace(parent)
    code: list[Piece] = []
    depth = 0
    for element, style in _contents(parent):
        name, atom = xml.name(element), Piece(atom=element, style=style)
        step = element.get(f"{w}fldCharType") if name == "fldChar" else None
        if code or step == "begin":
            code.append(atom)
            depth += (step == "begin") - (step == "end")
            if depth == 0:
                yield Piece(atom=tuple(code))
            elif (depth, step) == (1, "separate"):
                yield Open("field", tuple(code))
            else:
                continue
            code, depth = [], 0
        elif step == "end":
            yield Close("field", (atom,))
        elif name == "t" and style and "superscript" in style and is_reference(element.text or ""):
            yield atom
        elif name == "t" and style is not None:
            yield Piece(element.text or "", style=style)
        elif name == "noBreakHyphen":
            yield Piece("\u2011", style=style)
        elif name in _CONTAINERS:
            yield Open(element, element, firm=True)
            yield from _marks(element)
            yield Close(element)
        elif name in _RANGES:
            yield Open((_RANGES[name], element.get(f"{w}id")), (atom,))
        elif name in _RANGES.values():
            yield Close((name, element.get(f"{w}id")), (atom,))
        else:
            yield replace(atom, text=_ATOM_TEXT.get(name, ""))
    if code:
        yield Piece(atom=tuple(code), ordered=True)


def _contents(parent: Element) -> Iterator[tuple[Element, str | None]]:
    """The children, with each run opened: what stood in one comes with the run's properties."""
    w = xml.namespace(parent)
    for child in parent:
        if child.tag == f"{w}r":
            properties = child.find(f"{w}rPr")
            style = "" if properties is None else _style(properties)
            yield from ((c, style) for c in child if xml.name(c) not in _PROPERTIES | _DROPPED)
        elif xml.name(child) not in _PROPERTIES | _DROPPED:
            yield child, None


def _style(properties: Element) -> str:
    """Without the namespaces that it does not use, which would outweigh it."""
    return etree.tostring(properties, method="c14n", exclusive=True).decode()


def _write(paragraph: Element, marks: Iterable[Mark]) -> None:
    for child in list(paragraph):
        if xml.name(child) not in _PROPERTIES:
            paragraph.remove(child)
    parents = [paragraph]
    for mark in marks:
        if isinstance(mark, Piece):
            _add(parents[-1], mark.atom if isinstance(mark.atom, tuple) else [mark])
        elif isinstance(mark.value, tuple):
            _add(parents[-1], mark.value)
        elif isinstance(mark, Open):
            parents.append(xml.add_shell(parents[-1], mark.value, _PROPERTIES))
        else:
            parents.pop()


def _add(parent: Element, pieces: Sequence[Piece]) -> None:
    w = xml.namespace(parent)
    for piece in pieces:
        if piece.atom is not None and piece.style is None:
            parent.append(piece.atom)
            continue
        run = etree.SubElement(parent, f"{w}r")
        if piece.style:
            run.append(etree.fromstring(piece.style))
        if piece.atom is None:
            etree.SubElement(run, f"{w}t", {xml.SPACE: "preserve"}).text = piece.text
        else:
            run.append(piece.atom)


def _proof_as_danish(root: Element) -> None:
    """Or Word would mark every word as misspelt Greenlandic."""
    w = xml.namespace(root)
    for language in root.iter(f"{w}lang"):
        if language.get(f"{w}val", "").lower().partition("-")[0] == "kl":
            language.set(f"{w}val", "da-DK")
