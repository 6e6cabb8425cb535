"""Telling Danish and English from Greenlandic, by common words and by the shape of the others."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from pathlib import Path
from typing import Literal

from rbmt.cohort import Token
from rbmt.tables import read_rows
from rbmt.tokenise.conventions import read_patterns

Language = Literal["kl", "da", "en", "und"]
"""Greenlandic, Danish, English, or undetermined: only names, numbers and marks."""

_LISTS: dict[Language, str] = {"da": "danish.txt", "en": "english.txt"}
_SHAPES = ("numeral", "native", "inflected", "verb", "suffixed", "company", "da", "en")
_OPENERS = frozenset("\"“”„«»‘'(")
_CLOSERS = frozenset("\"“”«»’')")
_LINKING = frozenset(",&-–/'’")
# A shorter word of Greenlandic shape may be of any language.
_TELLING, _SURE = 5, 8
_LONGEST_WORD = 70
_LONGEST_NAME = 8


class Look(Enum):
    """What one token suggests."""

    NATIVE = auto()
    LIKELY = auto()
    """Greenlandic in shape, but short and plain enough to be Danish."""
    COMMON = auto()
    FOREIGN = auto()
    SUFFIXED = auto()
    """A foreign stem with a Greenlandic ending."""
    NEUTRAL = auto()


_GREENLANDIC = (Look.NATIVE, Look.LIKELY, Look.SUFFIXED)


class Languages:
    def __init__(self, folder: Path) -> None:
        self._words = {
            language: frozenset(word for row in read_rows(folder / name) for word in row.fields)
            for language, name in _LISTS.items()
        }
        self._common = frozenset().union(*self._words.values())
        self._shapes: dict[str, re.Pattern[str]] = read_patterns(folder / "shapes.txt", _SHAPES)
        self._word_look = lru_cache(maxsize=20_000)(self._look_of_word)

    def of(self, tokens: Sequence[Token]) -> Language:
        """The language of one sentence. Names count for little, and so do quoted words."""
        native = foreign = 0.0
        common = unlisted = 0
        ends_native, before = False, None
        for index, (token, quoted) in enumerate(zip(tokens, _quoted(tokens), strict=True)):
            look, text = self._look(token), token.text
            weight = 0.2 if quoted else 1.0
            is_name = text.istitle() and index > 0
            if look in _GREENLANDIC:
                is_small = text.islower() or (text.isupper() and look is not Look.SUFFIXED)
                is_sure = is_small and look is Look.NATIVE and not quoted
                if is_sure and before is Look.NATIVE:
                    return "kl"
                native += weight * (2 if is_sure else 0.3 if is_name else 0.9 if is_small else 0.6)
                ends_native = ends_native or is_sure
            elif look is Look.COMMON:
                foreign += weight * (0.7 if is_name else 1)
                common, ends_native = common + (len(text) > 1), ends_native and quoted
            elif look is Look.FOREIGN and not is_name:
                foreign += weight * 0.6
                unlisted, ends_native = unlisted + 1, ends_native and quoted
            before = look
        # The verb comes last, so a Greenlandic word there governs all that is before it.
        if ends_native and foreign < 4 * native:
            return "kl"
        if foreign > native and (common or (unlisted and foreign > 1)):
            return self._which(tokens)
        return "kl" if native else "und"

    def is_clause(self, tokens: Sequence[Token]) -> bool:
        """Whether these are Greenlandic words alone, and more than a name or a quoted term."""
        words = [token for token in tokens if token.kind == "word"]
        looks = set(map(self._look, words))
        is_verb = bool(words) and bool(self._shapes["verb"].search(words[-1].text))
        return is_verb and looks.isdisjoint((Look.COMMON, Look.FOREIGN)) and self.of(tokens) == "kl"

    def runs(self, tokens: Sequence[Token]) -> Iterator[tuple[int, int, bool]]:
        """The first and last token of each foreign passage, and whether it has an ending."""
        looks = [self._look(token) for token in tokens]
        first = 0
        while first < len(tokens):
            last = first
            if looks[first] in (Look.COMMON, Look.FOREIGN):
                last = _reach(tokens, looks, first)
                if _is_passage(tokens, looks, first, last):
                    yield first, last, looks[last] is Look.SUFFIXED
                elif (end := self._company(tokens, looks, first)) > first:
                    last = end
                    yield first, last, looks[last] is Look.SUFFIXED
            first = last + 1

    def split(self, word: str) -> tuple[str, str]:
        """The stem and the ending of a word that looks suffixed."""
        stem, hyphen, ending = word.rpartition("-")
        if hyphen and self._is_ending(ending):
            return stem, ending
        found = self._shapes["suffixed"].search(word.lower())
        cut = found.start() if found and len(word.lower()) == len(word) else len(word)
        return word[:cut], word[cut:]

    def _company(self, tokens: Sequence[Token], looks: Sequence[Look], first: int) -> int:
        """The last word of the company name that starts at `first`, or `first` if none does."""
        last, is_company = first, False
        for index in range(first, min(len(tokens), first + _LONGEST_NAME)):
            text, has_ending = tokens[index].text, looks[index] is Look.SUFFIXED
            stem = self.split(text)[0] if has_ending else text
            is_listed = bool(self._shapes["company"].fullmatch(stem.lower()))
            is_foreign = has_ending or looks[index] in (Look.COMMON, Look.FOREIGN)
            if not text[0].isupper() or not (is_listed or is_foreign):
                break
            last, is_company = index, is_company or is_listed
            if has_ending:
                break
        return last if is_company else first

    def _look(self, token: Token) -> Look:
        if token.kind not in ("word", "number") or len(token.text) > _LONGEST_WORD:
            return Look.NEUTRAL
        return self._word_look(token.text)

    def _look_of_word(self, text: str) -> Look:
        word = text.lower()
        if word in self._common and (len(word) > 1 or text == word or text == "I"):
            return Look.COMMON
        stem, _, ending = word.rpartition("-")
        if stem and self._is_ending(ending):
            return Look.SUFFIXED
        if not word.replace("-", "").replace("'", "").isalpha():
            return Look.NEUTRAL
        if self._shapes["numeral"].fullmatch(word):
            return Look.NEUTRAL
        if self._shapes["inflected"].search(word):
            return Look.NATIVE
        if self._shapes["native"].fullmatch(word):
            size = len(word) + _TELLING * bool(self._shapes["verb"].search(word))
            return (
                Look.NATIVE if size >= _SURE else Look.LIKELY if size >= _TELLING else Look.NEUTRAL
            )
        if self._shapes["suffixed"].search(word):
            return Look.SUFFIXED
        is_acronym = len(text) < _TELLING and not text[1:].islower()
        return Look.NEUTRAL if is_acronym or len(word) < 3 else Look.FOREIGN

    def _is_ending(self, run: str) -> bool:
        return run not in self._common and bool(self._shapes["native"].fullmatch(f"a{run}"))

    def _which(self, tokens: Sequence[Token]) -> Language:
        words = [token.text.lower() for token in tokens if len(token.text) <= _LONGEST_WORD]

        def evidence(language: Language) -> int:
            listed, shape = self._words[language], self._shapes[language]
            return sum(2 * (word in listed) + bool(shape.search(word)) for word in words)

        return max(_LISTS, key=evidence)


def _quoted(tokens: Sequence[Token]) -> list[bool]:
    """Whether each token stands between quotation marks or brackets."""
    inside = [False] * len(tokens)
    opened = None
    for index, token in enumerate(tokens):
        if opened is not None and token.text in _CLOSERS:
            inside[opened:index] = [True] * (index - opened)
            opened = None
        elif opened is None and token.text in _OPENERS:
            opened = index
    return inside


def _reach(tokens: Sequence[Token], looks: Sequence[Look], first: int) -> int:
    """The last token of the foreign words that start at `first`."""
    last = first
    for index in range(first + 1, len(tokens)):
        token, look = tokens[index], looks[index]
        follows_common = index == last + 1 and looks[last] is Look.COMMON
        is_lone_loan = index == first + 1 and (first == 0 or tokens[first].text.islower())
        if is_lone_loan and look is Look.COMMON and token.text.istitle() and not follows_common:
            # Filmi The Godfather: the title starts at its capital.
            break
        if look is Look.SUFFIXED:
            # Center for Folkesundhedimi, but not: Børn og Unge kommunimi
            closes = follows_common or (index == last + 1 and not token.text.islower())
            return index if closes and token.kind == "word" else last
        if look in _GREENLANDIC:
            if not (follows_common and token.text.istitle()):
                break
        elif look is not Look.NEUTRAL or (follows_common and token.kind == "word"):
            last = index
        elif index - last > 2 or token.kind == "verbatim":
            break
        elif token.kind == "punctuation":
            following = looks[index + 1 : index + 2]
            # Names in a list stay apart; a clause after a comma belongs to the passage.
            if token.text not in _LINKING or (token.text == "," and following != [Look.COMMON]):
                break
    return last


def _is_passage(tokens: Sequence[Token], looks: Sequence[Look], first: int, last: int) -> bool:
    """Names and loans in a row are no passage, unless they are quoted or several."""
    span = range(first, last + 1)
    words = [index for index in span if tokens[index].kind == "word"]
    if len(words) < 2:
        return False
    if any(looks[index] is Look.COMMON and tokens[index].text.islower() for index in words):
        return True
    before, after = tokens[first - 1].text if first else "", tokens[last + 1 : last + 2]
    if before in _OPENERS and after and after[0].text in _CLOSERS:
        return True
    return sum(tokens[index].text.islower() for index in words) > 2
