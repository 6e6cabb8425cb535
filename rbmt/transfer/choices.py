"""Describing a translation by the tags that the Danish grammars test."""

import re
from functools import lru_cache

from rbmt.generate.danish import Danish
from rbmt.tree import Choice

CLASSES = frozenset(
    {"n", "v", "adj", "adv", "prep", "conj", "prop", "pron", "num", "det", "interj", "aux"}
)
SILENT = "silent"
GENDERS = frozenset({"en", "et"})
_CLASS_OF = {
    "N": "n", "nn": "n", "vn": "n", "IV": "v", "TV": "v", "vv": "v", "nv": "v", "Prop": "prop",
    "Num": "num", "Pron": "pron", "Adv": "adv", "encl": "adv", "Conj": "conj", "Post": "prep",
    "Interj": "interj",
}  # fmt: skip


class Describer:
    def __init__(self, danish: Danish) -> None:
        self._danish = danish
        self.choice = lru_cache(maxsize=8_000)(self._choice)

    def _choice(self, words: tuple[str, ...], listed: tuple[str, ...], word_class: str) -> Choice:
        """`word_class` is that of the entry, and gives the Danish class if no tag does."""
        tags = {tag for tag in listed if not tag.startswith(("p=", "cost=", "head=", "formal"))}
        tags |= {f"Governs/{tag.partition('=')[0]}" for tag in tags if "=" in tag[1:]}
        if not words:
            return Choice((), 0, frozenset(tags - CLASSES | {SILENT}))
        if CLASSES.isdisjoint(tags):
            tags.add(_CLASS_OF[word_class])
        # A user's term names its head by number, because a star in it is only a star.
        head = next((int(tag[5:]) for tag in listed if re.fullmatch(r"head=\d+", tag)), len(words))
        if head >= len(words):
            head = self._head(words, tags)
            words = tuple(word.removeprefix("*") or word for word in words)
        lemma = words[head]
        tags.add(f"'{lemma}'")
        if head:
            tags |= {"Premodified", f"first'{words[0]}'"}
        if head < len(words) - 1:
            tags |= {"Continued", f"next'{words[head + 1]}'", f"last'{words[-1]}'"}
        if "n" in tags:
            tags |= {self._danish.gender(lemma)} if GENDERS.isdisjoint(tags) else set()
            tags |= {"mass"} if self._danish.is_mass(lemma) else set()
        elif "v" in tags or "aux" in tags:
            tags.add(f"perfect'{self._danish.perfect_auxiliary(words)}'")
            tags |= {f"sform/{f}" for f in ("pres", "past") if self._danish.has_s_passive(lemma, f)}
        return Choice(words, head, frozenset(tags))

    def _head(self, words: tuple[str, ...], tags: set[str]) -> int:
        for index, word in enumerate(words):
            if word.startswith("*") and len(word) > 1:
                return index
        if "adj" in tags and len(words) > 1:
            adjectives = [i for i, word in enumerate(words) if self._danish.is_adjective(word)]
            tags |= set() if adjectives else {"Invariant"}
            return adjectives[-1] if adjectives else 0
        return 0 if "v" in tags or "aux" in tags else len(words) - 1
