"""The translation memory: sentences with the Danish that the user has approved."""

from kaldan.memory.store import (
    Match,
    Unit,
    count,
    covering,
    exact,
    listed,
    near,
    remove,
    save,
    save_all,
)

__all__ = [
    "Match",
    "Unit",
    "count",
    "covering",
    "exact",
    "listed",
    "near",
    "remove",
    "save",
    "save_all",
]
