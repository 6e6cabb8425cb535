"""What the analyser knows without guessing: compiled stems, and stems that came at run time."""

from collections.abc import Callable, Iterable
from functools import lru_cache

from rbmt.analyse.readings import Weigher
from rbmt.analyse.stems import END, Stem, split, stems
from rbmt.analyse.tables import Tables
from rbmt.analyse.transducer import Transducer
from rbmt.cohort import Reading
from rbmt.lexicon.entry import Entry

Extra = Callable[[str], Iterable[Entry]]

# Our own analysis of a word goes before that of an installed dictionary, and the user's before ours.
_LAYER_COSTS = {"user": -1.0, "installed": 1.5}


class Lookup:
    """The services that the guessers share. Words are in lower case."""

    def __init__(self, transducer: Transducer, tables: Tables, extra: Extra) -> None:
        self.tables = tables
        self.weigher = Weigher(tables)
        self._transducer = transducer
        self._extra = extra
        self._stems = lru_cache(maxsize=5_000)(lambda entry: stems(entry, tables))
        self.tails = lru_cache(maxsize=5_000)(self._tails)

    def compiled(self, word: str) -> list[Reading]:
        """The readings from the core lexicon."""
        return self.weigher.readings(self._transducer.lookup(word))

    def known(self, word: str) -> list[Reading]:
        """The readings from every layer of the lexicon."""
        found = self.compiled(word)
        for entry in self._extra(word):
            cost = _LAYER_COSTS.get(entry.layer, 0.0)
            for stem in self._stems(entry):
                for reading in self.inflected(word, stem):
                    found.append(Reading(reading.root, reading.tags, reading.weight + cost))
        return found

    def inflected(self, word: str, stem: Stem) -> list[Reading]:
        """The readings of `word` as a form of a stem that need not be compiled."""
        body, tail = split(stem.form)
        if not word.startswith(body):
            return []
        rests = self.tails(word[len(body) :], stem.continuation).get(tail, ())
        # The root may hold any sign, so it stays out of the text that is cut at plus signs.
        start = "+".join(("", *stem.tags))
        found = self.weigher.readings(start + rest for rest in rests)
        return [Reading(stem.root, reading.tags, reading.weight) for reading in found]

    def _tails(self, rest: str, continuation: str) -> dict[str, list[str]]:
        """The tails with which `rest` may begin in a stem class, and the tags after each."""
        found: dict[str, list[str]] = {}
        for analysis in self._transducer.lookup(rest, continuation):
            tail, _, tags = analysis.partition(f"+{END}")
            found.setdefault(tail, []).append(tags)
        return found
