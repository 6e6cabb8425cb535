"""Counting what aligned lines show: our translations, new ones, runs, groups and prepositions."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import TypeVar

from kaldan.learning import phrases
from kaldan.learning.linking import Aligned
from kaldan.learning.phrases import Phrase
from kaldan.learning.pieces import Head, Piece
from rbmt.lexicon.entry import AFFIXES
from rbmt.transfer.learned import Context

Words = tuple[str, ...]

_LEAST_VOTE = 0.6
# A line in which fewer of the words are translated as we know them is likely misaligned.
_LEAST_KNOWN = 0.25
_GOVERNED = frozenset({"Trm", "Lok", "Abl", "Via", "Aeq", "Ins", "Poss", "Obj"})
_REACH = 4
# A translation with one of these tags says more than its words, so no other can stand for it.
_SPECIAL = frozenset({"neg", "swap", "pass"})

_DEMOTING = frozenset({"+Pass", "+Impersonal", "+Caused", "Causative"})

Key = TypeVar("Key")
Counted = TypeVar("Counted")


class Counters(dict[Key, Counter[Counted]]):
    """A counter for each key, made when it is first asked for."""

    def __missing__(self, key: Key) -> Counter[Counted]:
        return self.setdefault(key, Counter())


@dataclass(frozen=True)
class Evidence:
    seen: Counter[Head] = field(default_factory=Counter)
    first: Counters[Head, Words] = field(default_factory=Counters)
    """What the rules say first."""
    ours: Counters[Head, Words] = field(default_factory=Counters)
    new: Counters[Head, Phrase] = field(default_factory=Counters)
    in_context: Counters[tuple[Head, Context], Words] = field(default_factory=Counters)
    together: Counter[tuple[Head, str]] = field(default_factory=Counter)
    """How often a word has a dependent of this name."""
    groups: Counters[tuple[Head, str], Phrase] = field(default_factory=Counters)
    governed: Counters[tuple[Head, Words, str], str] = field(default_factory=Counters)
    """The prepositions of a translation's dependents, by their case. None is the empty string."""


def gather(lines: Iterable[Aligned], negations: Collection[str]) -> Evidence:
    evidence = Evidence()
    for line in lines:
        _Reading(line, negations, evidence).count()
    return evidence


class _Reading:
    """Adds one line to the evidence."""

    def __init__(self, line: Aligned, negations: Collection[str], evidence: Evidence) -> None:
        self.pieces, self.words, self.matches = line.pieces, line.words, line.matches
        self.negations, self.evidence = negations, evidence
        self.places: list[list[int]] = [[] for _ in self.pieces]
        self.owners: list[list[int]] = [[] for _ in self.words]
        for link in sorted(line.links, key=lambda link: -link.vote):
            if link.vote >= _LEAST_VOTE or self.matches[link.unit]:
                self.places[link.unit].append(link.word)
                self.owners[link.word].append(link.unit)
        self.affix = {p.stem: index for index, p in enumerate(self.pieces) if p.stem is not None}
        self.dependents: list[list[int]] = [[] for _ in self.pieces]
        for index, piece in enumerate(self.pieces):
            if piece.parent is not None and index not in self.affix and not piece.is_mark:
                self.dependents[piece.parent].append(index)

    def count(self) -> None:
        roots = [i for i, p in enumerate(self.pieces) if p.stem is None and not p.is_mark]
        known = sum(self.matches[index] is not None for index in roots)
        is_sound = known >= _LEAST_KNOWN * len(roots) or len(roots) <= 2
        for index, piece in enumerate(self.pieces):
            if piece.head is None:
                continue
            self.evidence.seen[piece.head] += 1
            self.evidence.first[piece.head][piece.senses[0].words] += 1
            if match := self.matches[index]:
                self.evidence.ours[piece.head][match.sense.words] += 1
                self.used(piece.head, match.sense.words, index)
            elif piece.head.word_class in AFFIXES and any(not s.words for s in piece.senses):
                self.evidence.ours[piece.head][()] += 1
                self.used(piece.head, (), index)
            if is_sound and piece.stem is None and piece.head.word_class not in AFFIXES:
                self.word(index)

    def used(self, head: Head, words: Words, index: int) -> None:
        for context in dict.fromkeys(self.pieces[index].contexts):
            self.evidence.in_context[head, context][words] += 1
        if self.pieces[index].stem is None:
            self.government(head, words, index)

    def chain(self, root: int) -> list[int]:
        chain = [root]
        while chain[-1] in self.affix:
            chain.append(self.affix[chain[-1]])
        return chain

    def stems(self, top: int) -> list[int]:
        stem = self.pieces[top].stem
        return [top] if stem is None else [*self.stems(stem), top]

    def word(self, root: int) -> None:
        """What is new in the translation of a word: for its root, or for a run from its root."""
        chain, match = self.chain(root), self.matches[root]
        runs = list(self.runs(chain))
        for head, top in runs:
            self.evidence.seen[head] += top != root
            for other in self.leaves(top):
                self.evidence.together[head, self.pieces[other].name] += 1
        kind = match.kind if match else ""
        if not self.places[root] or kind == "word" or any(map(self.is_special, chain)):
            return
        # The longest run that can be what the Danish word is. A verb's own noun is nothing new.
        for head, top in reversed(runs[kind == "noun" :]):
            if found := self.phrase(root, top):
                self.translation(head, found, root, top)
                return

    def translation(self, head: Head, found: Phrase, root: int, top: int) -> None:
        """Count a phrase for the run alone, or for its group with the dependent that shares it."""
        match = self.matches[root]
        senses = [sense for sense in self.pieces[root].senses if sense.word_class == "v"]
        if found.word_class == "v" and any(found.words[0] in s.words[1:] for s in senses):
            # The noun of a phrase that we have, which only looks like a verb.
            return
        others = set(self.owners[self.places[root][0]]) - set(self.chain(root))
        # A compound of our own word may have its other part from any dependent.
        is_compound = match is not None and match.kind in ("part", "kin")
        if not others and (self.pieces[top].is_leaf or not is_compound):
            self.evidence.new[head][found] += 1
            self.used(head, found.words, root)
            return
        for other in self.leaves(top):
            stems = self.stems(other)
            if others <= set(stems) and (others or not self.places[stems[0]]):
                self.evidence.groups[head, self.pieces[other].name][found] += 1

    def runs(self, chain: list[int]) -> Iterator[tuple[Head, int]]:
        """The root, then each run from it that ends in an affix which changes its meaning."""
        head = self.pieces[chain[0]].head
        if head is None:
            return
        yield head, chain[0]
        if " " in head.headword or "stem" in head.flags or head.word_class in ("Prop", "Num"):
            return
        analysis, is_verbal = head.analysis, False
        for below, index in pairwise(chain):
            piece, match = self.pieces[index], self.matches[index]
            if piece.head is None or self.is_special(index):
                return
            if (
                match
                and set(match.places).isdisjoint(self.places[chain[0]])
                and (match.sense.word_class != "aux" or match.kind == "word")
            ):
                return
            analysis += piece.head.analysis
            first = piece.senses[0]
            # Voice, tense and modality are for the rules to say, unless a noun takes them in.
            is_grammar = first.word_class in ("aux", "adv") or any(
                tag in ("+Pass", "+Perf", "+Impersonal", "+Lasting") for tag in first.tags
            )
            is_verbal = piece.category != "N" and (is_verbal or is_grammar)
            is_idle = not first.words and piece.category == self.pieces[below].category == "N"
            if not is_verbal and not is_idle and piece.category != "P":
                yield Head(piece.name, piece.category, ("run",), analysis), index

    def phrase(self, root: int, top: int) -> Phrase | None:
        piece, places = self.pieces[top], self.places[root]
        if piece.head and piece.head.word_class in ("Prop", "Num", "Pron"):
            return None
        classes = [sense.word_class for sense in piece.senses]
        if piece.category == "N":
            if top == root and not {"n", "adj", "asis"} & set(classes):
                return None
            return phrases.nominal(places, self.words, top == root and "adj" in classes)
        if piece.category == "P":
            is_plain = classes[0] in ("adv", "prep", "conj")
            return phrases.fixed(places, self.words, classes[0]) if is_plain else None
        after = [self.pieces[step].senses[0].tags for step in self.chain(top)[1:]]
        active = piece.category == "IV" and not any(map(_DEMOTING.intersection, after))
        found = phrases.verbal(places, self.words, active)
        return None if found and found.word_class == "adj" and piece.category == "TV" else found

    def is_special(self, index: int) -> bool:
        """Whether it negates, or turns its clause around."""
        sense = self.pieces[index].senses[0]
        return bool(sense.tags & _SPECIAL) or any(word in self.negations for word in sense.words)

    def leaves(self, top: int) -> list[int]:
        """The dependents that a translation can take in: no name, figure or negation."""
        return [
            other
            for other in self.dependents[top]
            if self.pieces[other].is_leaf
            and self.pieces[other].category == "N"
            and all(
                self.is_plain(self.pieces[step]) and not self.is_special(step)
                for step in self.stems(other)
            )
        ]

    def is_plain(self, piece: Piece) -> bool:
        return piece.head is not None and piece.senses[0].word_class not in ("prop", "num", "asis")

    def government(self, head: Head, words: Words, root: int) -> None:
        if not self.places[root]:
            return
        match = self.matches[root]
        end = max(match.places if match else self.places[root][:1])
        for other in (o for step in self.chain(root) for o in self.dependents[step]):
            case, places = self.pieces[other].case, self.places[self.stems(other)[0]]
            if case in _GOVERNED and places and self.pieces[other].category == "N":
                at = phrases.preposition(min(places), self.words)
                is_next = at is not None and 0 < at - end <= _REACH
                said = self.words[at].text if at is not None and is_next else ""
                self.evidence.governed[head, words, case][said] += 1
