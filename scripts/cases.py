"""Translate the elicitation corpus by the rules, and show what fails. See docs/constructions.md."""

import argparse
import sys
from pathlib import Path

from kaldan import Translator
from kaldan.errors import KaldanError, reported
from kaldan.evaluation import cases

FOLDER = Path(__file__).resolve().parents[1] / "corpus" / "constructions"


def run(path: Path, translator: Translator, options: argparse.Namespace) -> list[bool]:
    """Whether each case passes."""
    lines, passed = path.read_text("utf-8").splitlines(keepends=True), []
    for case in cases.read(path):
        danish = translator.translate(case.source)
        passed.append(case.accepts(danish))
        if not passed[-1] and (options.all or not case.is_known_failure):
            print(f"{case.source}\n  gives {danish}\n  wants {case.accepted[0]}")
        bare = lines[case.line - 1].removeprefix(cases.KNOWN_FAILURE)
        lines[case.line - 1] = bare if passed[-1] else cases.KNOWN_FAILURE + bare
    if options.mark:
        path.write_text("".join(lines), "utf-8")
    print(f"{path.name}: {sum(passed)} of {len(passed)}")
    return passed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="default: the whole corpus")
    parser.add_argument("--all", action="store_true", help="show the known failures too")
    parser.add_argument("--mark", action="store_true", help="mark just the failing cases as known")
    options = parser.parse_args()
    translator = Translator(smoothing=False)
    files = options.files or sorted(FOLDER.glob("*.txt"))
    passed = [each for path in files for each in run(path, translator, options)]
    print(f"{sum(passed)} of {len(passed)} pass")


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"cases: {error}")
