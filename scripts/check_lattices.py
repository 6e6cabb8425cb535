"""Count broken Danish on the paths of real sentences' lattices, by the rules that cause it."""

import argparse
import sys
from collections import defaultdict
from pathlib import Path

from kaldan.engine import Engine
from kaldan.errors import KaldanError, reported
from kaldan.evaluation.soundness import faults
from kaldan.training import read_pairs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pairs", type=Path, help="Greenlandic, a tab and Danish on each line")
    parser.add_argument("--first", type=int, help="use only so many lines")
    options = parser.parse_args()
    engine = Engine(smoothing=False)
    lines = (line for line, _ in read_pairs(options.pairs, options.first))
    sentences = [line[start:end] for line in lines for start, end in engine.spans(line)]
    found = defaultdict[tuple[str, str], dict[str, str]](dict)
    for sentence in sentences:
        for fault in faults(engine.lattice(sentence)):
            rule = min(fault.origins, key=lambda origin: not origin.startswith("grammars"))
            found[fault.kind, rule][sentence] = fault.words
    for (kind, rule), own in sorted(found.items(), key=lambda item: -len(item[1])):
        shortest = min(own, key=len)
        print(len(own), kind, rule, own[shortest], shortest, sep="\t")
    broken = {sentence for own in found.values() for sentence in own}
    print(f"{len(broken)} of {len(sentences)} sentences have a broken path")


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"check_lattices: {error}")
