"""Measure the aligner's voters against the links that our dictionary gives, hidden from them."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from kaldan.errors import KaldanError, reported
from kaldan.learning.corpus import analysed, read_parallel
from kaldan.learning.linking import paired
from smoothing.training.alignment import VOTERS, align
from smoothing.training.bitext import Pair
from smoothing.training.duplicates import distinct

HIDDEN = "dictionary"


def row(pairs: Sequence[Pair], off: str) -> str:
    """Over the roots that have a listed translation in the line: is their best link to it?"""
    known = linked = right = 0
    for pair, links in zip(pairs, align(pairs, (HIDDEN, off)), strict=True):
        sure = {cell for cell, score in pair.listed.items() if score == 1}
        best = {link.unit: link.word for link in sorted(links, key=lambda link: link.vote)}
        roots = {unit for unit, _ in sure if pair.units[unit].text}
        known += len(roots)
        linked += len(roots & best.keys())
        right += sum((unit, best.get(unit)) in sure for unit in roots)
    shares = (right / max(linked, 1), right / max(known, 1), 2 * right / max(linked + known, 1))
    return f"| {off or 'none'} | {' | '.join(f'{100 * share:.1f}' for share in shares)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="parallel text, as TSV or TMX")
    text = read_parallel(parser.parse_args().text)
    kept = [text[index] for index in distinct(" ".join(pair) for pair in text)]
    pairs = list(map(paired, analysed(kept, None, os.cpu_count() or 1)))
    print("| voter left out | precision | recall | F |\n|---|---|---|---|")
    for off in ("", *(name for name in VOTERS if name != HIDDEN)):
        print(row(pairs, off), flush=True)


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"measure_alignment: {error}")
