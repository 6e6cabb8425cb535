"""Danish word forms from lemmas and features."""

import re
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal

from rbmt.generate.formation import Formation
from rbmt.generate.model import Model
from rbmt.generate.morphology import GENDERS, gender_of, read_map, read_morphology, read_words
from rbmt.generate.paradigms import Inflection, cuts
from rbmt.generate.rules import MISSING
from rbmt.tables import read_rows

Degree = Literal["pos", "cmp", "sup"]
VerbForm = Literal["inf", "pres", "past", "part", "prespart", "imp"]

_VERB_FORMS = {"pres": 0, "past": 1, "part": 2, "prespart": 3, "imp": 4}
_PERFECT_KINDS = ("always", "moving", "direction", "object")
_CACHED = 5_000
# What looks like the plural of a rarer noun than this may as well be a singular that we lack.
_FAMILIAR = 30
# No Danish word is longer. What is, is left as it stands.
_LONGEST_WORD = 80


class Danish:
    """`lexicon` and `grammars` are the folders that hold `danish/` and `generate/`."""

    def __init__(self, lexicon: Path, grammars: Path, model: Path) -> None:
        self._words = words = lexicon / "danish"
        self._facts = Model(model).facts
        self._morphology = morphology = read_morphology(lexicon, grammars, self._facts)
        self._endings = morphology.endings
        self._formation = Formation(words, morphology, self._facts)
        self._determiners = read_map(words / "determiners.txt", 3, 3)
        self._plural_adjectives = read_map(words / "plural-adjectives.txt", 2, 2)
        self._adverbs = read_map(words / "adverbs.txt", 2, 2)
        self._mass = read_words(words / "mass-nouns.txt")
        self._countable = read_words(words / "count-nouns.txt")
        self._no_passive = read_words(words / "no-passive.txt")
        self._irregular_plurals = {
            noun.forms[1]: lemma for lemma, noun in reversed(morphology.nouns.irregular.items())
        }
        cached = lru_cache(maxsize=_CACHED)
        self._noun = cached(self._find_noun)
        self._verb = cached(self._find_verb)
        self._adjective = cached(self._find_adjective)
        self._is_adjective = cached(self._find_is_adjective)
        self._is_mass = cached(self._find_mass)
        self._compound = cached(self._formation.compound)
        self._action_nouns = cached(self._formation.action_nouns)
        self._agent_nouns = cached(self._formation.agent_nouns)

    def gender(self, lemma: str) -> str:
        return self._noun(lemma, None)[0]

    def noun(
        self,
        lemma: str,
        *,
        plural: bool = False,
        definite: bool = False,
        genitive: bool = False,
        gender: str | None = None,
    ) -> str:
        """A lemma that is a plural stays one. Names and abbreviations take only the genitive."""
        word = self._noun(lemma, gender)[1][2 * plural + definite]
        return self.genitive(word) if genitive else word

    def genitive(self, word: str) -> str:
        return self._endings.rewrite("genitive", word)

    def is_noun(self, word: str) -> bool:
        """Whether `word` is the dictionary form of a known noun, or a compound of one."""
        nouns = self._morphology.nouns
        return nouns.knows(word) or (not self.frequency(word) and bool(nouns.last_part(word)))

    def is_verb(self, word: str) -> bool:
        """Whether `word` is the infinitive of a known verb."""
        return self._morphology.verbs.knows(word)

    def inflects(self, lemma: str, word_class: str) -> bool:
        """Whether the forms of an `n`, `v` or `adj` rest on more than a guess from its ending."""
        word = re.split("[- ]", lemma)[-1]
        if word_class == "v":
            verbs = self._morphology.verbs
            lemmas = (word, self._endings.rewrite("active", word))
            return any(verbs.knows(verb) or verbs.last_part(verb) for verb in lemmas)
        if word_class == "adj":
            # Danish makes an adjective of nearly any word, and its ending gives the forms.
            is_word = self.frequency(word) or self._morphology.adjectives.last_part(word)
            return bool(self.is_adjective(word) or is_word or self._endings.first("intact", word))
        nouns = self._morphology.nouns
        return bool(
            nouns.knows(word)
            or nouns.last_part(word)
            or nouns.has_firm_ending(word)
            or self._endings.first("intact", word)
            or self._singular(word)
        )

    def is_mass(self, lemma: str) -> bool:
        return self._is_mass(lemma)

    def adjective(
        self,
        lemma: str,
        *,
        gender: str = GENDERS[0],
        plural: bool = False,
        definite: bool = False,
        degree: str = "pos",
    ) -> str:
        """Also inflects participles, determiners and possessives. A degree may take two words."""
        is_neuter = gender == GENDERS[1]
        if forms := self._determiners.get(lemma):
            return forms[1] if plural else forms[0] if is_neuter else lemma
        neuter, e_form, comparative, superlative = self._adjective(lemma)
        if degree == "cmp" and comparative != MISSING:
            return comparative
        if degree == "sup" and superlative != MISSING:
            is_long = plural or definite
            return self._endings.rewrite("definite", superlative) if is_long else superlative
        if plural:
            word = self._plural_adjectives.get(lemma, (e_form,))[0]
        else:
            word = e_form if definite else neuter if is_neuter else lemma
        if degree == "pos":
            return word
        return self._endings.rewrite("more" if degree == "cmp" else "most", word)

    def adverb(self, adjective: str) -> str:
        return (self._adverbs.get(adjective) or self._adjective(adjective))[0]

    def is_adjective(self, word: str) -> bool:
        """Participles count as adjectives."""
        return self._is_adjective(word)

    def verb(self, lemma: str, form: str, *, passive: bool = False) -> str:
        """One word; `form` is a `VerbForm`. The passive is the s-form, where there can be one."""
        if len(lemma) > _LONGEST_WORD:
            return lemma
        if passive and form in ("inf", "pres", "imp"):
            return self._endings.rewrite("passive", lemma)
        word = lemma if form == "inf" else self._verb(lemma)[_VERB_FORMS[form]]
        if word == MISSING:
            return lemma
        return self._endings.rewrite("past-passive", word) if passive and form == "past" else word

    def has_s_passive(self, lemma: str, form: str) -> bool:
        if lemma in self._no_passive or self.verb(lemma, "inf", passive=True) == lemma:
            return False
        if form == "past":
            return self._endings.first("weak-past", self.verb(lemma, form)) is not None
        return form in ("inf", "pres")

    def perfect_auxiliary(self, words: tuple[str, ...]) -> str:
        """The lemma of the auxiliary for a verb with its particles."""
        always, moving, direction, objects = (self._perfect[kind] for kind in _PERFECT_KINDS)
        verb, rest = "".join(words[:1]), words[1:]
        is_change = objects.isdisjoint(rest) and (
            any("_".join(words[: end + 1]) in always for end in range(len(words)))
            or (verb in moving and not direction.isdisjoint(rest))
        )
        return self._endings.rewrite("perfect-change" if is_change else "perfect", verb)

    def action_nouns(self, words: tuple[str, ...]) -> tuple[str, ...]:
        """The attested nouns for the action of a verb with its particles, best first."""
        return self._action_nouns(words)

    def agent_nouns(self, words: tuple[str, ...]) -> tuple[str, ...]:
        """The attested nouns for the one who does it, best first."""
        return self._agent_nouns(words)

    def compound(self, first: str, last: str) -> str:
        return self._compound(first, last)

    def frequency(self, lemma: str) -> int:
        """The corpus count over the lemma's forms. A word seen only once counts as unseen."""
        return self._facts(lemma.lower()).count

    @cached_property
    def _perfect(self) -> dict[str, set[str]]:
        kinds: dict[str, set[str]] = {kind: set() for kind in _PERFECT_KINDS}
        for row in read_rows(self._words / "perfect.txt", 2):
            if row.fields[0] not in kinds:
                raise row.error(f"unknown kind {row.fields[0]!r}")
            kinds[row.fields[0]].update(row.fields[1:])
        return kinds

    def _find_noun(self, lemma: str, gender: str | None) -> tuple[str, tuple[str, ...]]:
        """The gender, and the singular and the plural, each without and with its article."""
        nouns = self._morphology.nouns
        cut = 0 if nouns.is_written(lemma) else max(lemma.rfind("-"), lemma.rfind(" ")) + 1
        first, word = lemma[:cut], lemma[cut:]
        if len(word) > _LONGEST_WORD:
            return gender or GENDERS[0], (lemma,) * 4
        if not nouns.is_written(word) and self._endings.first("intact", word):
            is_title = word.istitle() and nouns.knows(word.lower())
            return gender or (self.gender(word.lower()) if is_title else GENDERS[0]), (lemma,) * 4
        noun = nouns.inflect(word)
        if singular := self._singular(word):
            plural = nouns.inflect(singular).after(first)
            known = singular if nouns.knows(singular) else nouns.last_part(singular)
            if self.frequency(known) >= _FAMILIAR:
                return gender or gender_of(plural), plural.forms[1:] * 2
            return gender or gender_of(noun), (lemma, first + noun.forms[0], *plural.forms[1:])
        if gender and gender != gender_of(noun):
            noun = self._with_gender(word, noun, gender)
        return gender or gender_of(noun), (lemma, *noun.after(first).forms)

    def _with_gender(self, word: str, noun: Inflection, gender: str) -> Inflection:
        """The same class in another gender, or else that gender's first class."""
        nouns = self._morphology.nouns
        names = gender + noun.name[len(gender) :], *nouns.rules.names
        found = (nouns.as_class(name, word) for name in names if name.startswith(gender))
        return next(filter(None, found), noun)

    def _singular(self, word: str) -> str:
        """The noun of which `word` is the plural, unless it is as likely a singular itself."""
        nouns = self._morphology.nouns
        if nouns.knows(word) or nouns.has_firm_ending(word):
            return ""
        candidates = [singular for (singular,) in self._endings.every("singular", word)]
        for cut in range(len(word)):
            if lemma := self._irregular_plurals.get(word[cut:]):
                candidates.append(word[:cut] + lemma)
        best, unknown = "", len(word) - len(nouns.last_part(word) or word[-1:])
        for singular in sorted(candidates, key=self.frequency, reverse=True):
            known = singular if nouns.knows(singular) else nouns.last_part(singular)
            is_better = known and len(singular) - len(known) < unknown
            if is_better and singular != word and nouns.inflect(singular).forms[1] == word:
                best, unknown = singular, len(singular) - len(known)
        return best

    def _find_verb(self, lemma: str) -> tuple[str, ...]:
        verbs = self._morphology.verbs
        active = self._endings.rewrite("active", lemma)
        if verbs.is_written(lemma) or active == lemma or not verbs.knows(active):
            return verbs.inflect(lemma).forms
        past = self.verb(active, "past", passive=True)
        return lemma, past, *self._verb(active)[2:4], lemma

    def _find_mass(self, lemma: str) -> bool:
        if lemma in self._mass:
            return True
        if lemma in self._countable or any(last in self._countable for _, last in cuts(lemma)):
            return False
        return self._facts(lemma).mass or self._morphology.nouns.last_part(lemma) in self._mass

    def _find_is_adjective(self, word: str) -> bool:
        adjectives, verbs = self._morphology.adjectives, self._morphology.verbs
        if adjectives.knows(word):
            return True
        lemmas = (lemma for (lemma,) in self._endings.every("participle", word))
        if any(verbs.knows(lemma) and word in self._verb(lemma)[2:4] for lemma in lemmas):
            return True
        if self._morphology.nouns.knows(word):
            return False
        is_compound = len(adjectives.last_part(word)) > 4 and not self.frequency(word)
        return is_compound or self._endings.first("adjectival", word) is not None

    def _find_adjective(self, lemma: str) -> tuple[str, ...]:
        adjectives = self._morphology.adjectives
        if len(lemma) > _LONGEST_WORD or self._endings.first(
            "intact", lemma.rpartition("-")[2].lower()
        ):
            return lemma, lemma, MISSING, MISSING
        forms = adjectives.inflect(lemma).forms
        if (
            adjectives.is_written(lemma)
            or self._facts(lemma).graded
            or self._endings.first("graded", lemma)
        ):
            return forms
        return *forms[:2], MISSING, MISSING
