"""Label, check, export and use the treebank. docs/treebank.md says how."""

import argparse
import os
import random
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from sacrebleu.metrics.chrf import CHRF

from kaldan import views
from kaldan.engine import MOST_TOKENS, Engine
from kaldan.errors import KaldanError, reported
from kaldan.treebank import conllu, labels, sheets
from kaldan.treebank.accuracy import accuracy
from kaldan.treebank.sentences import SOURCES, Sentence, labelled, sentences
from rbmt.cohort import Cohort
from rbmt.generate.surface import render
from rbmt.parse.analysis import Labels

CORPUS = Path(__file__).resolve().parents[1] / "corpus"


@dataclass(frozen=True)
class Work:
    options: argparse.Namespace
    engine: Engine

    @property
    def sources(self) -> Sequence[str]:
        return self.options.source or list(SOURCES)

    def labelled(self) -> list[Sentence]:
        found = labelled(self.options.data, CORPUS, self.engine)[0]
        return [sentence for sentence in found if sentence.source in self.sources]

    def everything(self) -> list[Sentence]:
        data = self.options.data
        return [s for name in self.sources for s in sentences(data, CORPUS, name, self.engine)]

    def drawn(self, among: list[Sentence]) -> list[Sentence]:
        return random.Random(self.options.seed).sample(among, min(self.options.count, len(among)))

    def readings(self, sentence: Sentence) -> Sequence[Cohort]:
        cohorts: Sequence[Cohort] = self.engine.pipeline.until("disambiguate", sentence.tokens)
        return cohorts


def sheet(work: Work) -> None:
    """Print sentences that have no labels yet."""
    done = {sentence.key for sentence in work.labelled()}
    left = [s for s in work.everything() if s.key not in done and 1 < len(s.tokens) <= MOST_TOKENS]
    for sentence in work.drawn(left):
        print(sheets.sheet(sentence, work.readings(sentence), work.engine.pipeline), end="\n\n")


def add(work: Work) -> None:
    """File the answers to a sheet, read from standard input. One wrong line files nothing."""
    known = {sentence.key: sentence for sentence in work.everything()}
    new: dict[str, dict[str, Labels]] = {}
    for line in filter(str.strip, sys.stdin):
        key, _, answer = line.strip().removeprefix("#").partition(" ")
        if key not in known:
            raise KaldanError(f"{key}: no such sentence")
        cohorts = work.readings(known[key])
        endings = [[] if c.token.kind == "punctuation" else [*sheets.endings(c)] for c in cohorts]
        try:
            answered = sheets.answered(answer, endings)
        except ValueError as error:
            raise KaldanError(f"{key}: {error}") from error
        for fault in labels.faults(answered):
            raise KaldanError(f"{key}: {fault}")
        new.setdefault(known[key].source, {})[key] = answered
    for source, added in new.items():
        path = CORPUS / "treebank" / f"{source}.tsv"
        labels.write(path, (labels.read(path) if path.exists() else {}) | added)


def check(work: Work) -> None:
    """Join the labels to the data, and list the words whose ending the analyser does not offer."""
    found, stale = labelled(work.options.data, CORPUS, work.engine)
    words = lacking = 0
    for sentence in found:
        for label, cohort in zip(sentence.labels, work.readings(sentence), strict=True):
            words += label is not None
            if label and label.ending not in sheets.endings(cohort):
                lacking += 1
                print(sentence.key, cohort.token.text, label.ending or "?")
    print(f"{len(found)} sentences, {words} words, {lacking} without their ending")
    if stale:
        raise KaldanError(f"labels that fit no sentence: {', '.join(stale)}")


def export(work: Work) -> None:
    """Print CoNLL-U."""
    for s in work.labelled():
        print(conllu.text(s.key, s.text, s.tokens, s.labels), end="")


def translate(work: Work) -> None:
    """Print the Greenlandic, the reference, and the rules' Danish from the labels."""
    drawn = work.drawn([s for s in work.labelled() if s.danish and s.is_whole_line])
    outputs = []
    for s in drawn:
        lattice = dict(work.engine.pipeline.steps(s.tokens, s.labels))["lattice"]
        outputs.append(render(lattice.cheapest(), s.text))
        print(s.text, s.danish, outputs[-1], sep="\t")
    if drawn:
        score = CHRF().corpus_score(outputs, [[s.danish for s in drawn]]).score
        print(f"chrF {score:.1f}", file=sys.stderr)


def measure(work: Work) -> None:
    """Print the parser's accuracy on the sentences that are held back."""
    held = [sentence for sentence in work.labelled() if sentence.is_held_back]
    rows = []
    for source in work.sources:
        own = [sentence for sentence in held if sentence.source == source]
        figures = accuracy(own, work.engine.pipeline)
        rows.append((source, str(len(own)), *(f"{value:.1f}" for value in figures.values())))
    print(views.table([("source", "sentences", *figures), *rows]), end="")


COMMANDS: dict[str, Callable[[Work], None]] = {
    command.__name__: command for command in (sheet, add, check, export, translate, measure)
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="\n".join(f"{name}: {command.__doc__}" for name, command in COMMANDS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("data", type=Path, help="the folder of the public data")
    parser.add_argument("command", choices=COMMANDS)
    parser.add_argument("--source", action="append", choices=SOURCES, help="default: all")
    parser.add_argument("--count", type=int, default=100, help="sentences to draw")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--models", type=Path, help="a folder with another parser")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("--count: must be at least 1")
    COMMANDS[options.command](Work(options, Engine(options.models, smoothing=False)))


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"treebank: {error}")
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
