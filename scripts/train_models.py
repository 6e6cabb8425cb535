"""Rebuild the shipped models from a folder of the public data. Needs KenLM's build_binary."""

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from kaldan import paths, training
from kaldan.errors import KaldanError, reported
from kaldan.learning.layer import train_lexicon
from kaldan.training import Job
from smoothing.training.corpus import Corpus

PAIRS = "parallel/train.tsv"
TUNING, TUNING_LINES = "parallel/government.tsv", 215
LAW, PARLIAMENT = "danish/law.txt.gz", "danish/parliament.txt.gz"
EVERYDAY, PROSE = "danish/everyday.txt.gz", "danish/prose.txt.gz"
TREEBANKS = ("danish/ud-ddt-dev.conllu", "danish/ud-ddt-test.conllu")
TAGGED = "danish/cdt.conll.gz"

LICENCES = {
    **dict.fromkeys((PAIRS, TUNING), "VoiceLessQ/kalaallisut-aligner, MIT"),
    LAW: "Retsinformation, public documents",
    PARLIAMENT: "Folketinget, public documents",
    EVERYDAY: "Tatoeba, CC BY 2.0 FR",
    PROSE: "PAROLE-DK, in the Copenhagen Dependency Treebank, GPL",
    **dict.fromkeys(TREEBANKS, "UD_Danish-DDT, CC BY-SA 4.0"),
    TAGGED: "Copenhagen Dependency Treebank, GPL",
}

# Shares in percent. Law is three quarters of the text, and would otherwise drown the rest.
LM_SHARES = {PAIRS: 30, LAW: 22, PARLIAMENT: 26, EVERYDAY: 14, PROSE: 8}
# What a count is multiplied by, and the step between the lines that are parsed.
PARSED = {PAIRS: (3, 1), LAW: (1, 9), PARLIAMENT: (1, 2), EVERYDAY: (2, 1), PROSE: (1, 1)}


def script(name: str, *arguments: object) -> None:
    command = [sys.executable, str(Path(__file__).with_name(name)), *map(str, arguments)]
    if status := subprocess.run(command).returncode:
        raise KaldanError(f"{name} ended with status {status}")


def lm(job: Job, data: Path) -> None:
    corpora = [Corpus(data / name, share) for name, share in LM_SHARES.items()]
    training.train_lm(job, corpora, order=4, max_words=130_000, max_ngrams=2_200_000, binary=True)


def depgrams(job: Job, data: Path) -> None:
    corpora = [Corpus(data / name, weight, every) for name, (weight, every) in PARSED.items()]
    job.begin([corpus.path for corpus in corpora])
    treebanks, tagged = [data / name for name in TREEBANKS], [data / TAGGED]
    with tempfile.TemporaryDirectory() as folder:
        parser = training.train_parser(replace(job, folder=Path(folder)), treebanks, tagged)
        training.train_depgrams(job, corpora, parser, [*treebanks, *tagged], min_count=2)


def lexicon(job: Job, data: Path) -> None:
    train_lexicon(job, [data / PAIRS], os.cpu_count() or 1)


def weights(job: Job, data: Path) -> None:
    training.train_weights(job, data / TUNING, TUNING_LINES)


# Each step may use the models of those before it.
STEPS: dict[str, Callable[[Job, Path], None]] = {
    "analyser": lambda job, data: script("build_analyser.py", "--force"),
    "danish": lambda job, data: script("train_danish_forms.py", data),
    "readings": lambda job, data: script("train_readings.py", data),
    "register": lambda job, data: script("train_register.py", data),
    "lm": lm,
    "depgrams": depgrams,
    "lexicon": lexicon,
    "weights": weights,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of the public data")
    parser.add_argument("steps", nargs="*", help=f"some of: {' '.join(STEPS)} (default: all)")
    options = parser.parse_args()
    if unknown := [step for step in options.steps if step not in STEPS]:
        parser.error(f"no such step: {unknown[0]}")
    if not options.data.is_dir():
        parser.error(f"{options.data}: no such folder")
    licences = {Path(name).name: licence for name, licence in LICENCES.items()}
    for name, step in STEPS.items():
        if name in (options.steps or STEPS):
            if sys.stderr.isatty():
                print(f"training: {name}", file=sys.stderr)
            command = f"python scripts/train_models.py DATA {name}"
            step(Job(paths.MODELS, command, licences), options.data)


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"train_models: {error}")
