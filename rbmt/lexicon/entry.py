"""What the lexicon knows about one word, affix or term."""

from dataclasses import dataclass
from typing import Literal

from rbmt.conditions import Condition

Layer = Literal["user", "core", "learned", "installed"]

VERBS = frozenset({"IV", "TV"})
NOMINALS = frozenset({"N", "Prop", "Num", "Pron"})
UNINFLECTED = frozenset({"Adv", "Conj", "Interj", "Post"})
AFFIXES = frozenset({"vv", "vn", "nv", "nn", "encl"})


@dataclass(frozen=True, slots=True)
class Translation:
    """One way to say an entry in Danish. Empty `words` say nothing."""

    words: tuple[str, ...]
    tags: tuple[str, ...] = ()
    conditions: tuple[Condition, ...] = ()
    origin: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """A headword with its translations, the preferred one first."""

    headword: str
    word_class: str
    analysis: tuple[str, ...]
    """The root and affixes of the headword's last word, then its ending if it is a fixed form."""
    flags: tuple[str, ...] = ()
    semantics: tuple[str, ...] = ()
    translations: tuple[Translation, ...] = ()
    origin: str = ""
    layer: Layer = "core"

    @property
    def preceding(self) -> tuple[str, ...]:
        """The fixed words that come before the inflected one in a multi-word term."""
        return tuple(self.headword.lower().split()[:-1]) if " " in self.headword else ()

    @property
    def overrules(self) -> bool:
        """Whether it is a user's term that applies everywhere."""
        return self.layer == "user" and not all(t.conditions for t in self.translations)

    def flag(self, name: str) -> tuple[str, ...]:
        """The values of every `name=value` flag."""
        return tuple(f.partition("=")[2] for f in self.flags if f.startswith(f"{name}="))
