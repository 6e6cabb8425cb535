"""The words of a grammar file, with the place of each for error messages."""

import re
from pathlib import Path

from rbmt.errors import DataError

_WORD = re.compile(r'#.*|[();]|"(?:\\.|[^"\\])*"[^\s();]*|(?:\\.|[^\s();])+')


class Source:
    """A cursor over one file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        folders = path.parts[:-1]
        start = max((i for i, name in enumerate(folders) if name == "grammars"), default=-1)
        self._name = "/".join(path.parts[start:])
        try:
            lines = path.read_text("utf-8-sig").split("\n")
        except OSError as error:
            raise DataError(f"{path}: {error.strerror}") from error
        except UnicodeDecodeError as error:
            raise DataError(f"{path}: not UTF-8 text") from error
        self._words = [
            (word, number)
            for number, line in enumerate(lines, 1)
            for word in _WORD.findall(line)
            if word[0] != "#"
        ]
        self._next = 0

    @property
    def origin(self) -> str:
        """The `file:line` of the word that was taken last."""
        return f"{self._name}:{self._words[self._next - 1][1]}"

    def error(self, message: str) -> DataError:
        return DataError(f"{self.origin}: {message}")

    def peek(self) -> str:
        """The next word, or nothing at the end of the file."""
        return self._words[self._next][0] if self._next < len(self._words) else ""

    def take(self) -> str:
        word = self.peek()
        if not word:
            raise self.error("the file ends inside a statement")
        self._next += 1
        return word

    def accept(self, *words: str) -> str:
        """Take the next word if it is one of these."""
        return self.take() if self.peek() in words else ""

    def expect(self, word: str) -> None:
        if (found := self.take()) != word:
            raise self.error(f"expected '{word}' and found '{found}'")
