"""TMX, the exchange format of translation memories."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree

from kaldan.errors import KaldanError
from kaldan.exchange import markup

_FORMATTING = ("bpt", "ept", "it", "ph", "ut")


def read_pairs(path: Path) -> Iterator[tuple[str, str]]:
    """The Greenlandic and Danish of each unit that has both."""
    return (pair for pair in read_units(path) if all(pair))


def read_units(path: Path) -> Iterator[tuple[str, str]]:
    """The Greenlandic and Danish of every unit. A language that it lacks is empty."""
    languages: set[str] = set()
    for unit in markup.records(path, "TMX", ("tmx",), ("tu",)):
        texts: dict[str, str] = {}
        for variant in markup.below(unit, "tuv"):
            for segment in markup.below(variant, "seg")[:1]:
                text = " ".join(markup.text(segment, path, _FORMATTING).split())
                texts.setdefault(markup.language(variant), text)
        languages.update(texts)
        yield texts.get(markup.GREENLANDIC, ""), texts.get(markup.DANISH, "")
    if languages and not languages >= {markup.GREENLANDIC, markup.DANISH}:
        found = ", ".join(sorted(code or "none" for code in languages)[:8])
        raise KaldanError(f"{path}: needs the languages kl and da, but has {found}")


def write(pairs: Iterable[tuple[str, str]], path: Path) -> None:
    root = etree.Element("tmx", version="1.4")
    header = {
        "creationtool": "kaldan", "creationtoolversion": "1", "segtype": "sentence",
        "o-tmf": "kaldan", "adminlang": "en", "srclang": markup.GREENLANDIC,
        "datatype": "plaintext",
    }  # fmt: skip
    markup.add(root, "header", **header)
    body = markup.add(root, "body")
    for pair in pairs:
        unit = markup.add(body, "tu")
        for language, text in zip((markup.GREENLANDIC, markup.DANISH), pair, strict=True):
            markup.add(markup.add(unit, "tuv", lang=language), "seg", text)
    markup.write(root, path)
