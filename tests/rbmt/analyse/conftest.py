import pytest

from kaldan import paths
from rbmt.analyse.analyser import Analyser
from rbmt.cohort import Token


@pytest.fixture(scope="session")
def analyser():
    return Analyser(paths.MODELS / "analyser.hfstol", paths.GRAMMARS)


@pytest.fixture(scope="session")
def read(analyser):
    """The readings of a word as text, without their Der/ and Gram/ tags."""

    def readings(word, kind="word", analyser=analyser):
        return [
            " ".join([r.root, *(tag for tag in r.tags if not tag.startswith(("Der/", "Gram/")))])
            for r in analyser.analyse(Token(word, kind=kind)).readings
        ]

    return readings
