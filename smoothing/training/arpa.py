"""Writing a language model: as ARPA text, or as KenLM's compact binary."""

import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from smoothing.errors import ModelError
from smoothing.training.corpus import Progress, silent
from smoothing.training.kneser_ney import Model

_BATCH = 100_000
# A trie with 8-bit probabilities and back-offs, compressed pointers and no spelled-out words.
_COMPACT = ("-q", "8", "-b", "8", "-a", "255", "-v", "-S", "500M", "trie")


def _lines(model: Model, index: int) -> Iterator[list[str]]:
    vocabulary = np.array(model.vocabulary, object)
    scores = np.log10(np.clip(model.probability[index], 1e-99, 1))
    top = index + 1 == len(model.levels)
    backoffs = scores if top else np.log10(model.backoffs(index))
    for start in range(0, len(scores), _BATCH):
        batch = slice(start, min(start + _BATCH, len(scores)))
        rows, columns = np.arange(batch.start, batch.stop, dtype=np.int32), []
        for level in model.levels[index::-1]:
            columns.append(vocabulary[level.word[rows]].tolist())
            rows = level.prefix[rows]
        grams = map(" ".join, zip(*reversed(columns), strict=True))
        yield [
            f"{score:.6f}\t{gram}\n" if top else f"{score:.6f}\t{gram}\t{backoff:.6f}\n"
            for score, gram, backoff in zip(
                scores[batch].tolist(), grams, backoffs[batch].tolist(), strict=True
            )
        ]


def write_arpa(model: Model, path: Path, progress: Progress = silent) -> None:
    total, done = sum(map(len, model.levels)), 0
    # KenLM cannot load an order that has no n-gram. Unigrams and bigrams always have some.
    orders = [index for index, level in enumerate(model.levels) if len(level)]
    model = Model(model.vocabulary, model.levels[: len(orders)], model.probability, [])
    with path.open("w", encoding="utf-8", newline="\n") as out:
        out.write("\\data\\\n")
        out.writelines(f"ngram {index + 1}={len(model.levels[index])}\n" for index in orders)
        for index in orders:
            out.write(f"\n\\{index + 1}-grams:\n")
            for lines in _lines(model, index):
                out.writelines(lines)
                done += len(lines)
                progress("writing", done / total)
        out.write("\n\\end\\\n")


def find_build_binary() -> str:
    if found := shutil.which("build_binary"):
        return found
    raise ModelError("a binary model needs KenLM's build_binary on PATH")


def write_binary(model: Model, path: Path, progress: Progress = silent) -> None:
    program = find_build_binary()
    with tempfile.TemporaryDirectory() as folder:
        text = Path(folder, "model.arpa")
        write_arpa(model, text, progress)
        command = [program, "-T", f"{folder}/", *_COMPACT, str(text), str(path.absolute())]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise ModelError(f"build_binary failed: {' '.join(done.stderr.split())[-200:]}")
