"""A draft: new entries, new versions of entries, and entries to remove."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from kaldan.lexicography.shelves import Identity, Written, identity, is_shelved
from rbmt.errors import DataError
from rbmt.lexicon.entry import AFFIXES
from rbmt.lexicon.text import blocks, parse_entry

_REMOVE = "- "


@dataclass(slots=True)
class Draft:
    """`changes` has None for an entry to remove. Of two versions in a draft, the later counts."""

    changes: dict[Identity, Written | None] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)

    def applied(self, lexicon: Iterable[Written]) -> list[Written]:
        kept = [written for written in lexicon if identity(written.entry) not in self.changes]
        return kept + [written for written in self.changes.values() if written]


def read_draft(text: str, name: str, lexicon: Iterable[Written]) -> Draft:
    """A line `- headword CLASS = analysis` removes that entry."""
    present = {identity(written.entry): written.entry for written in lexicon}
    draft = Draft()
    for origin, block in blocks(text, name):
        removes = block.startswith(_REMOVE)
        head = block.removeprefix(_REMOVE).partition(" : ")[0]
        try:
            entry = parse_entry(f"{head} : ∅" if removes else block, origin)
        except DataError as error:
            draft.faults.append(str(error))
            continue
        old = present.get(identity(entry))
        if entry.word_class in AFFIXES or (old and not is_shelved(old)):
            where = old.origin if old else "affixes/"
            draft.faults.append(f"{origin}: {entry.headword}: is kept by topic, so edit {where}")
        elif removes and not old:
            draft.faults.append(f"{origin}: {entry.headword}: no such entry to remove")
        else:
            draft.changes[identity(entry)] = None if removes else Written(entry, block)
    return draft
