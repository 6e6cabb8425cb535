"""HTML: text and readable attributes are replaced, and other markup is copied as typed."""

import codecs
import re
from collections.abc import Iterator
from html import escape, unescape

from kaldan.documents.html_events import CODE, SINGLES, STYLES, Event, is_kept, names, read
from kaldan.documents.inline import BREAK, WORD, Close, Mark, Open, Piece, unwrapped, wrapped
from kaldan.documents.projection import rewritten
from kaldan.errors import InputError
from kaldan.paragraphs import Translate
from kaldan.text.decoding import decode, wide_encoding

_ANCHORED = names("img wbr svg")
_READABLE = names("alt title placeholder aria-label label summary")
_DESCRIBING = names("description og:title og:description twitter:title twitter:description")

_CHARSET = re.compile(r"""(?i)((?:charset|\bencoding)\s*=\s*["']?)([\w.:-]+)""")
_DECLARATION = re.compile(rb"(?i)<(?:meta|\?xml)\s[^<>]{0,200}>")
_LAYOUT = re.compile(r"((?<! )[ ]*+[\t\r\n\f][ \t\r\n\f]*+)")


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    result = translate_markup(decode(data, encoding or _declared(data)), translate).encode()
    # With no declaration, a browser needs the byte-order mark to read the file as UTF-8.
    was_marked = data.startswith(codecs.BOM_UTF8) or wide_encoding(data)
    is_clear = result.isascii() or _charset(result) or (not was_marked and _is_utf8(data))
    return result if is_clear else codecs.BOM_UTF8 + result


def translate_markup(markup: str, translate: Translate) -> str:
    events = read(markup)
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


def _translatable(events: list[Event]) -> Iterator[Event]:
    return (event for event in events if event.attributes and not is_kept(event))


def _is_readable(event: Event, name: str) -> bool:
    own = event.attributes
    if (event.name, name) == ("meta", "content"):
        return (own.get("name") or own.get("property") or "").lower() in _DESCRIBING
    if (event.name, name) == ("input", "value"):
        return (own.get("type") or "").lower() in ("submit", "button", "reset")
    return name in _READABLE


def _declare(event: Event) -> None:
    """Say that the text is now Danish, in UTF-8."""
    for name in ("lang", "xml:lang"):
        if (event.attributes.get(name) or "").lower().partition("-")[0] in ("kl", "kal"):
            _set(event, name, "da")
    is_meta = event.name == "meta" and {"charset", "http-equiv"} & event.attributes.keys()
    if is_meta or event.raw.startswith("<?xml"):
        event.raw = _CHARSET.sub(
            lambda m: m[0] if m[2].lower() == "utf-8" else f"{m[1]}utf-8", event.raw
        )


def _set(event: Event, name: str, value: str) -> None:
    event.attributes[name] = value
    pairs = (
        f' {n}="{escape(v)}"' if v is not None else f" {n}" for n, v in event.attributes.items()
    )
    event.raw = f"<{event.name}{''.join(pairs)}{' />' if event.raw.endswith('/>') else '>'}"


def _stretches(events: list[Event]) -> Iterator[tuple[str, list[Mark]]]:
    """The whole source: each stretch of inline content with its marks, and what is between."""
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


def _marks(event: Event, preformatted: bool) -> Iterator[Mark]:
    """Nothing for an event that ends a paragraph."""
    name, is_inline = event.name, event.name in STYLES | SINGLES
    if event.kind == "text":
        for number, part in enumerate(_LAYOUT.split(event.raw)):
            if number % 2:
                yield Piece(BREAK if preformatted else " ", part)
            elif part:
                yield Piece(_unescaped(part))
    elif name == "br":
        yield Piece(BREAK, event.raw)
    elif event.kind == "kept" and name != "sup" and (is_inline or name in CODE):
        yield Piece(WORD, event.raw)
    elif event.kind == "start" and is_inline:
        yield Open(name, event.raw, single=name in SINGLES or "id" in event.attributes)
    elif event.kind == "end" and is_inline:
        yield Close(name, event.raw)
    elif event.kind == "other" or is_inline or name in _ANCHORED:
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
