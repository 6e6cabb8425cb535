"""The stems of a corpus that the lexicon lacks."""

import gzip
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from kaldan import vocabulary
from kaldan.errors import KaldanError
from kaldan.text.decoding import read_lines
from kaldan.unknown import headword
from rbmt.analyse.readings import is_guess
from rbmt.cohort import Token
from rbmt.lexicon.match import segment
from rbmt.pipeline import Pipeline

# A guess at a name, a loan or a misspelling already has a translation.
_UNKNOWN = frozenset({"?", "Heur/Stem", "Heur/Ending", "Heur/Adapted"})
_SHORTEST_WORD = 3
_SHORTEST_STEM = 6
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
    guesses: dict[str, list[str] | None] = {}
    examples: dict[str, list[str]] = {}
    for line in lines:
        for start, end in pipeline.tokeniser.sentences(line):
            sentence = line[start:end]
            for token in pipeline.tokeniser.tokens(sentence):
                if token.text not in guesses:
                    guesses[token.text] = _guesses(token, pipeline)
                if guesses[token.text] is not None:
                    counts[token.text] += 1
                    around = _around(token, sentence)
                    examples[token.text] = max(examples.get(token.text, []), around, key=len)
    found = []
    for words in _families({word: guesses[word] or [] for word in counts}):
        forms = sorted(words, key=lambda word: -counts[word])
        # A noun's last letter shows only in its dictionary form, so that form decides if it is met.
        met = [words[form] for form in forms if words[form] == form.lower()]
        name = next(iter(met), next(filter(None, map(words.get, forms))))
        total, example = sum(counts[form] for form in forms), " ".join(examples[forms[0]])
        found.append(Missing(name, total, tuple(forms[:_MOST_FORMS]), example))
    return sorted(found, key=lambda stem: (-stem.count, stem.headword))


def _families(guesses: dict[str, list[str]]) -> list[dict[str, str]]:
    """The words that share a stem, each with its guess at the dictionary form."""
    # The stem that explains the most different words is the likeliest for each of them.
    support = Counter(stem for listed in guesses.values() for stem in {*map(_stem, listed)})
    families: dict[str, dict[str, str]] = {}
    for word, listed in guesses.items():
        if listed:
            best = max(listed, key=lambda guess: support[_stem(guess)])
            families.setdefault(_stem(best), {})[word] = best
    # What was taken for a name or a misspelling is a form of a missing stem, if it begins like one.
    for word in (word for word, listed in guesses.items() if not listed):
        beginnings = (word.lower()[:end] for end in range(len(word), _SHORTEST_STEM - 1, -1))
        if stem := next(filter(families.__contains__, beginnings), None):
            families[stem][word] = word.lower() if _stem(word.lower()) == stem else ""
    return list(families.values())


def _stem(headword: str) -> str:
    return headword[:-1] if headword.endswith(vocabulary.words("noun-end")) else headword


def _guesses(token: Token, pipeline: Pipeline) -> list[str] | None:
    """None for a known word, and no dictionary forms for one that has another explanation."""
    if token.kind != "word" or len(token.text) < _SHORTEST_WORD or not token.text.isalpha():
        return None
    readings = pipeline.analyser.analyse(token).readings
    if is_guess(readings[0]):
        if _UNKNOWN.isdisjoint(readings[0].tags):
            return []
    elif any(segment(reading, pipeline.lexicon)[0].entries for reading in readings):
        return None
    found = [h.text for h in map(headword, readings) if h and h.word_class != "Prop"]
    return found or [token.text.lower()]


def _around(token: Token, sentence: str) -> list[str]:
    """The words near a token. A corpus may have no full stops, and so no short sentences."""
    reach = 60 * _EXAMPLE_WORDS
    before = sentence[max(0, token.start - reach) : token.start].split()[-_EXAMPLE_WORDS:]
    return before + sentence[token.start : token.end + reach].split()[: _EXAMPLE_WORDS + 1]
