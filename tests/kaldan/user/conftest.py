import sys

import pytest

from kaldan import Translator, terms
from kaldan.cli import main


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test starts with no terms, no memory and no dictionary."""
    monkeypatch.setenv("KALDAN_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(scope="session")
def translator():
    """One for all tests: a running translator must follow every change."""
    return Translator()


@pytest.fixture
def engine(translator, home):
    translator.engine.refresh()
    return translator.engine


@pytest.fixture
def add(engine):
    return lambda *fields, **named: terms.add(terms.Term(*fields, **named), engine.pipeline)


@pytest.fixture
def run(monkeypatch, capsys):
    """Runs the command line, and gives its output, or its error if it fails."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["kaldan", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        output = capsys.readouterr()
        return stopped.value.code or output.out

    return run
