"""Learn each Danish lemma's word classes and paradigms from counts of forms.

A paradigm scores by how well the corpus attests its forms where such forms are expected. The guess
from the last part or the ending has a head start, so short words are settled first.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import replace
from math import log1p
from pathlib import Path

from rbmt.generate.corpus import Counts
from rbmt.generate.model import AS_GUESSED, UNSEEN, Facts
from rbmt.generate.morphology import GENDERS, gender_of, read_morphology
from rbmt.generate.paradigms import Inflection, Paradigms, cuts
from rbmt.generate.rules import MISSING, ending_pattern
from rbmt.tables import read_rows

_TREEBANK_WEIGHT = 30
# The head start of a guess from the last part, and of one from the ending, in log counts.
_LAST_PART_START = 3.0
_ENDING_START = 0.8
_SHOWN = 4.0
_LEAST_COUNT = 2
_FREQUENT = 40


def induce(counts: Counts, lexicon: Path, grammars: Path) -> dict[str, Facts]:
    """The facts about every lemma seen twice, and the count of any other such word."""
    return _Induction(counts, lexicon, grammars).run()


def _read_handicaps(path: Path) -> dict[tuple[str, str], list[tuple[re.Pattern[str], float]]]:
    handicaps = defaultdict(list)
    for row in read_rows(path, 4, 4):
        kind, name, ending, number = row.fields
        try:
            handicaps[kind, name].append((ending_pattern(row, ending), float(number)))
        except ValueError as error:
            raise row.error(f"{number!r} is not a number") from error
    return handicaps


class _Induction:
    def __init__(self, counts: Counts, lexicon: Path, grammars: Path) -> None:
        self._counts = counts
        self._seen = counts.weighted
        self._cued = counts.cued
        self._facts = {word: Facts(count) for word, count in counts.raw.items()}
        self._morphology = read_morphology(lexicon, grammars, self._lookup)
        self._in_treebank = {(kind, lemma) for kind, lemma, _, _ in counts.tagged}
        self._forms: dict[str, set[str]] = defaultdict(set)
        self._inflected: set[str] = set()
        self._verb_forms: frozenset[str] = frozenset()
        self._handicaps = _read_handicaps(grammars / "generate" / "rare-classes.txt")

    def run(self) -> dict[str, Facts]:
        words = {*self._counts.raw, *(lemma for _, lemma in self._in_treebank)}
        ordered = sorted((w for w in words if len(w) > 1), key=lambda word: (len(word), word))
        for word in ordered:
            self._learn_verb(word)
        self._verb_forms = frozenset(self._inflected | set(self._forms))
        for word in ordered:
            self._learn_adjective(word)
            self._learn_noun(word)
        self._learn_unseen_lemmas()
        self._learn_links()
        kept = {}
        for word, facts in self._facts.items():
            if word in self._forms:
                facts = replace(facts, count=sum(self._counts.raw[f] for f in self._forms[word]))
            elif word in self._inflected and facts.count < _FREQUENT:
                continue
            if facts.count >= _LEAST_COUNT or (facts.noun and ("noun", word) in self._in_treebank):
                kept[word] = facts
        return kept

    def _lookup(self, word: str) -> Facts:
        return self._facts.get(word, UNSEEN)

    def _tagged(self, kind: str, lemma: str, name: str, form: str) -> int:
        return _TREEBANK_WEIGHT * self._counts.tagged[kind, lemma, name, form]

    def _best(
        self, paradigms: Paradigms, word: str, score: Callable[[str, Inflection], float]
    ) -> tuple[str, Inflection]:
        """The class to store for a word, and its forms."""
        if paradigms.is_written(word):
            return AS_GUESSED, paradigms.inflect(word)
        guess = best = paradigms.guess(word)
        last = paradigms.last_part(word)
        is_compound = len(last) > 3 and paradigms.starts_compound(word[: -len(last)])
        most = score(word, best) + (_LAST_PART_START if is_compound else _ENDING_START)
        for name in paradigms.rules.names:
            if rival := paradigms.as_class(name, word):
                handicaps = self._handicaps[paradigms.kind, name]
                points = score(word, rival) - sum(h for end, h in handicaps if end.search(word))
                if points > most:
                    best, most = rival, points
        # A guess can change as the lexicon grows, so what the corpus shows is stored as such.
        is_shown = score(word, best) > _SHOWN and paradigms.as_class(best.name, word) == best
        return (best.name if best is not guess or is_shown else AS_GUESSED), best

    def _note(self, word: str, facts: Facts, forms: tuple[str, ...]) -> None:
        self._facts[word] = facts
        self._forms[word].update((word, *forms))
        self._inflected.update(form for form in forms if form != word)

    def _learn_verb(self, word: str) -> None:
        verbs, endings = self._morphology.verbs, self._morphology.endings
        is_sure = verbs.is_written(word) or ("verb", word) in self._in_treebank
        passive = endings.rewrite("passive", word)
        cued = self._cued["infinitive"][word] + self._cued["infinitive"][passive] * (
            passive != word
        )
        if not is_sure and (not cued or passive == word):
            return
        name, verb = self._best(verbs, word, self._verb_score)
        present, past, participle = verb.forms[:3]
        is_inflected = self._seen[past] or self._cued["perfect"][participle]
        is_usual = cued * 30 >= self._seen[word]
        if is_sure or (
            is_usual and (is_inflected or (self._seen[present] and self._seen[passive]))
        ):
            self._note(word, replace(self._lookup(word), verb=name), (*verb.forms[:4], passive))

    def _verb_score(self, word: str, verb: Inflection) -> float:
        _, past, participle = verb.forms[:3]
        return log1p(self._seen[past] + self._tagged("verb", word, "past", past)) + log1p(
            self._cued["perfect"][participle] + self._tagged("verb", word, "part", participle)
        )

    def _learn_adjective(self, word: str) -> None:
        adjectives, endings = self._morphology.adjectives, self._morphology.endings
        is_sure = adjectives.is_written(word) or ("adjective", word) in self._in_treebank
        is_likely = endings.first("adjectival", word) is not None
        if not (is_sure or is_likely or self._cued["degree"][word] or self._cued["en"][word]):
            return
        if word in self._inflected and not is_sure:
            return
        name, adjective = self._best(adjectives, word, self._adjective_score)
        neuter, e_form, comparative, superlative = adjective.forms
        noun = self._best(self._morphology.nouns, word, self._noun_score)[1]
        as_noun: float = self._seen[noun.forms[2]] * (noun.forms[2] != word)
        as_noun += self._as_definite(word, noun.forms[0]) * (noun.forms[0] != word)
        agrees = e_form != word and self._seen[e_form] > 10 * as_noun
        has_neuter = neuter != word and self._cued["et"][neuter] > 0
        is_cued = self._cued["definite"][e_form] and (has_neuter or self._cued["degree"][word] > 1)
        if is_sure or (is_likely and self._seen[e_form] >= 10 * as_noun) or (agrees and is_cued):
            longest = endings.rewrite("definite", superlative)
            compared = self._seen[comparative] + self._seen[superlative] + self._seen[longest]
            graded = comparative != MISSING and compared * 3 > self._cued["degree"][word] / 10 + 3
            facts = replace(self._lookup(word), adjective=name, graded=graded)
            self._note(word, facts, (*adjective.forms, longest) if graded else (neuter, e_form))

    def _adjective_score(self, word: str, adjective: Inflection) -> float:
        neuter, e_form = adjective.forms[:2]
        cued = self._cued["definite"][e_form] + self._cued["plural"][e_form]
        tagged = self._tagged("adjective", word, "e-form", e_form)
        return log1p(cued + tagged + self._seen[e_form] / 5 * (e_form != word)) + log1p(
            self._cued["et"][neuter] + self._tagged("adjective", word, "neuter", neuter)
        )

    def _learn_noun(self, word: str) -> None:
        nouns, facts = self._morphology.nouns, self._lookup(word)
        is_sure = nouns.is_written(word) or ("noun", word) in self._in_treebank
        if not is_sure and self._morphology.endings.first("intact", word.rpartition("-")[2]):
            return
        name, noun = self._best(nouns, word, self._noun_score)
        if is_sure or self._is_noun(word, noun):
            facts = replace(facts, noun=name, mass=self._is_mass(word, noun))
            self._note(word, facts, self._with_genitives(word, noun))

    def _is_ambiguous(self, word: str) -> bool:
        facts = self._lookup(word)
        return word in self._inflected or bool(facts.verb or facts.adjective)

    def _is_noun(self, word: str, noun: Inflection) -> bool:
        """Signs of a noun are an article before it, and forms that no other word explains."""
        definite, plural, plurals = noun.forms
        cued = self._cued[gender_of(noun)]
        # The stem of a longer noun, such as an imperative, would take that noun's forms.
        if cued[plural] > 2 * cued[word] + 1 or self._seen[word] * 60 < self._seen[definite]:
            return False
        is_new = definite not in self._inflected or definite in self._verb_forms
        as_definite = self._as_definite(word, definite) if is_new and definite != word else 0
        as_plural = self._seen[plurals] if plurals not in self._inflected else 0
        signs = sum(map(bool, (cued[word], as_definite, as_plural)))
        is_usual = (cued[word] + as_definite + as_plural) * 100 >= self._seen[word]
        if len(word) <= 3:
            return is_usual and cued[word] > 2 and as_definite > 2
        if not self._is_ambiguous(word):
            return (signs > 0 and is_usual) or self._is_shaped_as_noun(word)
        if self._lookup(word).adjective:
            return signs > 1 and is_usual and as_definite > 0
        # An agent noun is also the present of its verb, but its plural is its own.
        if plural != word and plural not in self._inflected:
            signs += bool(self._cued["plural"][plural] + self._cued["preposition"][plural])
        return signs > 2 or (signs > 1 and is_usual)

    def _is_mass(self, word: str, noun: Inflection) -> bool:
        """A mass noun often stands bare after a preposition, and is hardly ever counted."""
        definite, plural, plurals = noun.forms
        counted = self._cued[gender_of(noun)][word] + self._cued["plural"][word]
        counted += self._seen[plurals] + self._seen[plural] * (plural != word)
        bare = self._cued["preposition"][word]
        is_bare = bare >= _FREQUENT and bare > self._cued["preposition"][definite]
        return is_bare and counted * 25 < bare and not self._is_ambiguous(word)

    def _is_shaped_as_noun(self, word: str) -> bool:
        nouns = self._morphology.nouns
        if self._unseen_lemma(word):
            return False
        return nouns.has_firm_ending(word) or (
            self._seen[word] < 10 * _FREQUENT and len(nouns.last_part(word)) > 2
        )

    def _with_genitives(self, word: str, noun: Inflection) -> tuple[str, ...]:
        rewrite = self._morphology.endings.rewrite
        return *noun.forms, *(rewrite("genitive", form) for form in (word, *noun.forms))

    def _as_definite(self, word: str, form: str) -> float:
        """The count of a form where it cannot well be a participle."""
        genitive = self._morphology.endings.rewrite("genitive", form)
        tagged = self._tagged("noun", word, "definite", form)
        return self._cued["preposition"][form] + self._seen[genitive] + tagged

    def _noun_score(self, word: str, noun: Inflection) -> float:
        definite, plural, plurals = noun.forms
        gender = gender_of(noun)
        articles = self._cued[gender][word] + self._tagged("noun", word, gender, word)
        as_definite = self._tagged("noun", word, "definite", definite)
        as_plural = (
            self._cued["plural"][plural] + self._tagged("noun", word, "plural", plural) + 0.0
        )
        as_plurals = self._tagged("noun", word, "plurals", plurals)
        if definite != word:
            loose = self._seen[definite] / (20 if gender == GENDERS[1] else 4)
            as_definite += round(self._as_definite(word, definite) + loose)
        if plural == word:
            as_plural /= 2
        elif plural in self._verb_forms:
            as_plural = as_plural / 2 + self._cued["preposition"][plural] / 20
        else:
            as_plural += self._cued["preposition"][plural] / 4 + self._seen[plural] / 50
        if plurals != word:
            as_plurals += self._seen[plurals]
        return log1p(articles) + log1p(as_definite) + log1p(as_plural) + log1p(as_plurals)

    def _unseen_lemma(self, form: str) -> str:
        """The compound of which this is a form, if that explains more than the form as a lemma."""
        nouns = self._morphology.nouns
        best, unknown = "", len(form) - len(nouns.last_part(form))
        for (lemma,) in self._morphology.endings.every("lemma", form):
            last = nouns.last_part(lemma)
            is_better = lemma != form and len(last) > 2 and len(lemma) - len(last) < unknown
            if is_better and form in self._with_genitives(lemma, nouns.guess(lemma)):
                best, unknown = lemma, len(lemma) - len(last)
        return best

    def _learn_unseen_lemmas(self) -> None:
        """Add the compounds that the corpus has only with an ending."""
        for form, count in sorted(self._counts.raw.items()):
            is_open = form not in self._forms and form not in self._inflected
            if is_open and count < _FREQUENT * 10 and (lemma := self._unseen_lemma(form)):
                facts = self._lookup(lemma)
                if not facts.noun:
                    forms = self._with_genitives(lemma, self._morphology.nouns.guess(lemma))
                    self._note(lemma, replace(facts, noun=AS_GUESSED), forms)

    def _learn_links(self) -> None:
        """Give each noun the link that it has in most of its compounds."""
        links, nouns = self._morphology.links, self._morphology.nouns
        known = sorted(word for word, facts in self._facts.items() if facts.noun)
        starts: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for word in known:
            for name in links.rules.names:
                if (found := links.as_class(name, word)) and found.forms[0].isalpha():
                    starts[found.forms[0]].append((word, name))
        votes: dict[str, Counter[str]] = defaultdict(Counter)
        for word in known:
            parts = [(f, last) for f, last in cuts(word) if f in starts and nouns.knows(last)]
            if parts:
                first, _ = max(parts, key=lambda part: self._seen[part[1]])
                for lemma, name in starts[first]:
                    votes[lemma][name] += 1
        for word in sorted(votes, key=lambda word: (len(word), word)):
            ((name, count),) = votes[word].most_common(1)
            is_guessed = links.guess(word).forms == links.rules.first(name, word)
            if count > 1 or (len(word) > 5 and not links.has_firm_ending(word)):
                link = AS_GUESSED if is_guessed else name
                self._facts[word] = replace(self._facts[word], link=link)
