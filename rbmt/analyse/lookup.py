"""What the analyser knows without guessing: compiled stems, and stems that came at run time."""

import copy
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path

from rbmt.analyse.readings import Weigher, is_guess, readings
from rbmt.analyse.stems import END, Stem, split, stems
from rbmt.analyse.tables import Tables
from rbmt.analyse.transducer import INSIDE, Analysis, Transducer
from rbmt.cohort import Reading
from rbmt.generate.danish import Danish
from rbmt.lexicon.entry import Entry

Extra = Callable[[str], Iterable[Entry]]

# The user's analysis of a word goes before ours, and ours before an installed dictionary's.
_LAYER_COSTS = {"user": -1.0, "installed": 1.5}
# A heavier reading of ours may be a chance fit.
_SURE = 7.0
_PLAUSIBLE = 3.0
_PLAUSIBLE_PER_LETTER = 0.33


class Lookup:
    """The services that the guessers share. Words are in lower case."""

    def __init__(self, fst: Path, tables: Tables, extra: Extra, danish: Danish | None) -> None:
        self.tables, self.danish = tables, danish
        self.weigher = Weigher(tables)
        self._transducer = Transducer(fst, self.weigher.meaning)
        self._extra = extra
        self._stems = lru_cache(maxsize=2_000)(lambda entry: stems(entry, tables))
        self.tails = lru_cache(maxsize=2_000)(self._tails)
        self._rests = lru_cache(maxsize=2_000)(self._find_rests)
        # The guessers ask about a word one after another.
        self._compiled = lru_cache(maxsize=200)(lambda w: readings(self._transducer.lookup(w)))

    def with_extra(self, extra: Extra) -> "Lookup":
        other = copy.copy(self)
        other._extra = extra
        return other

    def compiled(self, word: str) -> list[Reading]:
        """The readings from the core lexicon."""
        return list(self._compiled(word))

    def known(self, word: str) -> list[Reading]:
        """The readings from every layer of the lexicon."""
        found = self.compiled(word)
        # An installed dictionary only fills gaps.
        is_gap = all(is_guess(r) or "Prop" in r.tags or r.weight > _SURE for r in found)
        for entry in self._extra(word):
            if entry.layer == "installed" and not is_gap:
                continue
            cost = _LAYER_COSTS.get(entry.layer, 0.0)
            for stem in self._stems(entry):
                for reading in self.inflected(word, stem):
                    if entry.layer != "installed" or _is_modest(reading, word, stem):
                        found.append(Reading(reading.root, reading.tags, reading.weight + cost))
        return found

    def sure(self, word: str) -> list[Reading]:
        """The readings that need no guess, other than about capitals."""
        return [reading for reading in self.known(word) if not is_guess(reading)]

    def looks(self, shape: str, text: str, *, exactly: bool = False) -> bool:
        """Whether a text has one of the shapes in shapes.tsv."""
        return bool(self.tables.shapes[shape].search(text if exactly else text.lower()))

    @staticmethod
    def is_plausible(reading: Reading, text: str, cost: float = 0.0) -> bool:
        """Whether a guess is light enough for its length. Rare affixes spell nearly anything."""
        return reading.weight + cost <= _PLAUSIBLE + _PLAUSIBLE_PER_LETTER * len(text)

    def inflected(self, word: str, stem: Stem) -> list[Reading]:
        """The readings of `word` as a form of a stem that need not be compiled."""
        body, tail = split(stem.form)
        if not word.startswith(body):
            return []
        rests = self._rests(word[len(body) :], stem.continuation, tail)
        # The root may hold any sign, so it stays out of the text that is cut at plus signs.
        parts = [self.weigher.meaning(INSIDE + tag) for tag in stem.tags] if rests else []
        cost, start = sum(part[0] for part in parts), "".join(part[1] for part in parts)
        found = readings((cost + weight, start + rest) for weight, rest in rests)
        return [Reading(stem.root, reading.tags, reading.weight) for reading in found]

    def _find_rests(self, rest: str, continuation: str, tail: str) -> list[Analysis]:
        """The tags after one tail. Among all the tails that fit, the beam could lose this one."""
        end = f"+{END}"

        def allowed(analysis: str) -> bool:
            its_tail, found, _ = analysis.partition(end)
            return not found or tail.endswith(its_tail)

        found = self._transducer.lookup(rest, continuation, allowed)
        return [(w, text[len(tail + end) :]) for w, text in found if text.startswith(tail + end)]

    def _tails(self, rest: str, continuation: str) -> dict[str, list[Analysis]]:
        """The tails with which `rest` may begin in a stem class, and the tags after each."""
        found: dict[str, list[Analysis]] = {}
        for weight, analysis in self._transducer.lookup(rest, continuation):
            tail, _, tags = analysis.partition(f"+{END}")
            found.setdefault(tail, []).append((weight, tags))
        return found


def _is_modest(reading: Reading, word: str, stem: Stem) -> bool:
    """Among so many stems, a short one with several affixes fits a misspelt word by chance."""
    return (
        reading.weight <= _PLAUSIBLE_PER_LETTER * len(stem.form)
        or 2 * len(stem.form) > len(word) + 2
    )
