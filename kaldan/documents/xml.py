"""Reading and writing XML from strangers: no entity is resolved, and nothing is fetched."""

import copy
from collections.abc import Collection
from typing import Any

from lxml import etree

from kaldan import limits
from kaldan.errors import InputError
from kaldan.text.decoding import decode

Element = etree._Element

SPACE = "{http://www.w3.org/XML/1998/namespace}space"
LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def parse(data: bytes, what: str, encoding: str | None = None) -> Element:
    """`what` names the kind of file in messages. `encoding` overrules the declared one."""
    if encoding:
        data = decode(data, encoding).encode()
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        strip_cdata=False,
        encoding="utf-8" if encoding else None,
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        cause = " ".join(str(error.msg).split())
        if "depth" in cause:
            limits.check_nesting(limits.NESTING + 1)
        if "Invalid bytes" in cause and not encoding:
            # An editor that saves in Windows-1252 leaves the declaration as it was.
            return parse(decode(data).encode(), what, "utf-8")
        if b"<!ENTITY" in data:
            raise _has_entities(what) from error
        raise InputError(f"damaged {what}: {cause}") from error
    declared: Any = root.getroottree().docinfo.internalDTD
    if declared is not None and (declared.entities() or any(True for _ in root.iter(etree.Entity))):
        raise _has_entities(what)
    depth = 0
    for event, _ in etree.iterwalk(root, events=("start", "end")):
        depth += 1 if event == "start" else -1
        limits.check_nesting(depth)
    return root


def serialise(root: Element) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True)


def name(element: Element) -> str:
    """The tag without its namespace. A comment has none."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def namespace(element: Element) -> str:
    """The namespace in braces, to put before a name."""
    return element.tag[: element.tag.find("}") + 1]


def add_shell(parent: Element, model: Element, keep: Collection[str] = ()) -> Element:
    """Append a copy of `model` that has only the children named in `keep`."""
    shell = etree.SubElement(parent, model.tag, {str(k): str(v) for k, v in model.items()})
    shell.extend(copy.deepcopy(child) for child in model if name(child) in keep)
    return shell


def _has_entities(what: str) -> InputError:
    return InputError(f"unsupported {what}: it has XML entities, which are never resolved")
