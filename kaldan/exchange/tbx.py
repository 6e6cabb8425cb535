"""TBX, the exchange format of termbases. Versions 2 and 3 are read, and version 2 is written."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from lxml import etree

from kaldan import vocabulary
from kaldan.exchange import markup
from kaldan.exchange.markup import Element
from kaldan.exchange.sheets import Record

_PARTS_OF_SPEECH = {
    "noun": "noun", "verb": "verb", "adjective": "adjective", "adverb": "adverb",
    "name": "properNoun",
}  # fmt: skip
_GENDERS = {"en": "other", "et": "neuter"}
# What TBX has no category for.
_OWN = ("class", "gender", "plural", "condition")
_WITHDRAWN = ("deprecated", "superseded", "notrecommended", "obsolete")


def read(path: Path) -> list[Record]:
    """A record for each Greenlandic term, with the preferred Danish term of its entry."""
    records = []
    entries = markup.records(path, "TBX", ("martif", "tbx"), ("termEntry", "conceptEntry"))
    for number, entry in enumerate(entries, 1):
        danish = next(iter(_terms(entry, markup.DANISH, path)), {})
        notes = [markup.text(note, path) for note in entry if markup.name(note) == "note"]
        for term in _terms(entry, markup.GREENLANDIC, path) if danish else ():
            stated = (danish.get("partOfSpeech") or term.get("partOfSpeech", "")).lower()
            classes = (name for name, its in _PARTS_OF_SPEECH.items() if its.lower() == stated)
            gender = danish.get("grammaticalGender", "").lower()
            genders = (name for name in _GENDERS if gender in vocabulary.words(f"is-{name}"))
            fields = {
                "greenlandic": term["term"],
                "danish": danish["term"],
                "class": next(classes, ""),
                "gender": next(genders, ""),
                "note": " ".join(notes),
            }
            fields |= {name: term[f"x-{name}"] for name in _OWN if f"x-{name}" in term}
            records.append(Record(f"entry {number} (line {entry.sourceline})", fields))
    return records


def write(terms: Iterable[Mapping[str, str]], path: Path) -> None:
    """Each term has the fields of `sheets.COLUMNS`."""
    root = etree.Element("martif", {"type": "TBX", markup.LANG: "en"})
    source = markup.add(markup.add(markup.add(root, "martifHeader"), "fileDesc"), "sourceDesc")
    markup.add(source, "p", "kaldan")
    body = markup.add(markup.add(root, "text"), "body")
    for number, term in enumerate(terms, 1):
        entry = markup.add(body, "termEntry", id=f"c{number}")
        if term["note"]:
            markup.add(entry, "note", term["note"])
        stated = {"partOfSpeech": _PARTS_OF_SPEECH.get(term["class"], "other")}
        own = {f"x-{name}": term[name] for name in _OWN}
        gender = {"grammaticalGender": _GENDERS.get(term["gender"], "")}
        for language, text, notes in (
            (markup.GREENLANDIC, term["greenlandic"], own),
            (markup.DANISH, term["danish"], stated | gender),
        ):
            group = markup.add(markup.add(entry, "langSet", lang=language), "tig")
            markup.add(group, "term", text)
            for kind, value in notes.items():
                if value:
                    markup.add(group, "termNote", value, type=kind)
    markup.write(root, path)


def _terms(entry: Element, language: str, path: Path) -> list[dict[str, str]]:
    """The terms that are in use, each with its notes by type, and the preferred one first."""
    found = [
        dict(_fields(group, path))
        for section in markup.below(entry, "langSet", "langSec")
        if markup.language(section) == language
        for group in markup.below(section, "tig", "ntig", "termSec")
    ]

    def status(term: dict[str, str]) -> str:
        kinds = ("administrativeStatus", "normativeAuthorization", "usageStatus")
        return "".join(term.get(kind, "") for kind in kinds).lower()

    found = [term for term in found if "term" in term and not status(term).startswith(_WITHDRAWN)]
    return sorted(found, key=lambda term: not status(term).startswith("preferred"))


def _fields(group: Element, path: Path) -> Iterator[tuple[str, str]]:
    for element in group.iter():
        if name := markup.name(element):
            kind = element.get("type", name) if name == "termNote" else name
            if name == "term" or len(element) == 0:
                yield kind, markup.text(element, path).strip()
