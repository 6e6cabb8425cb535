"""Put the entries of a draft in their places in the core lexicon, and sort its files."""

import argparse
import sys
from pathlib import Path

from kaldan import paths
from kaldan.errors import KaldanError, reported
from kaldan.lexicography import shelves
from kaldan.lexicography.checks import shipped_checker
from kaldan.lexicography.drafts import read_draft
from kaldan.text.decoding import decode


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("draft", type=Path, nargs="?", help="entries, in the lexicon's format")
    path = parser.parse_args().draft
    lexicon = shelves.read(paths.LEXICON)
    draft = read_draft(decode(path.read_bytes()) if path else "", str(path), lexicon)
    lexicon, new = draft.applied(lexicon), list(filter(None, draft.changes.values()))
    checker = shipped_checker([written.entry for written in lexicon])
    if faults := [*draft.faults, *checker.faults(written.entry for written in new)]:
        raise KaldanError("\n".join(["nothing was filed", *faults]))
    shelved = [w for w in lexicon[: len(lexicon) - len(new)] if shelves.is_shelved(w.entry)]
    shelves.Shelves(paths.LEXICON).write(shelved + new)


if __name__ == "__main__":
    try:
        with reported():
            main()
    except KaldanError as error:
        sys.exit(f"file_entries: {error}")
