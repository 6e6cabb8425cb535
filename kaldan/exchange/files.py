"""Importing and exporting the user's terms and memory. A failed import changes nothing."""

from dataclasses import dataclass
from pathlib import Path

from kaldan import memory, terms
from kaldan.errors import KaldanError, reported
from kaldan.exchange import sheets, tbx, tmx
from kaldan.exchange.sheets import Record
from kaldan.memory.store import checked
from kaldan.terms import Draft, Term
from rbmt.pipeline import Pipeline

_TERM_COLUMNS = sheets.COLUMNS[:-1]
_MOST_NAMED = 10


@dataclass(frozen=True, slots=True)
class Imported:
    """How many were saved, and what the user should know about the rest."""

    count: int
    remarks: tuple[str, ...] = ()
    drafts: tuple[Draft, ...] = ()


def import_terms(
    path: Path, pipeline: Pipeline, encoding: str | None = None, *, dry_run: bool = False
) -> Imported:
    """Read CSV, XLSX or TBX, whichever the file holds."""
    records = tbx.read(path) if _is_xml(path) else sheets.read(path, encoding)
    # A sheet of missing stems, which has counts, need not be filled in all the way.
    filled = [r for r in records if r.fields["danish"] or "count" not in r.fields]
    first: dict[str, tuple[Record, Draft]] = {}
    faults, remarks = [], []
    for record in filled:
        try:
            if record.fault:
                raise KaldanError(record.fault)
            cells = [record.fields.get(name, "") for name in _TERM_COLUMNS]
            draft = terms.draft(Term.of(cells), pipeline)
        except KaldanError as error:
            faults.append(f"{record.place}: {error}")
            continue
        earlier, kept = first.setdefault(draft.identity, (record, draft))
        if kept.entries != draft.entries:
            remarks.append(
                f"{record.place} is left out: {earlier.place} gives "
                f"{kept.term.greenlandic} as {kept.term.danish}"
            )
    _refuse(path, faults, len(first), "terms in Greenlandic and Danish")
    if empty := len(records) - len(filled):
        remarks.append(f"rows that are not filled in: {empty}")
    drafts = tuple(draft for _, draft in first.values())
    if not dry_run:
        changed = [
            s for s in terms.save(drafts) if s.replaced and s.replaced.danish != s.term.danish
        ]
        remarks += [f"earlier terms that got a new translation: {len(changed)}"] * bool(changed)
    return Imported(len(drafts), tuple(remarks), drafts)


def export_terms(path: Path) -> int:
    """The suffix of `path` gives the format. Gives the number of terms."""
    sheets.check_name(path, (*sheets.SUFFIXES, ".tbx"))
    rows = [term.cells for term in terms.listed()]
    if path.suffix.lower() == ".tbx":
        tbx.write((dict(zip(_TERM_COLUMNS, row, strict=True)) for row in rows), path)
    else:
        sheets.write([_TERM_COLUMNS, *rows], path)
    return len(rows)


def import_memory(path: Path, encoding: str | None = None) -> Imported:
    """Read TMX, or a sheet. Of two units with the same Greenlandic, the later is kept."""
    remarks = []
    if _is_xml(path):
        units = list(enumerate(tmx.read_units(path), 1))
        records = [
            Record(f"unit {number}", {"greenlandic": source, "danish": target})
            for number, (source, target) in units
            if source and target
        ]
        if lacking := len(units) - len(records):
            remarks.append(f"units that lack Greenlandic or Danish: {lacking}")
    else:
        records = sheets.read(path, encoding)
    pairs, faults = [], []
    for record in records:
        try:
            if record.fault:
                raise KaldanError(record.fault)
            unit = checked(record.fields["greenlandic"], record.fields["danish"])
            pairs.append((unit.source, unit.target))
        except KaldanError as error:
            faults.append(f"{record.place}: {error}")
    _refuse(path, faults, len(pairs), "sentences in Greenlandic and Danish")
    return Imported(memory.save_all(pairs), tuple(remarks))


def export_memory(path: Path) -> int:
    sheets.check_name(path, (".tmx", *sheets.SUFFIXES))
    pairs = [(unit.source, unit.target) for unit in memory.listed()]
    if path.suffix.lower() == ".tmx":
        tmx.write(pairs, path)
    else:
        sheets.write([sheets.COLUMNS[:2], *pairs], path)
    return len(pairs)


def _is_xml(path: Path) -> bool:
    with reported(), path.open("rb") as file:
        head = file.read(200).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return head.startswith((b"<?xml", b"<!", b"<tmx", b"<martif", b"<tbx")) or (
        path.suffix.lower() in (".tmx", ".tbx", ".xml")
    )


def _refuse(path: Path, faults: list[str], good: int, what: str) -> None:
    if faults:
        more = f"; and {len(faults) - _MOST_NAMED} more" * (len(faults) > _MOST_NAMED)
        raise KaldanError(f"{path}: nothing was imported: {'; '.join(faults[:_MOST_NAMED])}{more}")
    if not good:
        raise KaldanError(f"{path}: holds no {what}")
