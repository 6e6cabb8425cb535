"""Sentences and tokens, with spans in the text as it was typed."""

import re
from dataclasses import replace
from itertools import pairwise, zip_longest
from pathlib import Path

from rbmt.cohort import Token, is_symbol
from rbmt.tokenise.clean import clean
from rbmt.tokenise.conventions import read_conventions
from rbmt.tokenise.languages import Language, Languages
from rbmt.tokenise.scanner import Scanner

_STOPS = frozenset(".!?\u2026")
_CLOSERS = frozenset("\"'\u201d\u201c\u2019\u00bb\u00ab)]")
_BOXES = frozenset("☐☑☒❏❑")
_AFTER_NOTE = frozenset(".,:;!?")
_ORDINAL = re.compile(r"\d{1,3}(?:\.?[-\u2013]\d{1,3})?")
_NUMBERING = re.compile(r"\d{1,3}(?:\.\d{1,2})*[a-z]?|[a-z]|[IVX]{1,5}")
_FIRST_WORD = re.compile(r"[^\W\d_]+")
_WRAPPED_WORD = re.compile(r"(?<=[a-zæøå])-\n\s*(?=[a-zæøå])")
# A shorter word before a dot and a small letter is taken for an abbreviation that we lack.
_WHOLE_WORD = 5
_BARS, _CLAUSE_MARKS = frozenset("/|"), frozenset(",;:\u2013")
_LONGEST_LABEL, _LONGEST_CLAUSE = 2, 60


class Tokeniser:
    """`grammars` is the folder that holds `tokenise/`."""

    def __init__(self, grammars: Path) -> None:
        self._conventions = read_conventions(grammars / "tokenise")
        self._scanner = Scanner(self._conventions)
        self._languages = Languages(grammars / "tokenise")

    def sentences(self, text: str) -> list[tuple[int, int]]:
        """The span of each sentence in one paragraph, without the space around it."""
        tokens = self._scanned(text)
        spans = []
        first = stop = 0
        for index in range(len(tokens)):
            if not _trails(tokens, index):
                stop = index
            if index + 1 == len(tokens) or (
                not _trails(tokens, index + 1) and self._ends(tokens, first, stop, index + 1)
            ):
                parts = self._languages_apart(tokens[first : index + 1])
                spans += [(part[0].start, part[-1].end) for part in parts]
                first = index + 1
        return spans

    def tokens(self, sentence: str) -> tuple[Token, ...]:
        """The tokens of one sentence. A passage in Danish or English is one token."""
        scanned = self._scanned(sentence)
        if self._languages.of(scanned) in ("da", "en"):
            start, end = scanned[0].start, scanned[-1].end
            return (Token(sentence[start:end], start, end, "verbatim"),)
        tokens: list[Token] = []
        done = 0
        for first, last, has_ending in self._languages.runs(scanned):
            tokens += scanned[done:first]
            tokens.append(self._passage(sentence, scanned[first], scanned[last], has_ending))
            done = last + 1
        return (*tokens, *scanned[done:])

    def language(self, sentence: str) -> Language:
        return self._languages.of(self._scanned(sentence))

    def is_counted(self, text: str) -> bool:
        """Whether a number with a dot before `text` is an ordinal, and not that of a list item."""
        word = _FIRST_WORD.match(text)
        if word is None:
            return text[:1].isdigit() and self.is_counted(text.lstrip("0123456789. "))
        month, counted = self._conventions.month, self._conventions.counted
        return bool(month.fullmatch(word[0].lower()) or counted.fullmatch(word[0]))

    def is_open(self, line: str) -> bool:
        """Whether the dot that ends `line` may belong to an abbreviation or an ordinal."""
        tokens = self._scanned(line[-40:])
        if len(tokens) > 1 and tokens[-1].text == "." and _ORDINAL.fullmatch(tokens[-2].text):
            return True
        return bool(tokens) and tokens[-1].kind == "word" and tokens[-1].text.endswith(".")

    def _languages_apart(self, tokens: tuple[Token, ...]) -> list[tuple[Token, ...]]:
        """Cut a line that says its labels, or its clauses, in more than one language."""
        inner = range(1, len(tokens) - 1)
        bars = [i for i in inner if tokens[i].text in _BARS and tokens[i - 1].end < tokens[i].start]
        parts = _between(tokens, bars)
        if bars and all(part and part[0].text[0].isupper() for part in parts):
            are_labels = all(len(part) <= _LONGEST_LABEL for part in parts)
            if are_labels or len({self._languages.of(part) for part in parts} - {"und"}) > 1:
                return parts
        if self._languages.of(tokens) in ("da", "en"):
            for at in (i for i in inner[:_LONGEST_CLAUSE] if tokens[i].text in _CLAUSE_MARKS):
                parts = _between(tokens, [at])
                if any(map(self._languages.is_clause, parts)):
                    return parts
        return [tokens]

    def _passage(self, sentence: str, first: Token, last: Token, has_ending: bool) -> Token:
        """With an ending, a passage is a word: its case must be translated."""
        text = _WRAPPED_WORD.sub("", sentence[first.start : last.start if has_ending else last.end])
        if not has_ending:
            return Token(text, first.start, last.end, "verbatim")
        return Token(text + "-".join(self._languages.split(last.text)), first.start, last.end)

    def _scanned(self, sentence: str) -> tuple[Token, ...]:
        cleaned = clean(sentence)
        tokens = []
        scanned = self._with_ordinals(list(self._scanner.scan(cleaned.text)))
        for token in _without_notes(_with_shortened(scanned)):
            start, end = cleaned.starts[token.start], cleaned.ends[token.end - 1]
            is_typed = token.kind == "verbatim" or is_symbol(token)
            if is_typed:
                # A flag ends in invisible tag characters, which cleaning has dropped.
                while "\U000e0020" <= sentence[end : end + 1] <= "\U000e007f":
                    end += 1
            text = sentence[start:end] if is_typed else token.text
            tokens.append(Token(text, start, end, token.kind))
        return tuple(tokens)

    def token(self, text: str) -> Token:
        """Clean and classify a token that was cut elsewhere."""
        parts = self._scanned(text)
        if len(parts) == 1:
            return replace(parts[0], start=0, end=len(text))
        kinds = {part.kind for part in parts}
        for kind in ("word", "number"):
            if kind in kinds:
                return Token(" ".join(clean(text).text.split()), 0, len(text), kind)
        return Token(text, 0, len(text), "punctuation" if kinds == {"punctuation"} else "verbatim")

    def _with_ordinals(self, tokens: list[Token]) -> list[Token]:
        """Give each ordinal its dot."""
        merged: list[Token] = []
        for index, token in enumerate(tokens):
            if token.text == "." and index and self._is_ordinal(tokens, index - 1):
                merged[-1] = replace(merged[-1], text=merged[-1].text + ".", end=token.end)
            else:
                merged.append(token)
        return merged

    def _is_ordinal(self, tokens: list[Token], index: int) -> bool:
        number, dot = tokens[index : index + 2]
        if number.kind != "number" or number.end != dot.start or index + 2 == len(tokens):
            return False
        if index == 0 and _NUMBERING.fullmatch(number.text):
            return True
        if not _ORDINAL.fullmatch(number.text):
            return False
        following = tokens[index + 2].text
        if following[0].islower() or following in (",", "-", "\u2013", "/"):
            return True
        if following[0].isdigit():
            # Maajip 5. 2020, but not: imm. 2. 2020-mi
            return following[-1].isdigit()
        return bool(self._conventions.month.fullmatch(following.lower().partition("-")[0]))

    def _ends(self, tokens: tuple[Token, ...], first: int, stop: int, following: int) -> bool:
        """Whether the sentence from `first` ends at `stop`, with the marks that trail it."""
        mark, after = tokens[stop], tokens[following]
        is_spaced = after.start > tokens[following - 1].end
        is_capital = after.text[0].isupper()
        if is_symbol(after) and after.text in _BOXES:
            return True
        if is_symbol(mark):
            return is_capital and stop > first
        if mark.kind == "word":
            may_end = self._conventions.abbreviations.get(mark.text.lower(), False)
            return may_end and is_spaced and is_capital and not mark.text.isupper()
        if mark.kind != "punctuation" or mark.text[0] not in _STOPS or stop == first:
            return False
        before = tokens[stop - 1]
        is_whole = len(before.text) >= _WHOLE_WORD or before.kind == "number"
        if not is_spaced:
            return is_whole and before.kind == "word" and is_capital and after.text[1:].islower()
        if after.text in (",", ";", ":"):
            return False
        if mark.text == "." and _is_label(tokens[first:stop] if stop - first <= 2 else ()):
            # Imm. 2. is translated apart from the sentence that it numbers.
            return stop - first == 2 and is_capital
        if after.text[0].islower():
            is_bare = following == stop + 1
            return is_bare and (mark.text in ("!", "?") or (mark.text == "." and is_whole))
        return True


def _between(tokens: tuple[Token, ...], marks: list[int]) -> list[tuple[Token, ...]]:
    return [tokens[a + 1 : b] for a, b in pairwise([-1, *marks, len(tokens)])]


def _with_shortened(tokens: list[Token]) -> list[Token]:
    """Inside brackets, a dot before a small letter ends an abbreviation and not a sentence."""
    kept: list[Token] = []
    depth = 0
    for token, after in zip_longest(tokens, tokens[1:]):
        depth = max(depth + (token.text == "(") - (token.text == ")"), 0)
        is_dot = depth and token.text == "." and after and after.text[0].islower()
        if is_dot and kept[-1].kind == "word" and kept[-1].end == token.start:
            kept[-1] = replace(kept[-1], text=kept[-1].text + ".", end=token.end)
        else:
            kept.append(token)
    return kept


def _without_notes(tokens: list[Token]) -> list[Token]:
    """The number of a footnote before a mark goes into its span, out of the parser's way."""
    kept: list[Token] = []
    for token in tokens:
        start = token.start
        while token.text in _AFTER_NOTE and kept and kept[-1].end == start and _is_note(kept[-1]):
            start = kept.pop().start
        kept.append(token if start == token.start else replace(token, start=start))
    return kept


def _is_note(token: Token) -> bool:
    return token.kind == "punctuation" and token.text.isdigit()


def _trails(tokens: tuple[Token, ...], index: int) -> bool:
    """Whether this token is a closing mark or a further stop, set close to a mark before it."""
    token, before = tokens[index], tokens[index - 1]
    if index == 0 or token.start != before.end:
        return False
    if token.text in _CLOSERS or token.text.startswith("</"):
        return True
    return token.text in _STOPS and before.text in _STOPS


def _is_label(tokens: tuple[Token, ...]) -> bool:
    """Whether these tokens only number what follows, as in `§ 7.`, `Imm. 2.` and `a.`."""
    if not tokens or not _NUMBERING.fullmatch(tokens[-1].text):
        return False
    return len(tokens) == 1 or tokens[0].text.endswith((".", "\u00a7"))
