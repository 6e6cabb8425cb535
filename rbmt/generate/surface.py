"""Joining the words of a path into text."""

import re
from collections.abc import Sequence

from rbmt.lattice import Edge

_CLING_LEFT = frozenset(",.:;!?)]}…/")
_CLING_RIGHT = frozenset("([{/")
# What follows one of these has a capital if it had one in the source.
_OPENING = frozenset(":–—(“")
_ALWAYS_SPACED = frozenset(",.:;!?")
_CLOSERS = "\"'”“’»«)]"
_LONGEST_ACRONYM = 7
_PLAIN_WORD = re.compile(r"[\"'”“„‘»«(\[*_]*+[^\W\d_]++(?![@\w]|[.:]\S)")


def detokenise(words: Sequence[str]) -> str:
    """Space words and marks as Danish does, where the source is not at hand."""
    text = ""
    for previous, word in zip(["(", *words], words, strict=False):
        text += word if word in _CLING_LEFT or previous in _CLING_RIGHT else f" {word}"
    return text[:1].upper() + text[1:]


def pieces(edges: Sequence[Edge], source: str) -> list[tuple[str, Edge]]:
    """The text of each edge that says something, with the space before it.

    A mark keeps the spacing that it had in the source, and capitals follow the source.
    """
    found: list[tuple[str, Edge]] = []
    glued = True
    letters = [character for character in source if character.isalpha()]
    # A heading keeps its capitals. A whole sentence in them is read as an ordinary one.
    is_heading = not source.rstrip(_CLOSERS).endswith(tuple(".!?"))
    first = next((character for character in source if character.isalnum()), "a")
    # An address or a placeholder does not show whether its sentence has a capital.
    opening = not first.islower() or not (is_heading or _PLAIN_WORD.match(source))
    shouted = is_heading and source.isupper() and len(letters) > _LONGEST_ACRONYM
    for edge in edges:
        if not edge.words:
            continue
        text, (start, end) = " ".join(edge.words), edge.span
        if (
            text == "."
            and found
            and found[-1][0].endswith(".")
            and found[-1][1].relation != "punct"
        ):
            continue  # An abbreviation's full stop also ends the sentence.
        left, right = text in _CLING_LEFT and text != "/", False
        if edge.relation == "punct" and edge.covers:
            tight = (bool(source[start - 1 : start].strip()), bool(source[end : end + 1].strip()))
            opening = opening or (text in _OPENING and _opens(text, source[end:]))
            if text in _ALWAYS_SPACED:
                right = tight[1] and text != "," and not source[end].isalpha()
                # The span of a mark takes in the number of a footnote before it.
                text = source[start:end] if source[start : end - 1].isdigit() else text
            elif text in _CLING_LEFT - {"/"} or text in _CLING_RIGHT - {"/"}:
                right = text in _CLING_RIGHT
                left = left or (text == "(" and source[start - 1 : start] == "]")
            else:
                left = tight[0] and source[start - 1] not in "([{"
                right = tight[1] and (source[end] not in _CLING_LEFT or text == "/")
        elif shouted and text not in source:
            text = text.upper()
        elif opening and any(character.isalnum() for character in text):
            # An address or placeholder is passed through as it was typed.
            verbatim = text == source[start:end] and not text.isalpha()
            text = text if verbatim else text[:1].upper() + text[1:]
            opening = False
        found.append((text if glued or left else f" {text}", edge))
        glued = right
    return found


def _opens(mark: str, rest: str) -> bool:
    """A capital after a bracket is a name's, unless the brackets hold a sentence."""
    is_aside = mark == "(" and not rest.partition(")")[0].endswith(tuple(".!?"))
    return rest.lstrip()[:1].isupper() and not is_aside


def render(edges: Sequence[Edge], source: str) -> str:
    return "".join(text for text, _ in pieces(edges, source))
