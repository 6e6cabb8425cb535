"""Saving, listing and removing terms."""

import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass, replace
from uuid import uuid4

from kaldan import database
from kaldan.errors import reported
from kaldan.terms.drafting import draft
from kaldan.terms.term import Draft, Term
from rbmt.analyse.stems import onsets
from rbmt.lexicon.store import key
from rbmt.lexicon.text import parse_entry
from rbmt.pipeline import Pipeline

_FIELDS = "greenlandic, danish, word_class, gender, plural, condition, note"

# An entry's first morpheme, key, headword, text and onsets.
_Indexed = tuple[str, str, str, str, list[str]]


@dataclass(frozen=True, slots=True)
class Saved:
    """A stored term, what was assumed about it, and the term whose place it took."""

    term: Term
    assumed: tuple[str, ...]
    replaced: Term | None


def add(term: Term, pipeline: Pipeline) -> Saved:
    """Work out and store one term. Every running `Engine` uses it from its next sentence."""
    return save([draft(term, pipeline)])[0]


def save(drafts: Sequence[Draft]) -> list[Saved]:
    """Store all of the terms or none."""
    with reported():
        # The slow part comes first, so that other writers wait only for the inserts.
        indexed = [list(map(_indexed, each.entries)) for each in drafts]
    with database.writing() as connection:
        saved = [_insert(connection, *pair) for pair in zip(drafts, indexed, strict=True)]
        _revise(connection)
    return saved


def listed() -> list[Term]:
    """Every term, in alphabetical order."""
    terms = [Term(*row) for row in database.rows(f"select {_FIELDS}, id from terms")]
    return sorted(terms, key=lambda term: (term.greenlandic.lower(), term.condition, term.id))


def remove(greenlandic: str, danish: str | None = None) -> list[Term]:
    """Remove the terms of a Greenlandic form, or only those with this Danish, and give them."""
    greenlandic = database.tidy(greenlandic)
    found = [
        term
        for term in listed()
        if term.greenlandic.lower() == greenlandic.lower()
        and (danish is None or term.danish.lower() == database.tidy(danish).lower())
    ]
    # Nuuk and nuuk may both be terms.
    return _remove([term for term in found if term.greenlandic == greenlandic] or found)


def remove_id(number: int) -> list[Term]:
    return _remove([term for term in listed() if term.id == number])


def _remove(terms: list[Term]) -> list[Term]:
    if terms:
        with database.writing() as connection:
            connection.executemany("delete from terms where id = ?", [(t.id,) for t in terms])
            _revise(connection)
    return terms


def _indexed(text: str) -> _Indexed:
    entry = parse_entry(text, "user:0", "user")
    names = key(entry)
    return names[0], " ".join(names), entry.headword.lower(), text, sorted(onsets(entry))


def _insert(connection: sqlite3.Connection, new: Draft, entries: list[_Indexed]) -> Saved:
    identity = (new.identity,)
    old = connection.execute(f"select {_FIELDS}, id from terms where identity = ?", identity)
    replaced = next((Term(*row) for row in old.fetchall()), None)
    connection.execute("delete from terms where identity = ?", identity)
    number = connection.execute(
        f"insert into terms ({_FIELDS}, identity) values (?, ?, ?, ?, ?, ?, ?, ?)",
        new.term.cells + identity,
    ).lastrowid
    for first, names, headword, text, beginnings in entries:
        entry = connection.execute(
            "insert into entries (term, first, key, headword, origin, text) "
            "values (?, ?, ?, ?, ?, ?)",
            (number, first, names, headword, f"user:{number}", text),
        ).lastrowid
        connection.executemany("insert into onsets values (?, ?)", [(b, entry) for b in beginnings])
    return Saved(replace(new.term, id=number or 0), new.assumed, replaced)


def _revise(connection: sqlite3.Connection) -> None:
    connection.execute("update revision set terms = ?", (uuid4().hex,))
