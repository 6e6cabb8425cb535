"""How often the words that the workbench marks are missing from a reference translation.

python scripts/measure_marks.py TEST.tsv [LINES]
"""

import re
import sys
import time
from collections import Counter
from itertools import islice
from pathlib import Path

from kaldan.engine import MEMORY, TERMS, Engine
from kaldan.workbench.alternatives import offer
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WORD
from kaldan.workbench.review import review


def words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.lower()))


def main(path: Path, most: int | None) -> None:
    engine = Engine(off=(MEMORY, TERMS))
    engine.load()
    seen, missed, mended = Counter[str](), Counter[str](), Counter[str]()
    seconds = []
    mark: str
    for line in islice(path.read_text("utf-8").splitlines(), most):
        source, reference = line.split("\t")[:2]
        wanted = words(reference)
        for start, end in engine.spans(source):
            if (draft := Draft.of(engine, source[start:end])) is None:
                continue
            found = review(draft)
            for word in (word for word in found.words if word.place.role == WORD):
                mark = word.status if word.status != "known" else "close" if word.close else "none"
                seen[mark] += 1
                if not words(found.text[slice(*word.target)]) <= wanted:
                    started = time.process_time()
                    menu = offer(draft, [], word.place)
                    seconds.append(time.process_time() - started)
                    others = (words(each.words) for each in (*menu.words, *menu.forms))
                    missed[mark] += 1
                    mended[mark] += any(each and each <= wanted for each in others)
    print("mark          words  not in the reference  of those, menu has a word that is")
    for mark, count in seen.most_common():
        shares = missed[mark] / count, mended[mark] / max(1, missed[mark])
        print(f"{mark:<12} {count:>6} {shares[0]:>21.0%} {shares[1]:>34.0%}")
    seconds.sort()
    print(f"a menu: median {seconds[len(seconds) // 2]:.3f} s CPU, longest {seconds[-1]:.2f} s")


if __name__ == "__main__":
    if not 2 <= len(sys.argv) <= 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else None)
