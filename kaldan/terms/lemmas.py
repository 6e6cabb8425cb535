"""From a Danish word form back to its dictionary form, by generating and testing."""

from dataclasses import dataclass
from functools import cache
from itertools import product

from kaldan import paths, vocabulary
from rbmt.generate.danish import Danish
from rbmt.generate.morphology import GENDERS
from rbmt.tables import read_rows

_LONGEST_ENDING = 7
_VERB_FORMS = ("inf", "pres", "past", "part", "prespart", "imp")
_BOTH = (False, True)


@dataclass(frozen=True, slots=True)
class Lemma:
    word: str
    gender: str = ""
    """Given only where the form shows another gender than we would assume."""
    is_known: bool = False


def forms(lemma: str, word_class: str, danish: Danish, gender: str | None = None) -> list[str]:
    """Every form, in an order that is the same for all words of the class."""
    if word_class == "noun":
        return [
            danish.noun(lemma, genitive=genitive, plural=plural, definite=definite, gender=gender)
            for genitive, plural, definite in product(_BOTH, repeat=3)
        ]
    if word_class == "verb":
        return [danish.verb(lemma, f, passive=p) for p, f in product(_BOTH, _VERB_FORMS)]
    if word_class == "adjective":
        return [
            danish.adjective(lemma, degree=degree, plural=plural, gender=its)
            for degree, plural, its in product(("pos", "cmp", "sup"), _BOTH, GENDERS)
        ]
    return [lemma, danish.genitive(lemma)] if word_class == "name" else [lemma]


def lemmatised(word: str, word_class: str, like: tuple[str, str], danish: Danish) -> Lemma:
    """`like` is the lemma and form that `word` replaces: it is most likely the same form."""
    places = {i for i, form in enumerate(forms(like[0], word_class, danish)) if form == like[1]}
    is_known = {"noun": danish.is_noun, "verb": danish.is_verb, "adjective": danish.is_adjective}
    ranked = []
    for lemma in _candidates(word):
        for gender in ("", *GENDERS) if word_class == "noun" else ("",):
            listed = forms(lemma, word_class, danish, gender or None)
            if found := {i for i, form in enumerate(listed) if form == word}:
                known = word_class in is_known and is_known[word_class](lemma)
                seen = danish.frequency(lemma) * known
                rank = (not seen, bool(seen and gender), places.isdisjoint(found), not known)
                order = (*rank, -seen, bool(gender), len(lemma), lemma)
                ranked.append((order, Lemma(lemma, gender, known)))
    return min(ranked, key=lambda pair: pair[0])[1] if ranked else Lemma(word)


def _candidates(word: str) -> list[str]:
    ends = ("", *vocabulary.words("lemma-end"))
    cuts = range(max(1, len(word) - _LONGEST_ENDING), len(word) + 1)
    found = [word[:cut] + end for cut in cuts for end in ends]
    for form, cut in product((word, word[:-1]), range(len(word))):
        found += [form[:cut] + lemma for lemma in _irregular().get(form[cut:], ())]
    return list(dict.fromkeys(lemma for lemma in found if len(lemma) > 1))


@cache
def _irregular() -> dict[str, list[str]]:
    lemmas: dict[str, list[str]] = {}
    for path in sorted((paths.LEXICON / "danish").glob("irregular-*.txt")):
        for row in read_rows(path):
            for form in row.fields[1:]:
                if form not in GENDERS:
                    lemmas.setdefault(form, []).append(row.fields[0])
    return lemmas
