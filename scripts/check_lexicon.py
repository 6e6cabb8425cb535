"""List what is wrong with the core lexicon. The status is 1 if anything is."""

import argparse
import sys

from kaldan import paths
from kaldan.errors import KaldanError, reported
from kaldan.lexicography.checks import shipped_checker
from rbmt.lexicon.text import read_folder


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    entries = list(read_folder(paths.LEXICON))
    checker = shipped_checker(entries)
    faults = [*checker.faults(entries), *checker.misplaced()]
    print(*faults, f"{len(entries)} entries, {len(faults)} faults", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    try:
        with reported():
            sys.exit(main())
    except KaldanError as error:
        sys.exit(f"check_lexicon: {error}")
