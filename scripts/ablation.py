"""Print, as a Markdown table, the scores of the rules alone and with each model added."""

import argparse
import sys
from pathlib import Path

from kaldan.errors import KaldanError, reported
from kaldan.evaluation import metrics
from kaldan.evaluation.ablation import outputs
from kaldan.evaluation.bootstrap import contrast
from kaldan.learning.corpus import read_parallel


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("test", type=Path, help="Greenlandic, a tab and Danish on each line")
    parser.add_argument("--skip", type=int, default=0, help="leave out the first, tuning lines")
    parser.add_argument("--first", type=int, help="use only so many of the other lines")
    parser.add_argument("--models", type=Path, help="a folder whose models replace the shipped")
    options = parser.parse_args()
    pairs = read_parallel(options.test)[max(options.skip, 0) :][: options.first]
    if not pairs:
        raise KaldanError(f"{options.test}: no line is left to score")
    references, chrf, bleu = [danish for _, danish in pairs], metrics.chrf(), metrics.bleu()
    print("| system | chrF | BLEU | length % | chrF gain | p |\n|---|---|---|---|---|---|")
    before = None
    for name, lines in outputs(pairs, options.models):
        counts = chrf.counts(lines, references)
        step = contrast(chrf, counts if before is None else before, counts)
        cells = (
            name,
            f"{step.b.score:.1f}",
            f"{bleu.score(bleu.counts(lines, references).sum(axis=0).tolist()):.1f}",
            f"{100 * sum(map(len, lines)) / sum(map(len, references)):.0f}",
            *(("", "") if before is None else (f"{step.difference.score:+.1f}", f"{step.p:.3f}")),
        )
        print(f"| {' | '.join(cells)} |", flush=True)
        before = counts


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"ablation: {error}")
