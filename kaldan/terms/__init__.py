"""The user's terms: the lexicon layer that always wins."""

from kaldan.terms.drafting import draft
from kaldan.terms.store import Saved, add, listed, remove, remove_id, save
from kaldan.terms.term import CLASSES, Draft, Term

__all__ = [
    "CLASSES",
    "Draft",
    "Saved",
    "Term",
    "add",
    "draft",
    "listed",
    "remove",
    "remove_id",
    "save",
]
