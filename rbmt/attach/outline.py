"""Completing the links between words: one root, no cycle, and a place for every mark."""

from collections.abc import Sequence
from dataclasses import dataclass

from rbmt.cohort import is_symbol
from rbmt.tree import ROOT, Word

_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_QUOTES = {'"': '"”“', "“": '”“"', "”": '”“"', "„": "“”", "«": "»", "»": "«»", "‘": "’", "'": "'"}
_ENDS = frozenset(".!?…")
_DASHES = frozenset("-–—")
_SEPARATORS = _ENDS | frozenset(":;-–—•·|()[]{}")


@dataclass(frozen=True, slots=True)
class Outline:
    """The head of each word, and its role where the punctuation alone decides it."""

    heads: list[int]
    roles: list[str]


def outline(words: Sequence[Word]) -> Outline:
    return _Outliner(words).finish()


class _Outliner:
    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        self.marks = [w.token.text if w.token.kind == "punctuation" else "" for w in words]
        self.roles = [""] * len(words)
        self.heads = [ROOT] * len(words)
        for index, word in enumerate(words):
            parent = ROOT if word.parent is None else word.parent
            if not self.marks[index] and parent != ROOT and not self.marks[parent]:
                self.link(index, parent)

    def link(self, index: int, head: int, role: str = "") -> bool:
        step = head
        while step not in (ROOT, index):
            step = self.heads[step]
        if step == ROOT:
            self.heads[index], self.roles[index] = head, role
        return step == ROOT

    def finish(self) -> Outline:
        end = len(self.words)
        while end > 1 and self.marks[end - 1] and set(self.marks[end - 1]) <= _ENDS:
            end -= 1
        root = self.region(0, end)
        self.heads[root] = ROOT
        for index in range(end, len(self.words)):
            self.link(index, root, "End")
        return Outline(self.heads, self.roles)

    def region(self, start: int, end: int) -> int:
        """Make a subtree of the words from `start` to `end`, and give its top."""
        pieces: list[list[int]] = [[]]
        index = start
        while index < end:
            close = self.closing(index, end)
            if close is not None:
                pieces[-1].append(self.enclosed(index, close, pieces[-1]))
                index = close
            elif self.separates(index):
                self.roles[index] = "Piece"
                pieces += [[index], []]
            else:
                pieces[-1].append(index)
            index += 1
        for piece in pieces:
            for member in piece:
                if start <= self.heads[member] < end and self.heads[member] not in piece:
                    self.heads[member] = ROOT
        tops = [top for piece in pieces for top in self.piece(piece)]
        # A quotation is linked to its sentence by the last word that has a head outside it.
        linked = [top for top in tops if self.heads[top] != ROOT]
        root = linked[-1] if linked else next((t for t in tops if not self.marks[t]), tops[0])
        for top in tops:
            if top != root:
                self.link(top, root, "Piece")
        return root

    def closing(self, index: int, end: int) -> int | None:
        opening = self.marks[index]
        closers = _BRACKETS.get(opening) or _QUOTES.get(opening, "")
        depth = 0
        for later in range(index + 1, end) if closers else ():
            mark = self.marks[later]
            if mark and mark in closers and not depth:
                return later if later > index + 1 else None
            if opening in _BRACKETS:
                depth += (mark == opening) - (mark == closers)
        return None

    def enclosed(self, start: int, close: int, before: list[int]) -> int:
        bracket = self.marks[start] in _BRACKETS
        inward = []
        for index, head in enumerate(self.heads):
            if head != ROOT and (start < index < close) != (start < head < close):
                if start < head < close:
                    inward.append(index)
                if bracket or start < head < close:
                    self.heads[index] = ROOT
        top = self.region(start + 1, close)
        for index in () if bracket else inward:
            self.link(index, top)
        self.link(start, top, "Open")
        self.link(close, top, "Close")
        previous = next((i for i in reversed(before) if not self.marks[i]), None)
        if bracket and previous is not None:
            self.link(top, previous, "Bracket")
        return top

    def separates(self, index: int) -> bool:
        mark = self.marks[index]
        return bool(mark) and set(mark) <= _SEPARATORS and not self.joins(index)

    def joins(self, index: int) -> bool:
        """Whether the mark is a slash, or the dash of a range of numbers."""
        kinds = [word.token.kind for word in self.words[max(index - 1, 0) : index + 2 : 2]]
        return self.marks[index] == "/" or (
            self.marks[index] in _DASHES and kinds == ["number"] * 2
        )

    def piece(self, members: list[int]) -> list[int]:
        """Link the words between two separators, and give the tops that remain."""
        words = [i for i in members if not self.marks[i] or self.roles[i] == "Bracket"]
        if not words:
            return members
        for before, mark, after in zip(members, members[1:], members[2:], strict=False):
            slash = self.joins(mark) and before in words and after in words
            if slash and self.heads[before] == after:
                self.heads[before], self.heads[after] = self.heads[after], ROOT
            if slash and self.link(after, before, "Slashed"):
                self.link(mark, after, "Lead")
        tops = [i for i in words if self.heads[i] not in members]
        for top in list(tops):
            # A stray word inside another treelet stays by its neighbour.
            later = next((i for i in words if i > top and self.root(i, tops) != top), None)
            earlier = [i for i in words if i < top and self.root(i, tops) != top]
            inside = later is not None and any(
                self.root(i, tops) == self.root(later, tops) for i in earlier
            )
            if later is not None and inside and self.link(top, later):
                tops.remove(top)
        for index in members:
            if self.marks[index] and self.heads[index] == ROOT:
                self.mark(index, words)
        return tops

    def mark(self, index: int, words: list[int]) -> None:
        after = next((i for i in words if i > index), None)
        before = next((i for i in reversed(words) if i < index), None)
        token = self.words[index].token
        glued = index > 0 and self.words[index - 1].token.end == token.start
        if before is not None and (
            after is None or is_symbol(token) or (glued and token.text != ",")
        ):
            self.link(index, before, "Trail")
        elif after is not None:
            # The mark opens the largest treelet that starts after it.
            while token.text == "," and self.leftmost(self.heads[after]) > index:
                after = self.heads[after]
            self.link(index, after, "Comma" if token.text == "," else "Lead")

    def root(self, index: int, tops: list[int]) -> int:
        while index not in tops and self.heads[index] != ROOT:
            index = self.heads[index]
        return index

    def leftmost(self, top: int) -> int:
        for index in range(top):
            step = index
            while step not in (ROOT, top):
                step = self.heads[step]
            if step == top:
                return index
        return top
