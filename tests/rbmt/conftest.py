import shutil
import subprocess

import pytest

from rbmt.cg import stream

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
