"""The class that programs use."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from kaldan import documents
from kaldan.engine import MEMORY, TERMS, Engine
from kaldan.errors import reported
from kaldan.paragraphs import Paragraph, translate_paragraph, warned
from kaldan.text import plain
from kaldan.text.decoding import split_lines
from kaldan.text.reflow import paragraphs
from rbmt.lattice import Lattice

_Path = str | os.PathLike[str]


class Translator:
    """Translates Greenlandic into Danish. Make one and keep it: it holds the loaded models.

    `models` is a folder whose models replace the shipped ones of the same name. Without
    `smoothing`, the rules alone choose. With `mark_unknown`, `*` stands before each guessed or
    untranslated word. Threads may share a translator, and take turns by the sentence.
    Without `user_data`, the terms and the memory in `KALDAN_HOME` are not read.

    Every failure is a `KaldanError`, except one inside a sentence: that sentence stays
    Greenlandic, and the logger `kaldan` warns of it.
    """

    def __init__(
        self,
        models: _Path | None = None,
        *,
        smoothing: bool = True,
        mark_unknown: bool = False,
        user_data: bool = True,
    ) -> None:
        self._mark_unknown = mark_unknown
        off = () if user_data else (TERMS, MEMORY)
        with reported():
            self.engine = Engine(None if models is None else Path(models), smoothing, off)

    def translate(self, text: str) -> str:
        """The Danish for `text`, with its paragraphs and spacing."""
        return "".join(paragraph.text + ending for paragraph, ending in self.paragraphs(text))

    def paragraphs(self, text: str, nbest: int = 1) -> list[tuple[Paragraph, str]]:
        """Each paragraph, with its sentences, and the line ending after it."""
        blocks = paragraphs(split_lines([text]), self.engine.pipeline.tokeniser)
        with reported():
            found = plain.translated(blocks, lambda sources: self._each(sources, nbest))
            return [(paragraph, block.ending) for block, paragraph in found]

    def translate_html(self, html: str) -> str:
        """The Danish for a page or a fragment. Its markup is kept as it is, scripts included."""
        from kaldan.documents.html import translate_markup

        with reported():
            return translate_markup(html, self._each)

    def translate_file(self, source: _Path, target: _Path) -> None:
        """Translate a document of any supported format. A PDF becomes plain text."""
        with reported():
            documents.translate_file(Path(source), Path(target), self._each)

    def lattices(self, line: str) -> list[Lattice]:
        """The lattice of each sentence. Not public."""
        with reported():
            return [self.engine.lattice(line[a:b]) for a, b in self.engine.spans(line)]

    def _each(self, sources: Iterable[str], nbest: int = 1) -> Iterator[Paragraph]:
        engine, marks = self.engine, self._mark_unknown
        return warned(translate_paragraph(engine, source, nbest, marks) for source in sources)
