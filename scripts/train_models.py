"""Rebuild the shipped models from a folder of the public data. Needs KenLM's build_binary."""

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from kaldan import paths, training
from kaldan.engine import Engine
from kaldan.errors import KaldanError, reported
from kaldan.learning.layer import train_lexicon
from kaldan.parallel.processes import pool
from kaldan.training import Job
from kaldan.treebank import conllu
from kaldan.treebank.sentences import FILES, labelled
from kaldan.treebank.training import MEMBERS, train_parser
from rbmt.parse.analysis import Label
from rbmt.tokenise.tokeniser import Tokeniser
from smoothing.training.corpus import Corpus, read_lines

PAIRS = "parallel/train.tsv"
NEWS, STORIES = "parallel/train-news.tsv", "parallel/train-stories.tsv"
INTERFACE = "parallel/train-interface.tsv"
GOVERNMENT, NEWSPAPERS = "parallel/government.tsv", "parallel/news.tsv"
# The first so many lines of each. The learned lexicon has seen none of them.
TUNING = {GOVERNMENT: 215, NEWSPAPERS: 92, STORIES: None}
LAW, PARLIAMENT = "danish/law.txt.gz", "danish/parliament.txt.gz"
EVERYDAY, PROSE = "danish/everyday.txt.gz", "danish/prose.txt.gz"
TREEBANKS = ("danish/ud-ddt-dev.conllu", "danish/ud-ddt-test.conllu")
TAGGED = "danish/cdt.conll.gz"
CORPUS = Path(__file__).resolve().parents[1] / "corpus"
HEADS = "greenlandic/trees-train.tsv"

LICENCES = {
    **dict.fromkeys((PAIRS, GOVERNMENT), "VoiceLessQ/kalaallisut-aligner, MIT"),
    **dict.fromkeys((NEWS, NEWSPAPERS), "giellalt/lang-kal"),
    STORIES: "solvej-jaeger/eye_tracking_kalaallisut, MIT",
    INTERFACE: "CitizenLabDotCo/citizenlab-oss, AGPL-3.0; Oqaasileriffik",
    **dict.fromkeys((FILES["books"], FILES["essays"]), "giellalt/lang-kal and corpus-kal-orig"),
    **dict.fromkeys((CORPUS.name, HEADS), "this project, model-labelled"),
    FILES["phrases"]: "LearnGreenlandic/lg-data, AGPL-3.0; KALComp",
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


def heads_only(path: Path, tokeniser: Tokeniser) -> Iterator[conllu.Labelled]:
    """A line has a name, tokens and heads. Of several right heads, the first is taken."""
    for line in read_lines(path):
        if not line.startswith("#"):
            _, words, heads = line.split("\t")
            tokens = [tokeniser.token(word) for word in words.split(" ")]
            firsts = (head.split("|")[0] for head in heads.split())
            labels = [Label("", "", int(h) - 1 if h.isdecimal() else None) for h in firsts]
            yield tokens, conllu.known(tokens, labels)


def greenlandic_parser(job: Job, data: Path) -> None:
    inputs = [*(data / name for name in FILES.values()), data / HEADS]
    job.begin(inputs)
    engine = Engine(smoothing=False)
    trees: list[conllu.Labelled] = [
        (s.tokens, s.labels) for s in labelled(data, CORPUS, engine)[0] if not s.is_held_back
    ]
    trees += heads_only(data / HEADS, engine.pipeline.tokeniser)
    with pool(MEMBERS) as mapper:
        train_parser(job, engine, trees, [CORPUS, *inputs], is_fresh=True, mapper=mapper)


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
    train_lexicon(job, [data / name for name in (PAIRS, NEWS, INTERFACE)], os.cpu_count() or 1)


def weights(job: Job, data: Path) -> None:
    training.train_weights(job, {data / name: lines for name, lines in TUNING.items()})


# Each step may use the models of those before it.
STEPS: dict[str, Callable[[Job, Path], None]] = {
    "analyser": lambda job, data: script("build_analyser.py", "--force"),
    "danish": lambda job, data: script("train_danish_forms.py", data),
    "readings": lambda job, data: script("train_readings.py", data),
    "register": lambda job, data: script("train_register.py", data),
    "parser": greenlandic_parser,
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
