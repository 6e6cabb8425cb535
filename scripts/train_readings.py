"""Count which morphemes follow which, to order the readings of ambiguous words.

No text here is annotated. Each word shares its count among its readings, by how likely the counts
of the round before make them, so unambiguous words teach the ambiguous ones.
"""

import argparse
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from kaldan import manifest, paths
from kaldan.atomic import replacing
from kaldan.lexicons import open_lexicon
from kaldan.missing import corpus_lines
from rbmt.analyse.analyser import Analyser
from rbmt.cohort import Cohort, Token
from rbmt.disambiguate.costs import Costs
from rbmt.disambiguate.frequency import Frequencies, units
from rbmt.disambiguate.plausibility import Plausibility
from rbmt.tokenise.tokeniser import Tokeniser

WEB = "greenlandic/web.txt.gz"
INPUTS = {
    "parallel/train.tsv": "VoiceLessQ/kalaallisut-aligner, MIT",
    "parallel/train-stories.tsv": "solvej-jaeger/eye_tracking_kalaallisut, MIT",
    "parallel/train-interface.tsv": "CitizenLabDotCo/citizenlab-oss, AGPL-3.0; Oqaasileriffik",
    "parallel/train-phrases.tsv": "LearnGreenlandic/lg-data, AGPL-3.0; KALComp",
    "parallel/train-news.tsv": "giellalt/lang-kal",
    "greenlandic/books.txt.gz": "giellalt/lang-kal and corpus-kal-orig",
    "greenlandic/essays.txt.gz": "giellalt/lang-kal and corpus-kal-orig",
    WEB: "AlexJonesNLP/KALComp",
}
ROUNDS = 2
LEAST_ON_THE_WEB = 5
LEAST_COUNT = 1.2


def word_counts(data: Path) -> Counter[str]:
    tokeniser = Tokeniser(paths.GRAMMARS)
    counts = Counter(
        token.text
        for name in INPUTS.keys() - {WEB}
        for line in corpus_lines(data / name)
        for token in tokeniser.tokens(line)
        if token.text.isalpha()
    )
    lines = corpus_lines(data / WEB)
    on_the_web = Counter(word for line in lines for word in line.split() if word.isalpha())
    counts.update({word: n for word, n in on_the_web.items() if n >= LEAST_ON_THE_WEB})
    return counts


def recount(words: Sequence[tuple[Cohort, int]], plausibility: Plausibility) -> Frequencies:
    pairs: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for cohort, count in words:
        readings = plausibility.filter([cohort])[0].readings
        shares = [math.exp(-2 * reading.weight) for reading in readings]
        # The square root keeps a few very frequent words from speaking for all their affixes.
        scale = math.sqrt(count) / sum(shares)
        for reading, share in zip(readings, shares, strict=True):
            for first, second in pairwise(units(reading)):
                pairs[first][second] += share * scale
    kept = {
        first: {second: round(n, 1) for second, n in row.items() if n >= LEAST_COUNT}
        for first, row in pairs.items()
    }
    return Frequencies({first: row for first, row in kept.items() if row})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of the public data")
    parser.add_argument("--output", type=Path, default=paths.MODELS / "readings.json")
    options = parser.parse_args()
    for name in INPUTS:
        if not (options.data / name).is_file():
            parser.error(f"{options.data / name}: no such file")
    lexicon = open_lexicon()
    costs = Costs.load(paths.GRAMMARS / "syntax" / "costs.txt")
    analyser = Analyser(paths.model("analyser.hfstol"), paths.GRAMMARS)
    words = []
    for word, count in sorted(word_counts(options.data).items()):
        if known := analyser.known(word):
            words.append((Cohort(Token(word), known), count))
    frequencies = recount(words, Plausibility(lexicon, costs, None))
    for _ in range(ROUNDS - 1):
        frequencies = recount(words, Plausibility(lexicon, costs, frequencies))
    with replacing(options.output) as scratch:
        scratch.write_text(frequencies.dumps(), "utf-8")
    command = "python scripts/train_readings.py DATA"
    manifest.record(options.output, command, INPUTS, words=len(words))


if __name__ == "__main__":
    main()
