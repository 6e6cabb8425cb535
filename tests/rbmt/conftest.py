import shutil
import subprocess

import pytest

from kaldan import paths
from kaldan.lexicons import open_lexicon
from rbmt.cg import stream
from rbmt.pipeline import Pipeline

FLUSH = "<STREAMCMD:FLUSH>\n"


@pytest.fixture(scope="session")
def vislcg3():
    """Run the reference engine: from a grammar and sentences to the stream of each sentence."""
    program = shutil.which("vislcg3")
    if program is None:
        pytest.skip("needs vislcg3 (Debian: cg3)")

    def run(grammar, sentences):
        text = "".join(stream.write(sentence) + FLUSH for sentence in sentences)
        command = [program, "--split-mappings", "--grammar", str(grammar)]
        done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return [stream.write(stream.read(part)) for part in done.stdout.split(FLUSH)[:-1]]

    return run


@pytest.fixture(scope="session")
def new_pipeline():
    """Make a pipeline over the shipped data. Its stages load when they are first run."""
    return lambda: Pipeline(paths.GRAMMARS, paths.LEXICON, open_lexicon(), paths.model)


@pytest.fixture(scope="session")
def pipeline(new_pipeline):
    return new_pipeline()


@pytest.fixture(scope="session")
def parse(pipeline):
    """From a sentence to its parsed cohorts."""
    return lambda text: pipeline.until("parse", pipeline.tokeniser.tokens(text)).cohorts
