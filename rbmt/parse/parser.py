"""From the possible readings of a sentence to its best analysis, and the close ones."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from rbmt.cohort import Cohort
from rbmt.parse.analysis import RELATIONS, Labels
from rbmt.parse.constraints import Constraints
from rbmt.parse.features import features
from rbmt.parse.network import Model, one_thread
from rbmt.parse.options import options
from rbmt.parse.roles import Roles
from rbmt.parse.search import Call, Found, Search
from rbmt.parse.suggestion import Suggester

# Another analysis is handed on if its log probability is within this of the best.
_CLOSE = 1.0
_MOST_OTHERS = 2
_LEAST_COST = 0.05
_MOST_REASONS = 3
_LEAST_REASON = 0.2

Cohorts = tuple[Cohort, ...]


@dataclass(frozen=True, slots=True)
class Parse:
    cohorts: Cohorts
    """Each word with its chosen reading first, its function and its head."""
    labels: Labels
    others: tuple[tuple[Cohorts, float], ...] = ()
    """Other analyses, and how much less likely each is."""


@dataclass(frozen=True, slots=True)
class Decision:
    """Why a token has its head and relation, and not its runner-up."""

    token: int
    margin: float
    other_relation: str
    other_head: int
    reasons: tuple[tuple[str, float], ...]
    """The features of the two links that add most to the margin."""


class Parser:
    """`model` gives the path of the model, which is not opened until a sentence is parsed."""

    def __init__(self, grammars: Path, model: Callable[[], Path]) -> None:
        self.suggester, self._constraints = Suggester(grammars), Constraints(grammars)
        self._roles, self._path = Roles(grammars), model

    @cached_property
    def model(self) -> Model:
        return Model.load(self._path())

    def parse(self, possible: Sequence[Cohort]) -> Parse:
        suggested = self.suggester.suggest(possible)
        with one_thread():
            if (search := self.search(possible, suggested)) is None:
                return self.given(possible, (None,) * len(possible))
            best = search.best()
            others = [
                (self._roles.apply(possible, suggested, search.labels(other)), cost)
                for other, cost in _close(search, best)
            ]
        labels = search.labels(best)
        return Parse(self._roles.apply(possible, suggested, labels), labels, tuple(others))

    def given(self, possible: Sequence[Cohort], labels: Labels) -> Parse:
        """The analysis that these labels describe."""
        return Parse(self._roles.apply(possible, self.suggester.suggest(possible), labels), labels)

    def decisions(self, possible: Sequence[Cohort]) -> list[Decision]:
        search = self.search(possible, self.suggester.suggest(possible))
        if search is None or len(search.positions) < 3:
            return []
        best, margins = search.best(), {}
        calls = sorted(search.calls(best), key=lambda call: call.word)
        for column, name in enumerate(self.model.pairs):
            pairs = search.pairs.copy()
            pairs[..., column] = 0
            scores = search.scored(pairs)
            margins[name] = [
                scores[c.word, best.heads[c.word], best.relations[c.word]]
                - scores[c.word, c.head, c.relation]
                for c in calls
            ]
        return [
            _decision(call, search, {name: float(row[at]) for name, row in margins.items()})
            for at, call in enumerate(calls)
        ]

    def search(self, possible: Sequence[Cohort], suggested: Sequence[Cohort]) -> Search | None:
        """None for a sentence of marks alone."""
        words = [at for at, cohort in enumerate(possible) if cohort.token.kind != "punctuation"]
        if not words:
            return None
        own = list(map(options, possible, suggested))
        return Search(self.model, self._constraints, features(suggested, own), own, words)


def _close(search: Search, best: Found) -> Iterator[tuple[Found, float]]:
    """The analyses in which the closest calls go the other way."""
    seen = {search.labels(best)}
    for call in search.calls(best)[:_MOST_OTHERS]:
        if call.margin < _CLOSE:
            other = search.best(call)
            if best.score - other.score < _CLOSE and search.labels(other) not in seen:
                seen.add(search.labels(other))
                # No two have the same cost, so that a path shows which it has taken.
                yield other, max(best.score - other.score, _LEAST_COST * (len(seen) - 1))


def _decision(call: Call, search: Search, without: dict[str, float]) -> Decision:
    """`without` has the margin when each feature is left out."""
    gains = sorted(((call.margin - margin, name) for name, margin in without.items()), reverse=True)
    reasons = tuple((name, gain) for gain, name in gains[:_MOST_REASONS] if gain > _LEAST_REASON)
    token, head = (int(search.positions[at]) - 1 for at in (call.word, call.head))
    return Decision(token, call.margin, RELATIONS[call.relation], head, reasons)
