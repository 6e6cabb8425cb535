"""Cut clean text into tokens. Every pattern is bounded or possessive, so time is linear."""

import re
from collections.abc import Iterator

from rbmt.cohort import Kind, Token
from rbmt.tokenise.conventions import ENDING, JOIN, Conventions

_LATIN = r"A-Za-z\u00b5\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u1e00-\u1eff"
_INNER = rf"[{_LATIN}0-9\u0300-\u036f\u00b2\u00b3\u2080-\u2089]"
_RUN = rf"[{_LATIN}]{_INNER}*+"
_APOSTROPHES = "'\u2019\u00b4`\u02bc\u2018"
_LINKS = rf"[-\u2013\u2014{_APOSTROPHES}]"
# Other scripts and emoji. Between the ranges lie Latin letters, marks, arrows and bullets.
_FOREIGN = (
    r"[\u0370-\u1dff\u1f00-\u1fff\u231a-\u23ff\u2600-\u27bf\u2b00-\u2dff\u2e80-\ud7ff"
    r"\uf900-\ufffc\U00010000-\U000effff]"
)
_PLACEHOLDER = (
    r"%\(\w{1,60}\)[-#0-9.]{0,6}[a-z]|%(?:\d\$)?[0-9.]{0,4}[sdif](?![a-z])|%\d\b"
    r"|\{\{[^{}\n]{1,80}\}\}|\$?\{[\w.:!,\[\]]{0,60}\}"
    r"|</?[A-Za-z][\w:-]{0,30}(?: [^<>\n=]{1,40}=[^<>\n]{1,300})? ?/?>|&#?\w{2,8};"
)
# Hashtags, user names, variables, code in backticks, paths and identifiers.
_CODE = (
    r"(?<![\w&])[#@][^\W\d_]\w{1,60}+|(?<!\w)\$[A-Z_]{2,40}\b|(?<!\w)`[^`\s][^`\n]{0,80}`"
    r"|\b[A-Za-z]:\\[\w\\.-]{0,200}\w|\b[A-Za-z0-9]{1,40}+(?:_[A-Za-z0-9]{1,40}+){1,8}(?![\w.@]\w)"
)
_NUMBER = (
    r"(?:(?<![^\s(])[-+\u2212])?"
    r"(?:\d{1,3}(?: \d{3}){1,4}(?!\d)|\d\d(?: \d\d){2,3}(?![\d.,]\d|\d)|\d++)"
    r"(?:(?:[.,:/]|\.?[-\u2013])\d++)*+(?:,[-\u2013](?![\w-]))?"
    r"(?: ?[%\u2030](?![(\d])|\u00b0[CFN]?| ?[\u2103\u2109]|[\u00bc-\u00be]|\.[A-Z](?![\w.]))?"
)
# A case number or a registration. Its last letters may look like an ending.
_REFERENCE = re.compile(
    r"(?=[A-Z/-]{0,20}\d)(?!\d++-[A-Z]++(?!-\d))(?:[A-Z\d]{1,12}+[-/]){1,6}[A-Z]{1,5}+(?![\w/])"
)
_NEXT_RUN = re.compile(rf"( ?)({_LINKS})(\s{{0,40}}+)([{_LATIN}0-9]{_INNER}*+)")
_GLUED = re.compile(rf"{_INNER}++")
_CLOSED_ENDING = re.compile(r"([\"\u201d\u201c\u00bb\u00ab\u2019)\]])-([a-z]++)")
_DOTTED = re.compile(r"(?:[^\W\d_]{1,6}\.){1,6}")
_INITIALS = re.compile(r"(?:[^\W\d_]\.)+")
_ACRONYM_AND_REST = re.compile(r"([A-ZÆØÅ]{2,}+)([a-z]+)")
_WORD_AND_NOTE = re.compile(r"([A-Z]?[a-z]{6,})([0-9\u00b2\u00b3]{1,2})")
_ADDRESS_AND_REST = re.compile(r"(.*\w)-([a-z]+)")


class Scanner:
    """Tokens with spans in the clean text. The dot after a number is still a token of its own."""

    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        self._old_letters = re.compile("|".join(map(re.escape, conventions.letters)) or "(?!)")
        # A stand-in from another script counts as a letter only beside a Latin one.
        stand_ins = "".join(re.escape(old) for old in conventions.letters if len(old) == 1)
        self._stand_in = re.compile(
            rf"(?<=[a-z])[{stand_ins}]+|[{stand_ins}](?=[a-z])" if stand_ins else "(?!)"
        )
        self._start = re.compile(
            r"(?P<address>(?:(?:https?|ftp)://|mailto:|[Ww]{3}\.)[^\s<>\"\u201c\u201d\u00bb]++"
            r"|\w[\w.+-]{0,63}+@[\w-]{1,63}+(?:\.[A-Za-z0-9]{1,63}+|-\w{1,63}+(?=\.\w)){1,8}"
            rf"|(?:\w[\w-]{{0,62}}+\.){{1,4}}(?:{conventions.domain.pattern})\b(?:/[^\s<>\"]*+)?)"
            rf"|(?P<placeholder>{conventions.dotted.pattern}|{_PLACEHOLDER}|{_CODE})"
            rf"|(?P<foreign>(?<!\S)[:;]-?[()DP](?!\S)|(?:\S\ufe0f\u20e3?|{_FOREIGN}[\u0300-\u036f]*+)++)"
            rf"|(?P<number>{_NUMBER})"
            rf"|(?P<word>[A-Z](?:[/&][A-Z])++(?![a-z])|{_RUN})"
            r"|(?P<section>\u00a7++)"
            r"|(?P<mark>\.{2,}+|\S)"
        )

    def scan(self, text: str) -> Iterator[Token]:
        letters = self._conventions.letters
        text = self._stand_in.sub(lambda m: "".join(letters[old][0] for old in m[0]), text)
        position, is_shouted = 0, text.isupper()
        while match := self._start.search(text, position):
            code = None if is_shouted else _REFERENCE.match(text, match.start())
            token = self._verbatim(text, *code.span()) if code else self._token(text, match)
            if token.end == match.end() and (noted := _WORD_AND_NOTE.fullmatch(match[0])):
                # The number of a footnote clings to its word in text from a PDF.
                cut = token.start + noted.end(1)
                yield Token(noted[1], token.start, cut)
                token = Token(noted[2], cut, token.end, "punctuation")
            closed = _CLOSED_ENDING.match(text, token.end)
            if closed and token.kind in ("word", "number"):
                # In “Name”-imi the ending goes to the word, and the mark's span covers it.
                link = "" if self._conventions.verdict(token.text, closed[2]) == JOIN else "-"
                yield Token(token.text + link + closed[2], token.start, token.end, token.kind)
                token = Token(closed[1], *closed.span(), "punctuation")
            yield token
            position = token.end

    def _token(self, text: str, match: re.Match[str]) -> Token:
        start, end = match.span()
        match match.lastgroup:
            case "address":
                return self._address(text, start, match[0])
            case "placeholder" if not match[0].startswith(("<", "&")):
                return self._verbatim(text, start, end)
            case "foreign" if not any(map(str.isalpha, match[0].strip(":;-DP"))):
                return Token(match[0], start, end, "punctuation")
            case "placeholder" | "foreign":
                return Token(match[0], start, end, "verbatim")
            case "number":
                return self._number(text, start, end)
            case "word":
                return self._word(text, start, end)
            case "section":
                return self._with_ending(text, start, end, "word")
        return Token(match[0], start, end, "punctuation")

    def _address(self, text: str, start: int, found: str) -> Token:
        found = found.rstrip(".,;:!?'\u2019" + ("" if "(" in found else ")]"))
        rest = _ADDRESS_AND_REST.fullmatch(found)
        if rest and self._conventions.ending.fullmatch(rest[2]):
            found = rest[1]
        return self._verbatim(text, start, start + len(found))

    def _verbatim(self, text: str, start: int, end: int) -> Token:
        """With an ending, an address or a placeholder is a word: its case must be translated."""
        token = self._with_ending(text, start, end, "word")
        return token if token.end > end else Token(token.text, start, end, "verbatim")

    def _with_ending(self, text: str, start: int, end: int, kind: Kind) -> Token:
        link = _NEXT_RUN.match(text, end)
        if link and self._is_ending(link):
            return Token(f"{text[start:end]}-{link[4].lower()}", start, link.end(), kind)
        return Token(text[start:end], start, end, kind)

    def _is_ending(self, link: re.Match[str]) -> bool:
        before, mark, after, run = link.groups()
        if self._conventions.ending.fullmatch(run.lower()):
            return not (before and after)
        return run.islower() and not after and (not before or (mark == "-" and run[0] == "i"))

    def _number(self, text: str, start: int, end: int) -> Token:
        if glued := _GLUED.match(text, end):
            if self._conventions.ending.fullmatch(glued[0].lower()):
                return Token(f"{text[start:end]}-{glued[0].lower()}", start, glued.end(), "number")
            if len(glued[0]) == 1 or not glued[0].isalpha():
                end = glued.end()
        if text.startswith(".-", end) and text[end + 2 : end + 3].islower():
            end += 1
        token = self._with_ending(text, start, end, "number")
        link = _NEXT_RUN.match(text, token.end)
        if link and link[2] == "-" and not link[1] and not link[3]:
            return Token(token.text + link[0], start, link.end(), "number")
        return token

    def _word(self, text: str, start: int, end: int) -> Token:
        if text.startswith(".", end) and (length := self._abbreviation(text, start)):
            return self._with_ending(text, start, start + length, "word")
        run = text[start:end]
        parts = [run]
        glued = _ACRONYM_AND_REST.fullmatch(run)
        if glued and self._conventions.ending.fullmatch(glued[2]):
            parts = [glued[1], "-", glued[2]]
        while (link := _NEXT_RUN.match(text, end)) and (
            joint := self._joint(run, link)
        ) is not None:
            run = run[-20:] + link[4] if joint == "" else link[4]
            is_ending = joint == "-" and self._conventions.ending.fullmatch(link[4].lower())
            parts += joint, link[4].lower() if is_ending and link[4].isupper() else link[4]
            end = link.end()
        word = self._old_letters.sub(lambda m: self._conventions.letters[m[0]], "".join(parts))
        return Token(word, start, end)

    def _joint(self, left: str, link: re.Match[str]) -> str | None:
        """What stands between two runs in their token, or None if they are two tokens."""
        before, mark, after, right = link.groups()
        is_apostrophe = mark in _APOSTROPHES
        if (before or after) and mark != "-":
            return None
        if is_apostrophe and left + "'" in self._conventions.letters:
            return "'"
        verdict = self._conventions.verdict(left, right)
        if before or after:
            is_break = not before and (verdict == JOIN or "\n" in after)
            is_ending = self._conventions.ending.fullmatch(right) and not (before and after)
            if not is_break and not is_ending:
                return None
        if mark in "\u2013\u2014" and not self._conventions.ending.fullmatch(right):
            return None
        if verdict == JOIN:
            return ""
        return "'" if is_apostrophe and verdict != ENDING else "-"

    def _abbreviation(self, text: str, start: int) -> int:
        """The length of the abbreviation that starts here, or 0."""
        dotted = _DOTTED.match(text, start)
        if dotted is None:
            return 0
        known = self._conventions.abbreviations
        found = dotted[0]
        if found.lower() not in known and _INITIALS.fullmatch(found):
            return len(found) if len(found) > 2 or found.isupper() else 0
        # The last dot of il.il. is often left out.
        bare = _GLUED.match(text, dotted.end())
        if bare and f"{found}{bare[0]}.".lower() in known:
            return bare.end() - start
        while found and found.lower() not in known:
            found = found[: found.rfind(".", 0, -1) + 1]
        return len(found)
