"""The word lists of `grammars/terms.txt`."""

from functools import cache

from kaldan import paths
from rbmt.tables import read_rows


def words(kind: str) -> tuple[str, ...]:
    return _lists().get(kind, ())


@cache
def _lists() -> dict[str, tuple[str, ...]]:
    lists: dict[str, tuple[str, ...]] = {}
    for row in read_rows(paths.GRAMMARS / "terms.txt", 2):
        kind, *listed = row.fields
        lists[kind] = (*lists.get(kind, ()), *listed)
    return lists
