import runpy
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

SCRIPT = Path(__file__).resolve().parent.parent / "scripts" / "benchmark.py"


@pytest.fixture(scope="module")
def benchmark():
    return SimpleNamespace(**runpy.run_path(str(SCRIPT)))


def test_a_run_gives_the_output_and_the_memory_of_its_process(benchmark):
    program = "held = b'a' * 90_000_000; print(input().upper())"
    run = benchmark.run([sys.executable, "-c", program], ["illu"])
    assert run.output == b"ILLU\n"
    assert run.megabytes > 90


def test_each_measure_is_judged_against_its_target(benchmark):
    run = benchmark.Run
    found = {
        "peer text": run(2, 2, 50, b""),
        "text": run(20, 20, 400, b"a"),
        "peer sentence": run(0.2, 0.2, 50, b""),
        "sentence": run(1.2, 1.2, 100, b""),
        "tenfold": run(200, 200, 500, b""),
        "two jobs": run(22, 11, 400, b"b"),
    }
    verdicts = [row[3] for row in benchmark.report(found, 6000)]
    assert verdicts == [True, False, True, False, True, False]
