"""The table of what makes a reading unlikely, whatever its context."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from rbmt.tables import read_rows


@dataclass(frozen=True, slots=True)
class Costs:
    """Each row is a cost and the tags that together incur it."""

    rows: tuple[tuple[float, frozenset[str]], ...]

    @classmethod
    def load(cls, path: Path) -> "Costs":
        rows = []
        for row in read_rows(path, least=2):
            try:
                cost = float(row.fields[0])
            except ValueError:
                cost = math.nan
            if not math.isfinite(cost):
                raise row.error(f"expected a number and found '{row.fields[0]}'")
            rows.append((cost, frozenset(row.fields[1:])))
        return cls(tuple(rows))

    def of(self, tags: Collection[str]) -> float:
        present = frozenset(tags)
        return sum([cost for cost, needed in self.rows if needed <= present])
