"""Measure how many forms in paradigms.tsv with a known stem get their listed ending."""

import argparse
import re
import sys
from pathlib import Path

from kaldan import paths
from kaldan.errors import KaldanError, reported
from rbmt.analyse.analyser import Analyser
from rbmt.lexicon.text import read_folder

_CLASSES = {"N": "N", "Prop": "N", "Num": "N", "Pron": "N", "V": "V"}
_INFLECTION = re.compile(
    r"Abs|Rel|Ins|Trm|Lok|Abl|Via|Aeq|Nom|Akk|Sg|Pl"
    r"|Ind|Int|Imp|Opt|Cau|IteCau|Con|Cont|ContNeg|Par|[1-4](Sg|Pl)(O|Poss)?"
)


def ending(tags: tuple[str, ...]) -> tuple[str, ...]:
    """The last word class and its inflection."""
    last = max((i for i, tag in enumerate(tags) if tag in _CLASSES), default=None)
    if last is None:
        return ()
    return _CLASSES[tags[last]], *sorted(filter(_INFLECTION.fullmatch, tags[last:]))


def measure(table: Path, misses: int) -> None:
    analyser = Analyser(paths.MODELS / "analyser.hfstol", paths.GRAMMARS)
    stems = {
        name for entry in read_folder(paths.LEXICON) for name in (entry.headword, entry.analysis[0])
    }
    rows = [line.split("\t") for line in table.read_text("utf-8").splitlines()]
    known = [row for row in rows if len(row) == 2 and row[0].split("+")[0] in stems]
    if not known:
        raise KaldanError(f"{table}: no line has a known stem, a tab and a form")
    missed = [
        (analysis, form)
        for analysis, form in known
        if ending(tuple(analysis.split("+"))) not in {ending(r.tags) for r in analyser.known(form)}
    ]
    print(f"paradigms.stem_known {100 * len(known) / len(rows):.1f}")
    print(f"paradigms.ending_found {100 - 100 * len(missed) / len(known):.1f}")
    for analysis, form in missed[:misses]:
        print(f"    {form}  |  {analysis}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, help="analyses and word forms, separated by a tab")
    parser.add_argument("--misses", type=int, default=0, help="show this many of the missed forms")
    options = parser.parse_args()
    try:
        with reported():
            measure(options.table, options.misses)
    except KaldanError as error:
        sys.exit(f"measure_paradigms: {error}")


if __name__ == "__main__":
    main()
