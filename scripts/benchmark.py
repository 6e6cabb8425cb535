"""Measure kaldan's speed and memory beside Apertium's, on the two sides of one parallel text.

    python scripts/benchmark.py PAIRS.tsv [--runs N] [--first N]

Needs Apertium with its Danish-Norwegian pair (Debian: apertium-dan-nor).
"""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from kaldan.views import table

KALDAN = (sys.executable, "-c", "from kaldan.cli import main; main()", "translate", "--lines")
APERTIUM = ("apertium", "dan-nob")
SENTENCE = ("Nuummi najugaqarpunga.", "Jeg bor i Nuuk.")
# Memory for ten times the text counts as the same up to this factor.
_SAME = 1.1


@dataclass(frozen=True)
class Run:
    """The CPU time is that of all the command's processes; the memory is that of the largest."""

    cpu: float
    wall: float
    megabytes: float
    output: bytes


def run(command: Sequence[str], lines: Sequence[str]) -> Run:
    """Start a new process, and give it the lines."""
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as result:
        source.write("".join(f"{line}\n" for line in lines).encode())
        source.seek(0)
        # Apertium needs a UTF-8 locale, and the user's own terms must not count.
        with tempfile.TemporaryDirectory() as home:
            environment = os.environ | {"LC_ALL": "C.UTF-8", "KALDAN_HOME": home}
            start = time.perf_counter()
            process = subprocess.Popen(command, stdin=source, stdout=result, env=environment)
            _, status, usage = os.wait4(process.pid, 0)
            wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"benchmark: {' '.join(command[-2:])} exited with {process.returncode}")
        result.seek(0)
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        return Run(usage.ru_utime + usage.ru_stime, wall, peak, result.read())


def measure(greenlandic: list[str], danish: list[str], runs: int) -> dict[str, Run]:
    """The median of each measure. The commands take turns, so that all meet the same load."""
    commands = {
        "peer text": (APERTIUM, danish),
        "text": (KALDAN, greenlandic),
        "two jobs": ((*KALDAN, "--jobs", "2"), greenlandic),
        "peer sentence": (APERTIUM, [SENTENCE[1]]),
        "sentence": (KALDAN, [SENTENCE[0]]),
    }
    # The first start after an installation fills the lexicon's cache.
    run(*commands["sentence"])
    rounds = [{name: run(*command) for name, command in commands.items()} for _ in range(runs)]
    found = {
        name: Run(
            statistics.median(each[name].cpu for each in rounds),
            statistics.median(each[name].wall for each in rounds),
            statistics.median(each[name].megabytes for each in rounds),
            rounds[0][name].output,
        )
        for name in commands
    }
    return found | {"tenfold": run(KALDAN, greenlandic * 10)}


def report(found: dict[str, Run], words: int) -> list[tuple[str, str, str, bool]]:
    """Each measure with its value, its target, and whether that is met."""
    text, sentence, tenfold, jobs = (found[n] for n in ("text", "sentence", "tenfold", "two jobs"))
    peer_text, peer_sentence = found["peer text"].cpu, found["peer sentence"].cpu
    ratio, start, gain = text.cpu / peer_text, sentence.cpu / peer_sentence, text.wall / jobs.wall
    is_same = jobs.output == text.output
    return [
        (
            "text, CPU",
            f"{text.cpu:.1f} s, {words / text.cpu:.0f} words/s: {ratio:.1f} x {peer_text:.2f} s",
            "12 x Apertium",
            ratio <= 12,
        ),
        (
            "one sentence, CPU",
            f"{sentence.cpu:.2f} s: {start:.1f} x {peer_sentence:.2f} s",
            "5 x Apertium",
            start <= 5,
        ),
        ("peak memory", f"{text.megabytes:.0f} MB", "600 MB", text.megabytes <= 600),
        (
            "ten times the text",
            f"{tenfold.megabytes:.0f} MB",
            "the same",
            tenfold.megabytes <= min(600, _SAME * text.megabytes),
        ),
        ("--jobs 2, elapsed", f"{jobs.wall:.1f} s: {gain:.2f} x as fast", "1.7 x", gain >= 1.7),
        ("--jobs 2, output", "identical" if is_same else "different", "identical", is_same),
    ]


def _pairs(path: Path) -> list[list[str]]:
    try:
        rows = [line.split("\t") for line in path.read_text("utf-8-sig").splitlines()]
    except (OSError, UnicodeDecodeError) as error:
        sys.exit(f"benchmark: {path}: {getattr(error, 'strerror', 'not UTF-8')}")
    if not rows or any(len(row) != 2 for row in rows):
        sys.exit(f"benchmark: {path}: each line must be Greenlandic, a tab and Danish")
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("pairs", type=Path, help="Greenlandic, a tab and Danish on each line")
    parser.add_argument("--runs", type=int, default=3, help="take the median of so many")
    parser.add_argument("--first", type=int, help="use only so many lines")
    options = parser.parse_args()
    if options.runs < 1 or (options.first is not None and options.first < 1):
        parser.error("--runs and --first must be at least 1")
    if not shutil.which(APERTIUM[0]):
        sys.exit("benchmark: needs Apertium (Debian: apertium-dan-nor)")
    rows = _pairs(options.pairs)[: options.first]
    greenlandic, danish = [row[0] for row in rows], [row[1] for row in rows]
    words = sum(len(line.split()) for line in greenlandic)
    print(
        f"{options.pairs.name}: {len(rows)} lines, {words} words; median of {options.runs}; "
        f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, "
        f"load {os.getloadavg()[0]:.1f}",
        flush=True,
    )
    results = report(measure(greenlandic, danish, options.runs), words)
    shown = [(*row[:3], "met" if row[3] else "missed") for row in results]
    print(table([("measure", "value", "target", ""), *shown]), end="")


if __name__ == "__main__":
    main()
