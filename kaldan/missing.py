"""The stems of a corpus that the lexicon lacks."""

import gzip
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from kaldan.errors import KaldanError
from kaldan.text.decoding import read_lines
from kaldan.unknown import Headword, headword
from rbmt.cohort import Token
from rbmt.lexicon.match import segment
from rbmt.pipeline import Pipeline

# A guess at a name, a loan or a misspelling already has a translation.
_UNKNOWN = frozenset({"?", "Heur/Stem", "Heur/Ending", "Heur/Adapted"})
_SHORTEST_WORD = 3
_MOST_FORMS = 4
_EXAMPLE_WORDS = 8


@dataclass(frozen=True, slots=True)
class Missing:
    """A guess at a dictionary form, how often its forms occur, and some of them."""

    headword: str
    count: int
    forms: tuple[str, ...]
    example: str


def corpus_lines(path: Path, encoding: str | None = None) -> Iterator[str]:
    """The lines of a text file, which may be gzipped. Of a .tsv file, the first column."""
    with path.open("rb") as raw:
        file = gzip.GzipFile(fileobj=raw) if raw.peek(2)[:2] == b"\x1f\x8b" else raw
        try:
            for line in read_lines(iter(partial(file.read, 1 << 16), b""), encoding):
                yield line.partition("\t")[0] if ".tsv" in path.suffixes else line
        except (KaldanError, EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise KaldanError(f"{path}: {error}") from error


def missing(lines: Iterable[str], pipeline: Pipeline) -> list[Missing]:
    """The most frequent first."""
    counts: Counter[str] = Counter()
    guesses: dict[str, list[Headword]] = {}
    examples: dict[str, list[str]] = {}
    for line in lines:
        for start, end in pipeline.tokeniser.sentences(line):
            sentence = line[start:end]
            for token in pipeline.tokeniser.tokens(sentence):
                if token.text not in guesses:
                    guesses[token.text] = _guesses(token, pipeline)
                if guesses[token.text]:
                    counts[token.text] += 1
                    around = _around(token, sentence)
                    examples[token.text] = max(examples.get(token.text, []), around, key=len)
    # The stem that explains the most different words is the likeliest for each of them.
    support = Counter(guess for word in counts for guess in guesses[word])
    families: dict[Headword, Counter[str]] = {}
    for word, count in counts.items():
        best = max(guesses[word], key=lambda guess: (support[guess], guess.text in counts))
        families.setdefault(best, Counter())[word] = count
    found = []
    for guess, family in families.items():
        forms = tuple(form for form, _ in family.most_common(_MOST_FORMS))
        found.append(Missing(guess.text, family.total(), forms, " ".join(examples[forms[0]])))
    return sorted(found, key=lambda stem: (-stem.count, stem.headword))


def _guesses(token: Token, pipeline: Pipeline) -> list[Headword]:
    if token.kind != "word" or len(token.text) < _SHORTEST_WORD or not token.text.isalpha():
        return []
    readings = pipeline.analyser.analyse(token).readings
    best = readings[0]
    if any(tag == "?" or tag.startswith("Heur/") for tag in best.tags):
        if _UNKNOWN.isdisjoint(best.tags):
            return []
    elif any(segment(reading, pipeline.lexicon)[0].entries for reading in readings):
        return []
    found = filter(None, map(headword, readings))
    native = [guess for guess in dict.fromkeys(found) if guess.word_class != "Prop"]
    return native or [Headword(token.text.lower(), "N")]


def _around(token: Token, sentence: str) -> list[str]:
    """The words near a token. A corpus may have no full stops, and so no short sentences."""
    reach = 60 * _EXAMPLE_WORDS
    before = sentence[max(0, token.start - reach) : token.start].split()[-_EXAMPLE_WORDS:]
    return before + sentence[token.start : token.end + reach].split()[: _EXAMPLE_WORDS + 1]
