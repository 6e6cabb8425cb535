"""Count the gender, inflection, linking letter and frequency of Danish words."""

import argparse
import gzip
import sys
from collections.abc import Iterator
from pathlib import Path

from kaldan import manifest, paths
from kaldan.atomic import replacing
from kaldan.errors import KaldanError
from rbmt.errors import DataError
from rbmt.generate.corpus import Counts, count_text, count_treebank
from rbmt.generate.induction import induce
from rbmt.generate.model import FORMAT, write_model

# Law is most of the text, so a sentence of the other corpora counts for more.
WEIGHTS = {"law": 1, "parliament": 2, "everyday": 5, "prose": 5}
PARALLEL_WEIGHT = 2
HELD_OUT = ("ud-ddt-dev.conllu", "ud-ddt-test.conllu")
INPUTS = {
    "danish/law.txt.gz": "Retsinformation, public documents",
    "danish/parliament.txt.gz": "Folketinget, public documents",
    "danish/everyday.txt.gz": "Tatoeba, CC BY 2.0 FR",
    "danish/prose.txt.gz": "PAROLE-DK, in the Copenhagen Dependency Treebank, GPL",
    "danish/cdt.conll.gz": "Copenhagen Dependency Treebank, GPL",
    "parallel/train.tsv": "VoiceLessQ/kalaallisut-aligner, MIT",
}
# The corpora cut sentences differently, so any long stretch of a held-out one gives it away.
STRETCH = 30


class HeldOut:
    """The sentences that measure the model, known by their letters alone."""

    def __init__(self, folder: Path) -> None:
        lines = (line for name in HELD_OUT for line in read_lines(folder / name))
        self._whole = {letters(s.partition("=")[2]) for s in lines if s.startswith("# text =")}
        self._stretches = {stretch for text in self._whole for stretch in stretches(text)}

    def holds(self, sentence: str) -> bool:
        text = letters(sentence)
        return text in self._whole or not self._stretches.isdisjoint(stretches(text))


def letters(sentence: str) -> str:
    return "".join(filter(str.isalpha, sentence.lower()))


def stretches(text: str) -> Iterator[str]:
    return (text[start : start + STRETCH] for start in range(len(text) - STRETCH + 1))


def read_lines(path: Path) -> Iterator[str]:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
        yield from lines


def treebank_tokens(path: Path, held_out: HeldOut) -> Iterator[tuple[str, str, str]]:
    for block in "".join(read_lines(path)).split("\n\n"):
        rows = [row for line in block.splitlines() if len(row := line.split("\t")) > 4]
        if not held_out.holds("".join(row[1] for row in rows)):
            yield from ((row[1], row[2], row[4]) for row in rows)


def count(data: Path) -> Counts:
    counts, danish = Counts(), data / "danish"
    held_out = HeldOut(danish)
    for name, weight in WEIGHTS.items():
        sentences = read_lines(danish / f"{name}.txt.gz")
        if name == "prose":  # The treebanks are drawn from this corpus alone.
            sentences = (sentence for sentence in sentences if not held_out.holds(sentence))
        count_text(counts, paths.GRAMMARS, sentences, weight)
    pairs = read_lines(data / "parallel" / "train.tsv")
    count_text(counts, paths.GRAMMARS, (p.partition("\t")[2] for p in pairs), PARALLEL_WEIGHT)
    count_treebank(counts, paths.GRAMMARS, treebank_tokens(danish / "cdt.conll.gz", held_out))
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of the public data")
    parser.add_argument("--output", type=Path, default=paths.MODELS / "danish.sqlite")
    arguments = parser.parse_args()
    try:
        words = induce(count(arguments.data), paths.LEXICON, paths.GRAMMARS)
        with replacing(arguments.output) as scratch:
            write_model(scratch, words)
        command = "python scripts/train_danish_forms.py DATA"
        manifest.record(arguments.output, command, INPUTS, format=FORMAT, words=len(words))
    except (DataError, KaldanError, OSError) as error:
        sys.exit(f"error: {error}")
    print(f"{arguments.output}: {len(words)} words", file=sys.stderr)


if __name__ == "__main__":
    main()
