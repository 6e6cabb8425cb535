"""The one rule that says where an entry is written, and writing entries there."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from kaldan.atomic import replacing
from rbmt.lexicon.entry import AFFIXES, Entry
from rbmt.lexicon.text import folder_blocks, parse_entry

SHELVES = ("names", "terms", "words")
"""The folders in alphabetical order. The others are arranged by topic."""
# A file that outgrows this is cut in two.
_MOST_ENTRIES = 500

Identity = tuple[str, str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Written:
    """An entry and its text."""

    entry: Entry
    text: str


def identity(entry: Entry) -> Identity:
    """Two entries that share this are the same word."""
    return entry.headword, entry.word_class, entry.analysis


def order(entry: Entry) -> tuple[str, Identity]:
    return entry.headword.lower(), identity(entry)


def shelf(entry: Entry) -> str:
    if entry.word_class == "Prop":
        return "names"
    return "terms" if entry.preceding else "words"


def is_shelved(entry: Entry) -> bool:
    """Whether the entry stands in one of the alphabetical folders."""
    return entry.origin.split("/")[1] in SHELVES


def read(lexicon: Path) -> list[Written]:
    return [Written(parse_entry(text, origin), text) for origin, text in folder_blocks(lexicon)]


class Shelves:
    """The files of the alphabetical folders. Each is named for the letters at which it starts."""

    def __init__(self, lexicon: Path) -> None:
        self._lexicon = lexicon
        self._starts = {
            name: sorted(path.stem for path in (lexicon / name).glob("*.lex")) or ["a"]
            for name in SHELVES
        }

    def place(self, entry: Entry) -> str:
        """The file, as an entry's origin names it."""
        if entry.word_class in AFFIXES:
            return f"{self._lexicon.name}/affixes"
        starts = self._starts[shelf(entry)]
        start = starts[max(bisect_right(starts, entry.headword.lower()) - 1, 0)]
        return f"{self._lexicon.name}/{shelf(entry)}/{start}.lex"

    def write(self, entries: Iterable[Written]) -> None:
        """Make these the entries of the folders. Only files that change are written."""
        files: dict[Path, list[Written]] = defaultdict(list)
        for written in sorted(entries, key=lambda written: order(written.entry)):
            files[self._lexicon.parent / self.place(written.entry)].append(written)
        kept = dict(part for path, listed in files.items() for part in _cut(path, listed))
        for path, listed in kept.items():
            title = f"{path.parent.name.capitalize()} from '{path.stem}'"
            text = f"# {title}. Model-labelled; the format is in docs/lexicon.md.\n\n"
            text += "".join(f"{written.text}\n" for written in listed)
            if not path.exists() or path.read_text("utf-8") != text:
                path.parent.mkdir(exist_ok=True)
                with replacing(path) as scratch:
                    scratch.write_text(text, "utf-8")
        for name in SHELVES:
            for path in {*(self._lexicon / name).glob("*.lex")} - kept.keys():
                path.unlink()


def _cut(path: Path, entries: list[Written]) -> Iterator[tuple[Path, list[Written]]]:
    """Cut a long file where the fewest letters tell its halves apart."""
    words = [written.entry.headword.lower() for written in entries]
    middle = range(len(words) // 4, len(words) * 3 // 4) if len(words) > _MOST_ENTRIES else ()
    starts = {at: _start(words[at], words[at - 1]) for at in middle}
    cuts = [
        (len(start), abs(2 * at - len(words)), at)
        for at, start in starts.items()
        if start.isascii() and start.isalpha() and start > max(words[at - 1], path.stem)
    ]
    if not cuts:
        yield path, entries
        return
    at = min(cuts)[2]
    yield from _cut(path, entries[:at])
    yield from _cut(path.with_stem(starts[at]), entries[at:])


def _start(word: str, before: str) -> str:
    """The shortest beginning of `word` that sorts after `before`, if it has one."""
    return next((word[:end] for end in range(1, len(word)) if word[:end] > before), word)
