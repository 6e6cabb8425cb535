"""The form that a translation takes under the tags that the Danish grammar has set."""

from functools import lru_cache

from rbmt.generate.danish import Danish

Tags = frozenset[str]

_VERB_FORMS = (("Imper", "imp"), ("Inf", "inf"), ("Part", "part"), ("PresPart", "prespart"))
TESTED = frozenset(
    {"n", "v", "aux", "adj", "det", "prop", "asis", "pron", "num", "et", "en", "Neuter", "Plur"}
    | {"Weak", "Suffix", "Gen", "Cmp", "Sup", "Manner", "Invariant", "SForm", "Attr", "Titled"}
)


def verb_form(tags: Tags) -> str:
    """The form of a phrase's first verb."""
    for tag, form in _VERB_FORMS:
        if tag in tags:
            return form
    return "past" if "Past" in tags else "pres"


class Inflector:
    def __init__(self, danish: Danish) -> None:
        self._danish = danish
        self._cached = lru_cache(maxsize=12_000)(self._words)

    def words(self, words: tuple[str, ...], tags: Tags, form: str = "") -> tuple[str, ...]:
        """Inflect the last of the words, and the adjectives before it. Verbs take `form`."""
        return self._cached(words, tags & TESTED, form)

    def agreeing(self, word: str, tags: Tags) -> str:
        """An article or other inserted word, in agreement with its phrase."""
        return self._cached((word,), tags | {"det"}, "")[0]

    def _words(self, words: tuple[str, ...], tags: Tags, form: str) -> tuple[str, ...]:
        danish = self._danish
        *before, word = words
        if "Invariant" in tags:
            return words
        if "n" in tags:
            plain = tags - {"Cmp", "Sup"}
            before = [self._adjective(w, plain) if danish.is_adjective(w) else w for w in before]
            gender = "et" if "et" in tags else "en"
            word = danish.noun(
                word, plural="Plur" in tags, definite="Suffix" in tags, gender=gender
            )
        elif "v" in tags or "aux" in tags:
            word = danish.verb(word, form, passive="SForm" in tags)
            word = self._adjective(word, tags) if "Attr" in tags and form == "part" else word
        elif "adj" in tags and "Manner" in tags and tags.isdisjoint(("Cmp", "Sup")):
            word = danish.adverb(word)
        elif "adj" in tags or "det" in tags:
            word = self._adjective(word, tags)
        if "Gen" in tags:
            word = danish.genitive(word)
        first, *rest = (*before, *(word.split() if "adj" in tags else [word]))
        return (first[0].upper() + first[1:] if "Titled" in tags else first, *rest)

    def _adjective(self, word: str, tags: Tags) -> str:
        return self._danish.adjective(
            word,
            gender="et" if "Neuter" in tags else "en",
            plural="Plur" in tags,
            definite="Weak" in tags and "det" not in tags,
            degree="sup" if "Sup" in tags else "cmp" if "Cmp" in tags else "pos",
        )
