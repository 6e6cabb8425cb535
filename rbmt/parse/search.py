"""The best analyses of one sentence under the model's scores and the rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rbmt.parse import network
from rbmt.parse.analysis import RELATIONS, Label, Labels
from rbmt.parse.constraints import Constraints
from rbmt.parse.eisner import best_heads
from rbmt.parse.features import Features, Flags
from rbmt.parse.network import Array, Model, Numbers
from rbmt.parse.options import Options

# More than any score, so that a rule gives way only where no tree obeys them all.
_FORBIDDEN = 100.0
_MOST_RETRIES = 4
# Transfer treats these alike, so a choice among them is no other analysis.
_ALIKE = (("poss", "psubj", "pobj"), ("attr", "rel", "relobj", "relobl"), ("cc", "mark"))
_KINDS = np.array([next((g[0] for g in _ALIKE if name in g), name) for name in RELATIONS])


@dataclass(frozen=True, slots=True)
class Found:
    """An analysis. Its arrays have the root first, and then the words that are no marks."""

    heads: Numbers
    relations: Numbers
    endings: Sequence[int]
    score: float


@dataclass(frozen=True, slots=True)
class Call:
    """A word's runner-up: another head or relation, and how much less likely it is."""

    margin: float
    word: int
    head: int
    relation: int


class Search:
    def __init__(
        self,
        model: Model,
        constraints: Constraints,
        seen: Features,
        options: Sequence[Options],
        words: Sequence[int],
    ) -> None:
        """`words` has the indices of the tokens that are no marks."""
        self._model, self._single, self._options = model, constraints.single, options
        self.positions = np.array([0, *(at + 1 for at in words)])
        size = len(seen.words)
        absent = np.zeros((size, size), bool)
        self.pairs: Array = np.stack([seen.pairs.get(n, absent) for n in model.pairs], -1).astype(
            "f"
        )
        bags, endings = (
            model.bags(seen.words),
            model.bags(e for i in words for e in seen.endings[i]),
        )
        self._states = [_read(weights, bags.summed(weights)[None]) for weights in model.members]
        self._endings = [endings.summed(weights) for weights in model.members]
        counts = [1, *(len(options[at]) for at in words)]
        self._starts = np.cumsum([0, *counts])
        self._owners = np.repeat(np.arange(len(counts)), counts)
        readings = [reading for at in words for reading in options[at].values()]
        self._broken = constraints.broken(readings, self._owners)
        starts = self._starts[:-1]
        never = np.logical_and.reduceat(np.logical_and.reduceat(self._broken, starts), starts, 1)
        self._never = never | impossible(len(counts))
        self.scores = self.scored(self.pairs)

    def scored(self, pairs: Array) -> Array:
        """The log probability of each word's head and relation."""
        kept = np.ix_(self.positions, self.positions)
        each = (
            network.arc_scores(w, s, network.arc_units(w, s, pairs[None]))[0][kept]
            for w, s in zip(self._model.members, self._states, strict=True)
        )
        scores = np.mean(list(each), 0) - _FORBIDDEN * self._never
        return network.log_shares(scores.astype("f"), (1, 2))

    def best(self, call: Call | None = None) -> Found:
        """The best analysis, or the best in which a runner-up wins."""
        scores = self.scores.copy()
        if call:
            scores[call.word, call.head, call.relation] += _FORBIDDEN / 2
        words = np.arange(1, len(scores))
        for _ in range(_MOST_RETRIES):
            heads = best_heads(scores.max(2))
            relations = scores[np.arange(len(scores)), heads].argmax(1)
            endings, score = self._best_endings(heads, relations)
            surplus = list(self._surplus(scores, heads, relations))
            # Each link may be possible by itself, and yet no endings suit them all.
            rows = self._starts[:-1] + endings
            clashes = words[self._broken[rows[1:], rows[heads[1:]], relations[1:]]]
            if not surplus and not len(clashes):
                break
            for word, rule in surplus:
                scores[word, heads[word], self._single[rule]] -= _FORBIDDEN
            scores[clashes, heads[clashes], relations[clashes]] -= _FORBIDDEN
        score += float(self.scores[words, heads[1:], relations[1:]].sum())
        return Found(heads, relations, endings, score)

    def calls(self, found: Found) -> list[Call]:
        """Each word's runner-up, the closest first."""
        calls = []
        for word in range(1, len(self.scores)):
            head, relation = found.heads[word], found.relations[word]
            others = self.scores[word].copy()
            others[head, _KINDS[relation] == _KINDS] = -np.inf
            other, its_relation = divmod(int(others.argmax()), len(RELATIONS))
            margin = float(self.scores[word, head, relation] - others.max())
            calls.append(Call(margin, word, other, its_relation))
        return sorted(calls, key=lambda call: call.margin)

    def labels(self, found: Found) -> Labels:
        labels: list[Label | None] = [None] * len(self._options)
        for word, at in enumerate(self.positions[1:] - 1, 1):
            ending = list(self._options[at])[found.endings[word]]
            head = int(self.positions[found.heads[word]]) - 1
            labels[at] = Label(ending, RELATIONS[found.relations[word]], head)
        return tuple(labels)

    def _surplus(
        self, scores: Array, heads: Numbers, relations: Numbers
    ) -> Iterator[tuple[int, int]]:
        """The weaker of two words that have a relation of which their head can have only one."""
        for rule, single in enumerate(self._single):
            words = [int(word) for word in np.flatnonzero(single[relations]) if word]
            taken = set()
            for word in sorted(words, key=lambda w: -scores[w, heads[w], relations[w]]):
                if heads[word] in taken:
                    yield word, rule
                taken.add(heads[word])

    def _best_endings(self, heads: Numbers, relations: Numbers) -> tuple[list[int], float]:
        """The likeliest endings that the rules allow in this tree, and their log probability."""
        shares = self._ending_shares(heads, relations)
        order = [0]
        for head in order:
            order += np.flatnonzero(heads == head).tolist()
        choices = {}
        for word in reversed(order[1:]):
            broken = self._broken[self._rows(word), self._rows(heads[word]), relations[word]]
            table = shares[word][:, None] - _FORBIDDEN * broken
            choices[word] = table.argmax(0)
            shares[heads[word]] = shares[heads[word]] + table.max(0)
        endings = [0] * len(heads)
        for word in order[1:]:
            endings[word] = int(choices[word][endings[heads[word]]])
        return endings, float(shares[0][0])

    def _ending_shares(self, heads: Numbers, relations: Numbers) -> list[Array]:
        tree = np.full((2, 1, len(self.pairs)), -1)
        tree[:, 0, self.positions[1:]] = self.positions[heads[1:]], relations[1:]
        scores = np.zeros(len(self._owners), "f")
        for weights, states, bags in zip(
            self._model.members, self._states, self._endings, strict=True
        ):
            units = network.ending_units(weights, network.ending_inputs(states, *tree))[0]
            scores[1:] += (units[self.positions[self._owners[1:]]] * bags).sum(1)
        scores /= len(self._states)
        totals = np.logaddexp.reduceat(scores, self._starts[:-1])
        return np.split(scores - totals[self._owners], self._starts[1:-1])

    def _rows(self, word: int) -> slice:
        return slice(self._starts[word], self._starts[word + 1])


def impossible(size: int) -> Flags:
    """No word is its own head, and the relation `root` is the one to position 0."""
    is_root = np.array([name == "root" for name in RELATIONS])
    at = np.arange(size)
    found: Flags = (at[:, None] == at)[..., None] | ((at == 0)[:, None] != is_root)
    return found


def _read(weights: network.Weights, inputs: Array) -> Array:
    for layer in range(network.LAYERS):
        inputs = network.recurrence(weights, layer, inputs).output
    return inputs
