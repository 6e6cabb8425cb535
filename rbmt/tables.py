"""Plain tables in `grammars/` and `lexicon/`: a row a line, with spaces between its fields."""

import re
from dataclasses import dataclass
from pathlib import Path

from rbmt.errors import DataError


@dataclass(frozen=True, slots=True)
class Row:
    """The fields of one line, and where it stands."""

    fields: list[str]
    path: Path
    line: int

    def error(self, message: str) -> DataError:
        return DataError(f"{self.path}:{self.line}: {message}")

    def pattern(self, source: str) -> re.Pattern[str]:
        """Compile a regular expression that stands in this row."""
        try:
            return re.compile(source)
        except re.error as error:
            raise self.error(f"bad regular expression: {error.msg}") from error


def read_rows(path: Path, least: int = 1, most: int | None = None) -> list[Row]:
    """The rows of a table, each with `least` to `most` fields. A `#` starts a comment."""
    try:
        text = path.read_text("utf-8-sig")
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise DataError(f"{path}: not UTF-8") from error
    rows = []
    for number, line in enumerate(text.split("\n"), 1):
        if fields := line.partition("#")[0].split():
            row = Row(fields, path, number)
            if len(fields) < least:
                raise row.error(f"expected at least {least} fields, found {len(fields)}")
            if most is not None and len(fields) > most:
                raise row.error(f"expected at most {most} fields, found {len(fields)}")
            rows.append(row)
    return rows
