"""HTML as a list of events that together are its source, character for character."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import accumulate

from kaldan import limits
from kaldan.documents.inline import is_reference
from kaldan.errors import InputError


def names(text: str) -> frozenset[str]:
    return frozenset(text.split())


STYLES = names("b big cite del dfn em font i ins mark s small span strike strong sub sup tt u")
SINGLES = names("a abbr acronym bdi bdo data nobr q time")
CODE = names("code kbd samp var math")
_UNREAD = names("script style svg")
_VOID = names("area base br col embed hr img input link meta param source track wbr")
# These end by themselves at the next of their kind, or with their parent.
_SELF_ENDING = names("dd dt li option p td th tr")
# Old pages leave many of these open, and browsers close them.
_LEFT_OPEN = _SELF_ENDING | STYLES | {"a"}
_TAG_START = re.compile(r"<[A-Za-z/!?]")
_REFERENCE_EVENTS = 12


@dataclass(slots=True)
class Event:
    """A start tag, an end tag, text, or something else, with its characters in the source."""

    kind: str
    name: str = ""
    attributes: dict[str, str | None] = field(default_factory=dict)
    raw: str = ""


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.events: list[tuple[tuple[int, int], Event]] = []

    def _note(
        self, kind: str, name: str = "", pairs: Iterable[tuple[str, str | None]] = ()
    ) -> None:
        self.events.append((self.getpos(), Event(kind, name, dict(pairs))))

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


def read(markup: str) -> list[Event]:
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


def _with_kept(events: list[Event]) -> list[Event]:
    """Make one event of each element that is not to be translated."""
    result: list[Event] = []
    stack: list[str] = []
    opened: Counter[str] = Counter()
    kept: list[Event] = []
    depth = 0
    for index, event in enumerate(events):
        is_next = event.kind == "start" and event.name in _SELF_ENDING
        if (event.kind == "end" and opened[event.name]) or (is_next and stack[-1:] == [event.name]):
            while (name := stack.pop()) != event.name:
                opened[name] -= 1
            opened[name] -= 1
        if kept and len(stack) <= depth:
            is_own_end = event.kind == "end" and len(stack) == depth
            raw = "".join(each.raw for each in kept) + (event.raw if is_own_end else "")
            result.append(Event("kept", kept[0].name, raw=raw))
            kept = []
            if is_own_end:
                continue
        if kept or (event.kind == "start" and (is_kept(event) or _is_note(events, index))):
            depth = depth if kept else len(stack)
            kept.append(event)
        else:
            result.append(event)
        if event.kind == "start":
            stack.append(event.name)
            opened[event.name] += 1
            limits.check_nesting(len(stack) - sum(opened[name] for name in _LEFT_OPEN))
    return [*result, Event("kept", raw="".join(each.raw for each in kept))]


def is_kept(event: Event) -> bool:
    attributes = event.attributes
    if event.name in ("html", "body"):
        # There it only asks browsers not to offer a translation.
        return False
    is_marked = (attributes.get("translate") or "").lower() == "no"
    return (
        is_marked
        or event.name in CODE | _UNREAD
        or "notranslate" in names(attributes.get("class") or "")
    )


def _is_note(events: list[Event], index: int) -> bool:
    if events[index].name != "sup":
        return False
    inside = events[index + 1 : index + _REFERENCE_EVENTS]
    end = next((i for i, event in enumerate(inside) if event.name == "sup"), 0)
    return is_reference("".join(event.raw for event in inside[:end] if event.kind == "text"))
