"""From a Danish word form back to its lemmas, by generating the forms of likely candidates."""

from collections import defaultdict
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from rbmt.generate.danish import Danish
from rbmt.generate.model import Model
from rbmt.generate.morphology import GENDERS, read_morphology
from rbmt.generate.paradigms import cuts

# Regular inflection changes no more than these last letters of a lemma.
_CHANGING = 3
_LONGEST_WORD = 60
_SHORTEST_PART = 3
_COMMON = 5
_VERB_FORMS = ("inf", "pres", "past", "part", "prespart", "imp")


class Lemma(NamedTuple):
    word: str
    word_class: str
    """`n`, `v` or `adj`."""
    form: str = ""
    """`pl` for a plural, `part`, `prespart`, `pass` for an s-passive, or `cmp` for a degree."""


class Lemmatiser:
    """Its arguments are those of `Danish`."""

    def __init__(self, lexicon: Path, grammars: Path, model: Path) -> None:
        self.danish = Danish(lexicon, grammars, model)
        facts = Model(model)
        morphology = read_morphology(lexicon, grammars, facts.facts)
        self._classes = {"n": morphology.nouns, "v": morphology.verbs, "adj": morphology.adjectives}
        self._forms = lru_cache(maxsize=100_000)(self._find_forms)
        self.lemmas = lru_cache(maxsize=100_000)(self._find_lemmas)
        self.parts = lru_cache(maxsize=100_000)(self._find_parts)
        self._by_start: defaultdict[str, list[str]] = defaultdict(list)
        written = {word for p in self._classes.values() for word in (*p.listed, *p.irregular)}
        for word in sorted(written.union(facts.words())):
            self._by_start[word[: max(len(word) - _CHANGING, 1)]].append(word)
        self._irregular: defaultdict[str, list[str]] = defaultdict(list)
        strong = tuple(morphology.verbs.irregular)
        prefixed = {word for word in written.union(facts.words()) if word.endswith(strong)}
        for word in sorted(prefixed.union(*(p.irregular for p in self._classes.values()))):
            for form in self._forms(word):
                self._irregular[form].append(word)

    def _find_lemmas(self, form: str) -> tuple[Lemma, ...]:
        """What a lower-case form can be, the commonest first. Nothing, if no part is known."""
        if len(form) > _LONGEST_WORD:
            return ()
        if found := self._known(form):
            return found
        for first, last in cuts(form, _SHORTEST_PART + 1):
            if self._classes["n"].starts_compound(first) and (found := self._known(last)):
                nouns = [lemma for lemma in found if lemma.word_class == "n"] or found
                return tuple(lemma._replace(word=first + lemma.word) for lemma in nouns)
        return ()

    def _find_parts(self, lemma: str) -> tuple[str, ...]:
        """The first and last part of a compound noun, or nothing."""
        nouns = self._classes["n"]
        last = nouns.last_part(lemma) if len(lemma) <= _LONGEST_WORD else ""
        first = lemma.removesuffix(last).rstrip("-")
        if len(last) < _SHORTEST_PART or len(first) <= _SHORTEST_PART:
            return ()
        linked = [word for word in (first, first[:-1]) if nouns.knows(word)]
        return (max(linked, key=self.danish.frequency), last) if linked else ()

    def _known(self, form: str) -> tuple[Lemma, ...]:
        starts = (form[:length] for length in range(1, len(form) + 1))
        words = {w for start in starts for w in self._by_start.get(start, ()) if _may_give(w, form)}
        words.update(self._irregular.get(form, ()))
        found = {lemma for word in words for lemma in self._forms(word).get(form, ())}
        common = {lemma for lemma in found if self.danish.frequency(lemma.word) >= _COMMON}
        return tuple(
            sorted(common or found, key=lambda lemma: (-self.danish.frequency(lemma.word), lemma))
        )

    def _find_forms(self, word: str) -> dict[str, list[Lemma]]:
        danish, forms = self.danish, dict[tuple[str, str], str]()
        both = (False, True)
        if self._classes["n"].knows(word):
            for plural, definite, genitive in ((p, d, g) for p in both for d in both for g in both):
                form = danish.noun(word, plural=plural, definite=definite, genitive=genitive)
                forms.setdefault((form, "n"), "pl" * plural)
        if self._classes["v"].knows(word):
            for name, passive in ((name, passive) for name in _VERB_FORMS for passive in both):
                form = danish.verb(word, name, passive=passive)
                forms.setdefault((form, "v"), name if name.endswith("part") else "pass" * passive)
            forms.setdefault(
                (danish.adjective(danish.verb(word, "part"), plural=True), "v"), "part"
            )
        if self._classes["adj"].knows(word):
            for degree, plural in ((d, p) for d in ("pos", "cmp", "sup") for p in both):
                form = danish.adjective(word, plural=plural, degree=degree)
                forms.setdefault((form, "adj"), "cmp" if degree != "pos" else "pl" * plural)
            for form in danish.adverb(word), danish.adjective(word, gender=GENDERS[1]):
                forms.setdefault((form, "adj"), "")
        found: dict[str, list[Lemma]] = {}
        for (form, word_class), name in forms.items():
            found.setdefault(form, []).append(Lemma(word, word_class, name))
        return found


def _may_give(lemma: str, form: str) -> bool:
    """An ending may replace the last two letters, or squeeze out the two before the last."""
    if form.startswith(lemma[:-1]) or (len(lemma) > _CHANGING + 1 and form.startswith(lemma[:-2])):
        return True
    return form.startswith((lemma[:-2] + lemma[-1], lemma[:-_CHANGING] + lemma[-1]))
