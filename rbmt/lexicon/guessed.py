"""Entries for the words that the analyser has guessed, and that Danish can still inflect."""

from dataclasses import replace

from rbmt.cohort import Morpheme
from rbmt.lexicon.entry import VERBS, Entry, Translation
from rbmt.lexicon.store import Lexicon


def borrowed(root: Morpheme) -> Entry:
    """A loan whose root is its Danish lemma."""
    word_class = next((c for c in sorted(VERBS) if f"Gram/{c}" in root.tags), "N")
    return Entry(root.name, word_class, (root.name,), translations=(Translation((root.name,)),))


def named(root: Morpheme) -> Entry:
    """A person who is called by a noun."""
    translations = (Translation((root.name,)),)
    return Entry(root.name, "Prop", (root.name,), (), ("<hum>",), translations)


def compounded(first: str, entry: Entry, lexicon: Lexicon) -> Entry:
    """The entry with a first part and a hyphen before each of its translations."""
    known = (t.words for e in lexicon.named(first) for t in e.translations if not t.conditions)
    words = next(known, ())
    first = words[0] if len(words) == 1 and first.islower() else first
    return replace(entry, translations=tuple(_after(first, t) for t in entry.translations))


def _after(first: str, translation: Translation) -> Translation:
    words = list(translation.words)
    if words:
        at = next((i for i, word in enumerate(words) if word.startswith("*")), len(words) - 1)
        star = "*" * words[at].startswith("*")
        words[at] = f"{star}{first}-{words[at].removeprefix(star)}"
    return replace(translation, words=tuple(words))
