"""HTML: text and readable attributes are replaced, and all other markup is copied as it was typed."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from html import escape, unescape
from html.parser import HTMLParser
from itertools import accumulate

from kaldan import limits
from kaldan.documents.inline import BREAK, WORD, Close, Mark, Open, Piece, unwrapped, wrapped
from kaldan.documents.projection import rewritten
from kaldan.errors import InputError
from kaldan.paragraphs import Translate
from kaldan.text.decoding import decode, wide_encoding


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_STYLES = _names("b big cite del dfn em font i ins mark s small span strike strong sub sup tt u")
_SINGLES = _names("a abbr acronym bdi bdo data nobr q time")
_CODE = _names("code kbd samp var")
_UNREAD = _names("script style svg math")
_VOID = _names("area base br col embed hr img input link meta param source track wbr")
_ANCHORED = _names("img wbr")
# These end by themselves at the next of their kind, or with their parent.
_SELF_ENDING = _names("dd dt li option p td th tr")
_READABLE = _names("alt title placeholder aria-label label summary")
_DESCRIBING = _names("description og:title og:description twitter:title twitter:description")

_CHARSET = re.compile(r"""(?i)((?:charset|\bencoding)\s*=\s*["']?)([\w.:-]+)""")
_DECLARATION = re.compile(rb"(?i)<(?:meta|\?xml)\s[^<>]{0,200}>")
_LAYOUT = re.compile(r"((?<! )[ ]*+[\t\r\n\f][ \t\r\n\f]*+)")
_TAG_START = re.compile(r"<[A-Za-z/!?]")


@dataclass(slots=True)
class _Event:
    """A start tag, an end tag, text, or something else, with its characters in the source."""

    kind: str
    name: str = ""
    attributes: dict[str, str | None] = field(default_factory=dict)
    raw: str = ""


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.events: list[tuple[tuple[int, int], _Event]] = []

    def _note(
        self, kind: str, name: str = "", pairs: Iterable[tuple[str, str | None]] = ()
    ) -> None:
        self.events.append((self.getpos(), _Event(kind, name, dict(pairs))))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._note("empty" if tag in _VOID else "start", tag, attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._note("empty", tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._note("end", tag)

    def handle_data(self, data: str) -> None:
        if not self.events or self.events[-1][1].kind != "text":
            self._note("text")

    def handle_comment(self, data: str) -> None:
        self._note("other")

    def handle_decl(self, decl: str) -> None:
        self._note("other")

    handle_pi = unknown_decl = handle_comment


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    result = translate_markup(decode(data, encoding or _declared(data)), translate).encode()
    # With no declaration, a browser needs the byte-order mark to read the file as UTF-8.
    was_marked = data.startswith(codecs.BOM_UTF8) or wide_encoding(data)
    is_clear = result.isascii() or _charset(result) or (not was_marked and _is_utf8(data))
    return result if is_clear else codecs.BOM_UTF8 + result


def translate_markup(markup: str, translate: Translate) -> str:
    events = _read(markup)
    readable = [
        (event, name, [Piece(text)])
        for event in _translatable(events)
        for name, text in event.attributes.items()
        if text and _is_readable(event, name)
    ]
    results = rewritten([pieces for _, _, pieces in readable], translate)
    for (event, name, _), result in zip(readable, results, strict=True):
        if result is not None:
            _set(event, name, "".join(piece.text for piece in result))
    for event in events:
        _declare(event)
    stretches = list(_stretches(events))
    results = rewritten([wrapped(marks) for _, marks in stretches], translate)
    return "".join(
        raw if result is None else "".join(map(_written, unwrapped(result)))
        for (raw, _), result in zip(stretches, results, strict=True)
    )


def _charset(data: bytes) -> str | None:
    tags = (tag[0].decode("latin-1") for tag in _DECLARATION.finditer(data[:4096]))
    return next((found[2] for tag in tags if (found := _CHARSET.search(tag))), None)


def _declared(data: bytes) -> str | None:
    """The declared encoding, unless the bytes tell better: editors leave declarations behind."""
    name = _charset(data)
    if name is None or wide_encoding(data) or _is_utf8(data):
        return None
    try:
        known = codecs.lookup(name).name
    except LookupError:
        return None
    return None if known.startswith("utf") or known in ("ascii", "iso8859-1") else known


def _is_utf8(data: bytes) -> bool:
    return data.decode("utf-8", "ignore").encode() == data


def _read(markup: str) -> list[_Event]:
    reader = _Reader()
    try:
        reader.feed(markup)
        # To close the parser would take quadratic time on what is left of an unfinished tag.
        rest = reader.rawdata
        is_text = not _TAG_START.match(rest) and reader.cdata_elem is None
        if rest:
            (reader.handle_data if is_text else reader.handle_comment)(rest)
    except (AssertionError, ValueError) as error:
        raise InputError(f"damaged HTML: line {reader.getpos()[0]} cannot be read") from error
    lines = [0, *accumulate(len(line) + 1 for line in markup.split("\n"))]
    starts = [lines[line - 1] + column for (line, column), _ in reader.events]
    events = [event for _, event in reader.events]
    for event, start, end in zip(events, starts, [*starts[1:], len(markup)], strict=False):
        event.raw = markup[start:end]
    return _with_kept(events)


def _with_kept(events: list[_Event]) -> list[_Event]:
    """Make one event of each element that is not to be translated."""
    result: list[_Event] = []
    stack: list[str] = []
    opened: Counter[str] = Counter()
    kept: list[_Event] = []
    depth = 0
    for event in events:
        is_next = event.kind == "start" and event.name in _SELF_ENDING
        if (event.kind == "end" and opened[event.name]) or (is_next and stack[-1:] == [event.name]):
            while (name := stack.pop()) != event.name:
                opened[name] -= 1
            opened[name] -= 1
        if kept and len(stack) <= depth:
            is_own_end = event.kind == "end" and len(stack) == depth
            raw = "".join(each.raw for each in kept) + (event.raw if is_own_end else "")
            result.append(_Event("kept", kept[0].name, raw=raw))
            kept = []
            if is_own_end:
                continue
        if kept or (event.kind == "start" and _is_kept(event)):
            depth = depth if kept else len(stack)
            kept.append(event)
        else:
            result.append(event)
        if event.kind == "start":
            stack.append(event.name)
            opened[event.name] += 1
            # Old pages leave many of these open, and browsers close them.
            limits.check_nesting(
                len(stack) - sum(opened[n] for n in _SELF_ENDING | _STYLES | {"a"})
            )
    return [*result, _Event("kept", raw="".join(each.raw for each in kept))]


def _is_kept(event: _Event) -> bool:
    attributes = event.attributes
    if event.name in ("html", "body"):
        # There it only asks browsers not to offer a translation.
        return False
    is_marked = (attributes.get("translate") or "").lower() == "no"
    return (
        is_marked
        or event.name in _CODE | _UNREAD
        or "notranslate" in _names(attributes.get("class") or "")
    )


def _translatable(events: list[_Event]) -> Iterator[_Event]:
    return (event for event in events if event.attributes and not _is_kept(event))


def _is_readable(event: _Event, name: str) -> bool:
    own = event.attributes
    if (event.name, name) == ("meta", "content"):
        return (own.get("name") or own.get("property") or "").lower() in _DESCRIBING
    if (event.name, name) == ("input", "value"):
        return (own.get("type") or "").lower() in ("submit", "button", "reset")
    return name in _READABLE


def _declare(event: _Event) -> None:
    """Say that the text is now Danish, in UTF-8."""
    for name in ("lang", "xml:lang"):
        if (event.attributes.get(name) or "").lower().partition("-")[0] in ("kl", "kal"):
            _set(event, name, "da")
    is_meta = event.name == "meta" and {"charset", "http-equiv"} & event.attributes.keys()
    if is_meta or event.raw.startswith("<?xml"):
        event.raw = _CHARSET.sub(
            lambda m: m[0] if m[2].lower() == "utf-8" else f"{m[1]}utf-8", event.raw
        )


def _set(event: _Event, name: str, value: str) -> None:
    event.attributes[name] = value
    pairs = (
        f' {n}="{escape(v)}"' if v is not None else f" {n}" for n, v in event.attributes.items()
    )
    event.raw = f"<{event.name}{''.join(pairs)}{' />' if event.raw.endswith('/>') else '>'}"


def _stretches(events: list[_Event]) -> Iterator[tuple[str, list[Mark]]]:
    """The whole source in order: each stretch of inline content with its marks, and what is between."""
    raw: list[str] = []
    marks: list[Mark] = []
    preformatted = 0
    for event in events:
        if found := list(_marks(event, preformatted > 0)):
            raw.append(event.raw)
            marks += found
            continue
        yield from (("".join(raw), marks), (event.raw, []))
        raw, marks = [], []
        if event.name in ("pre", "textarea"):
            preformatted = max(0, preformatted + (event.kind == "start") - (event.kind == "end"))
    yield "".join(raw), marks


def _marks(event: _Event, preformatted: bool) -> Iterator[Mark]:
    """Nothing for an event that ends a paragraph."""
    name, is_inline = event.name, event.name in _STYLES | _SINGLES
    if event.kind == "text":
        for number, part in enumerate(_LAYOUT.split(event.raw)):
            if number % 2:
                yield Piece(BREAK if preformatted else " ", part)
            elif part:
                yield Piece(_unescaped(part))
    elif name == "br":
        yield Piece(BREAK, event.raw)
    elif event.kind == "kept" and (is_inline or name in _CODE or name == "math"):
        yield Piece(WORD, event.raw)
    elif event.kind == "start" and is_inline:
        yield Open(name, event.raw, single=name in _SINGLES or "id" in event.attributes)
    elif event.kind == "end" and is_inline:
        yield Close(name, event.raw)
    elif event.kind == "other" or is_inline or name in _ANCHORED or name == "svg":
        yield Piece(atom=event.raw)


def _unescaped(text: str) -> str:
    try:
        return unescape(text)
    except ValueError as error:
        raise InputError("damaged HTML: a character reference is too long") from error


def _written(mark: Mark) -> str:
    if not isinstance(mark, Piece):
        return str(mark.value)
    if mark.atom is not None:
        return str(mark.atom)
    return escape(mark.text, quote=False).replace("\u00a0", "&nbsp;")
