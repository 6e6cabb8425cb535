"""What TMX and TBX share: XML that is read without its entities, and language codes."""

from collections.abc import Collection, Iterator
from pathlib import Path

from lxml import etree

from kaldan.atomic import replacing
from kaldan.errors import KaldanError, reported

Element = etree._Element

LANG = "{http://www.w3.org/XML/1998/namespace}lang"
GREENLANDIC, DANISH = "kl", "da"
_CODES = {"kl": GREENLANDIC, "kal": GREENLANDIC, "da": DANISH, "dan": DANISH}


def records(
    path: Path, kind: str, roots: Collection[str], names: Collection[str]
) -> Iterator[Element]:
    """Each element that has one of `names`. It is emptied when the next is asked for."""
    with reported(), path.open("rb") as file:
        events = etree.iterparse(
            file, ("start", "end"), resolve_entities=False, no_network=True, load_dtd=False
        )
        try:
            _check(next(events)[1], path, kind, roots)
            for event, element in events:
                if event == "end" and name(element) in names:
                    yield element
                    element.clear()
        except etree.XMLSyntaxError as error:
            raise KaldanError(f"{path}: damaged {kind}: {' '.join(error.msg.split())}") from error


def name(element: Element) -> str:
    """Without its namespace. A comment has none."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def below(element: Element, *names: str) -> list[Element]:
    return [found for found in element.iter() if name(found) in names]


def language(element: Element) -> str:
    """`GREENLANDIC`, `DANISH`, or the code as it stands."""
    code = element.get(LANG) or element.get("lang") or ""
    return _CODES.get(code.strip().lower().replace("_", "-").partition("-")[0], code)


def text(element: Element, path: Path, codes: Collection[str] = ()) -> str:
    """The text in an element, less that of the elements `codes`, which hold formatting."""
    parts = [element.text or ""]
    for child in element:
        if isinstance(child, etree._Entity):
            raise KaldanError(f"{path}:{element.sourceline}: the entity {child.text} is not read")
        if name(child) and name(child) not in codes:
            parts.append(text(child, path, codes))
        parts.append(child.tail or "")
    return "".join(parts)


def add(parent: Element, tag: str, content: str | None = None, **attributes: str) -> Element:
    named = {LANG if key == "lang" else key: value for key, value in attributes.items()}
    element = etree.SubElement(parent, tag, named)
    element.text = content
    return element


def write(root: Element, path: Path) -> None:
    with reported(), replacing(path) as scratch:
        scratch.write_bytes(
            etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
        )


def _check(root: Element, path: Path, kind: str, roots: Collection[str]) -> None:
    declarations = root.getroottree().docinfo.internalDTD
    if declarations is not None and declarations.entities():  # type: ignore[attr-defined]
        raise KaldanError(f"{path}: it declares XML entities, which kaldan does not read")
    if name(root) not in roots:
        raise KaldanError(f"{path}: not {kind}: it starts with <{name(root)}>")
