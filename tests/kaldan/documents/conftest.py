"""A stand-in translator, so that tests of formats do not depend on Danish wording."""

import re

import pytest

from kaldan.engine import Candidate
from kaldan.links import Link
from kaldan.paragraphs import Paragraph, Sentence

_SENTENCE = re.compile(r"[\w{][^.\u2028\t]*(?<!\s)\.?")
_WORD = re.compile(r"[^\s.]+")


def _reversed(source, with_links):
    """The words in capitals and in reverse order, and then the full stop."""
    text, links = "", []
    for word in reversed(list(_WORD.finditer(source))):
        text += " " if text else ""
        links.append(Link(word.span(), (len(text), len(text) + len(word[0].upper()))))
        text += word[0].upper()
    if source.endswith("."):
        links.append(Link((len(source) - 1, len(source)), (len(text), len(text) + 1)))
        text += "."
    return Candidate(text, 0.0, links=tuple(links) if with_links else ())


def _translator(with_links):
    def translate(sources):
        for source in sources:
            found = _SENTENCE.finditer(source)
            yield Paragraph(
                source,
                tuple(Sentence(s[0], s.start(), (_reversed(s[0], with_links),)) for s in found),
            )

    return translate


@pytest.fixture(scope="session")
def reversing():
    return _translator(with_links=True)


@pytest.fixture(scope="session")
def unlinked():
    """Like a match in the translation memory, its translations have no links."""
    return _translator(with_links=False)
