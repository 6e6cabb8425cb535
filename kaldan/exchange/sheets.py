"""Tables in CSV and XLSX files, as spreadsheets save them. A cell is always text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from kaldan import limits, vocabulary
from kaldan.atomic import replacing
from kaldan.database import tidy
from kaldan.errors import KaldanError, reported
from kaldan.text.decoding import decode

COLUMNS = ("greenlandic", "danish", "class", "gender", "plural", "condition", "note", "count")
SUFFIXES = (".csv", ".tsv", ".xlsx")

_DELIMITERS = "\t;,|"
_LATEST_HEADER = 30
_MOST_COLUMNS = 200
_WIDEST = 60
# In CSV, an apostrophe keeps a spreadsheet from running such a cell.
_FORMULA = re.compile("'*[=+\\-@＝＋－＠]")
_ERROR = re.compile(r"#(?:[A-ZÆØÅ/0]+[!?]|N/A|I/T)")
_DATE = "#DATE!"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

Rows = list[list[str]]


@dataclass(frozen=True, slots=True)
class Record:
    """A row or entry of a file, with its fields named as in `COLUMNS`."""

    place: str
    """Such as `row 7`."""
    fields: dict[str, str]
    fault: str = ""


def read(path: Path, encoding: str | None = None) -> list[Record]:
    """The rows below the header. A table of two columns needs no header."""
    with reported():
        limits.check_size(path.stat().st_size, limits.MARKUP_BYTES, str(path))
        data = path.read_bytes()
    try:
        if data.startswith(_OLD_EXCEL):
            raise KaldanError("an old or encrypted Excel file: save it as .xlsx or CSV")
        sheets = _workbook(data) if data.startswith(b"PK\x03\x04") else {"": _csv(data, encoding)}
        sheets = {name: rows for name, rows in sheets.items() if any(map(any, rows))}
        headed = {name: rows for name, rows in sheets.items() if _header(rows)}
        sheets = headed or dict(list(sheets.items())[:1])
        return [
            record
            for name, rows in sheets.items()
            for record in _records(rows, f"sheet '{name}', " * (len(sheets) > 1))
        ]
    except KaldanError as error:
        raise KaldanError(f"{path}: {error}") from error


def write(rows: Iterable[Sequence[str | int]], path: Path) -> None:
    """The first row is the header. The suffix of `path` gives the format."""
    suffix = path.suffix.lower()
    check_name(path, SUFFIXES)
    with reported(), replacing(path) as scratch:
        if suffix == ".xlsx":
            _write_workbook(list(rows), scratch)
            return
        # Excel reads UTF-8 only after a byte-order mark.
        with scratch.open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file, delimiter="\t" if suffix == ".tsv" else ",").writerows(
                ["'" * bool(_FORMULA.match(cell)) + cell for cell in map(tidy, map(str, row))]
                for row in rows
            )


def check_name(path: Path, suffixes: Sequence[str]) -> None:
    if path.suffix.lower() not in suffixes:
        raise KaldanError(f"{path}: the name must end in {', '.join(suffixes)}")


def _records(rows: Rows, sheet: str) -> Iterator[Record]:
    start, columns = _header(rows) or (-1, _unheaded(rows))
    heading = rows[start] if start >= 0 else []
    width = max(len(heading), max(columns.values()) + 1)
    for number, row in enumerate(rows[start + 1 :], start + 2):
        fields = {name: "".join(row[at : at + 1]) for name, at in columns.items()}
        if any(fields.values()) and row != heading:
            fault = "it has more cells than the header" * any(row[width:])
            for cell in filter(_ERROR.fullmatch, fields.values()):
                fault = "a cell is a date, not text" if cell == _DATE else f"a cell shows {cell}"
            yield Record(f"{sheet}row {number}", fields, fault)


def _header(rows: Rows) -> tuple[int, dict[str, int]] | None:
    """The index of the header row, and the place of each column."""
    for index, row in enumerate(rows[:_LATEST_HEADER]):
        names = [re.sub(r"\(.*\)|[\s:*]", "", cell.lower()).replace("_", "-") for cell in row]
        columns = {}
        for column in COLUMNS:
            for word in reversed(vocabulary.words(column)):
                if word in names:
                    columns[column] = names.index(word)
        if {"greenlandic", "danish"} <= columns.keys():
            return index, columns
    return None


def _unheaded(rows: Rows) -> dict[str, int]:
    used = sorted({at for row in rows for at, cell in enumerate(row) if cell})
    full = [
        at for at in used if 2 * sum(any(row[at : at + 1]) for row in rows) > sum(map(any, rows))
    ]
    if len(used) != 2 and len(full) != 2:
        raise KaldanError("it needs a header row with the columns 'greenlandic' and 'danish'")
    return dict(zip(COLUMNS, used if len(used) == 2 else full, strict=False))


def _csv(data: bytes, encoding: str | None) -> Rows:
    text = decode(data, encoding).rstrip("\x1a")
    if declared := re.match(r'"?sep=(.)"?[\t;,]*(?:\r\n?|\n)', text, re.IGNORECASE):
        return _parsed(text[declared.end() :], declared[1], strict=True)

    def fitness(delimiter: str) -> tuple[bool, int]:
        rows = _parsed(text[:100_000], delimiter, strict=False)
        return bool(_header(rows)), sum(len(row) > 1 for row in rows)

    return _parsed(text, max(_DELIMITERS, key=fitness), strict=True)


def _parsed(text: str, delimiter: str, *, strict: bool) -> Rows:
    # Spaces around a quoted cell are common, and the strict reader allows them only before it.
    closing = f'" +(?={re.escape(delimiter)}|\r|\n|$)'
    lines = io.StringIO(re.sub(closing, '"', text), newline="")
    rows: Rows = []
    try:
        for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict):
            cells = map(tidy, row)
            rows.append([c[1:] if c[:1] == "'" and _FORMULA.match(c) else c for c in cells])
    except csv.Error as error:
        if strict:
            raise KaldanError(
                f"row {len(rows) + 1}: check its quotation marks ({error})"
            ) from error
    return rows


def _workbook(data: bytes) -> dict[str, Rows]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        limits.check_size(unpacked, limits.DOCUMENT_BYTES, "the unpacked workbook")
        with warnings.catch_warnings(action="ignore"):
            workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = {}
            for sheet in workbook.worksheets:
                if sheet.sheet_state == "visible":
                    # Some programs state a size that is smaller than the sheet.
                    sheet.reset_dimensions()
                    rows = sheet.iter_rows(values_only=True)
                    sheets[sheet.title] = [list(map(_cell, row[:_MOST_COLUMNS])) for row in rows]
            return sheets
    except KaldanError:
        raise
    except Exception as error:
        # openpyxl lets through whatever its zip and XML readers raise.
        raise KaldanError("damaged, or not an XLSX workbook") from error


def _cell(value: object) -> str:
    if isinstance(value, str):
        return tidy(value.replace("_x000D_", " "))
    if isinstance(value, int | float):
        return str(value).removesuffix(".0")
    return "" if value is None else _DATE


def _write_workbook(rows: list[Sequence[str | int]], path: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, tidy(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                # The text format also keeps what the user types into an empty cell as text.
                cell.data_type, cell.number_format = "s", "@"
            if number == 1:
                cell.font = Font(bold=True)
    for column, cells in enumerate(zip(*rows, strict=True), 1):
        width = min(_WIDEST, max(12, *(len(str(cell)) + 2 for cell in cells)))
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "A2"
    workbook.save(path)
