"""Longest-match resegmentation of a sentence, with the cuts and rivals that its syntax asks for."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rbmt.cohort import Cohort, Morpheme, Reading, is_affix, morphemes
from rbmt.lexicon.match import Segment, segment
from rbmt.lexicon.store import Lexicon
from rbmt.resegment.nodes import nodes
from rbmt.rules import Rules, Tags
from rbmt.tree import Analysis, Word

_CHANGING = frozenset({"Der/nv", "Der/vn"})
_PLACE = ("@", "Co/", "Dep/")
_LONGEST_TERM = 9
_MOST_ANALYSES = 3
_LEAST_RIVAL_COST = 0.3
_MOST_RIVAL_COST = 2.5
_LEARNED_RUN_COST = 0.2

Segments = tuple[Segment, ...]


class Resegmenter:
    def __init__(self, grammars: Path, lexicon: Lexicon) -> None:
        self._rules = Rules(grammars / "resegment.rules", ("cut", "whole"), ("D", "H"))
        self._lexicon = lexicon

    def resegment(self, cohorts: Sequence[Cohort]) -> tuple[Word, ...]:
        tags = [_tags(cohort.readings[0]) for cohort in cohorts]
        below: list[list[Tags]] = [[] for _ in cohorts]
        for cohort, own in zip(cohorts, tags, strict=True):
            if cohort.parent is not None and cohort.parent >= 0:
                below[cohort.parent].append(own)
        texts = [cohort.token.in_term or cohort.token.text.lower() for cohort in cohorts]
        words = []
        for index, cohort in enumerate(cohorts):
            above = [tags[cohort.parent]] if cohort.parent not in (None, -1) else []
            before = texts[_phrase_start(cohorts, index) : index]
            words.append(self._word(cohort, index, before, {"D": below[index], "H": above}))
        return _with_terms(words)

    def _word(
        self, cohort: Cohort, index: int, before: list[str], related: dict[str, list[Tags]]
    ) -> Word:
        chosen, *rivals = cohort.readings
        found = self._segmentations(chosen, cohort, before, related)
        first = found[0][0]
        if not any(entry.layer == "user" for part in first for entry in part.entries):
            for rival in rivals:
                cost = max(rival.weight - chosen.weight, _LEAST_RIVAL_COST)
                if cost <= _MOST_RIVAL_COST and _interchangeable(chosen, rival):
                    cut = self._segmentations(rival, cohort, before, related)[0][0]
                    found += [(cut, cost)] if cut[0].entries else []
            found += self._learned(chosen, first, before)
        else:
            found = found[:1]
        chain, enclitics = nodes(first, cohort.token, index, self._lexicon)
        analyses = [Analysis(chain)]
        for cut, cost in sorted(found[1:], key=lambda pair: pair[1]):
            other, its_enclitics = nodes(cut, cohort.token, index, self._lexicon)
            if (
                _term(cut) == _term(first)
                and [node.form for node in its_enclitics] == [node.form for node in enclitics]
                and all([n.tags for n in other] != [n.tags for n in a.nodes] for a in analyses)
            ):
                analyses.append(Analysis(other, cost))
        most = _MOST_ANALYSES + any(a.cost == _LEARNED_RUN_COST for a in analyses)
        return Word(cohort.token, tuple(analyses[:most]), enclitics, cohort.parent)

    def _learned(
        self, reading: Reading, first: Segments, before: list[str]
    ) -> list[tuple[Segments, float]]:
        """The longer run that the parallel text says with one word, as a rival to our own cut."""
        if not first[0].entries or len(first) == 1 or not self._lexicon.has_learned:
            return []
        cut = segment(reading, self._lexicon, before, runs=True)
        is_run = cut[0].entries and cut[0].entries[0].layer == "learned"
        return [(cut, _LEARNED_RUN_COST)] if is_run else []

    def _segmentations(
        self, reading: Reading, cohort: Cohort, before: list[str], related: dict[str, list[Tags]]
    ) -> list[tuple[Segments, float]]:
        fused = segment(reading, self._lexicon, before)
        if any(entry.overrules for entry in fused[0].entries):
            return [(fused, 0.0)]
        tags = _tags(reading) if fused[0].entries else _tags(reading) | {"Unlisted"}
        for number in self._rules.candidates(tags):
            rule = self._rules.rules[number]
            if not rule.holds(related.__getitem__):
                continue
            found = []
            for outcome in rule.outcomes:
                cut: Segments | None = fused
                if "whole" in outcome.effects:
                    cut = (_whole(reading, cohort.token.text),)
                elif where := outcome.effects.get("cut"):
                    cut = self._cut(reading, fused, where, before)
                if cut:
                    found.append((cut, outcome.cost))
            if len(found) == len(rule.outcomes):
                return found
        return [(fused, 0.0)]

    def _cut(
        self, reading: Reading, fused: Segments, where: str, before: list[str]
    ) -> Segments | None:
        """Cut before the last affix that has the tag `where`, or before the affixes `A+B`."""
        parts = morphemes(reading.root, reading.tags)
        names, wanted = [part.name for part in parts], where.split("+")
        end = len(fused[0].morphemes)
        for at in range(end - 1, 0, -1):
            if len(wanted) > 1:
                found = at + len(wanted) > end and names[at : at + len(wanted)] == wanted
            else:
                # An affix that later ones have buried is no longer what the word is.
                outermost = not any(_CHANGING.intersection(p.tags) for p in parts[at + 1 :])
                found = where in parts[at].tags or (where == names[at] and outermost)
            if found:
                cut = segment(reading, self._lexicon, before, (at,))
                known = cut[0].entries and cut[1].entries and _term(cut) == _term(fused)
                return cut if known and cut[0].entries[0].layer != "installed" else None
        return None


def _phrase_start(cohorts: Sequence[Cohort], last: int) -> int:
    """Where the longest run of words starts that ends here and hangs together. A term is one."""
    start = last
    for first in range(last - 1, max(last - _LONGEST_TERM, 0) - 1, -1):
        heads = (cohort.parent for cohort in cohorts[first : last + 1])
        if sum(head is not None and not first <= head <= last for head in heads) <= 1:
            start = first
    return start


def _tags(reading: Reading) -> Tags:
    return frozenset((f'"{reading.root}"', *reading.tags))


def _whole(reading: Reading, text: str) -> Segment:
    """The word as it was written, with the reading's place in the sentence."""
    parts = morphemes(reading.root, reading.tags)
    kept = [tag for part in parts for tag in part.tags if tag.startswith(("Heur/", *_PLACE))]
    last = next((p for p in reversed(parts) if any(t.startswith("Der/") for t in p.tags)), parts[0])
    tags = [tag for tag in last.tags if not tag.startswith("Der/")]
    return Segment((Morpheme(text, (*tags, *kept, "Whole")),), ())


def _interchangeable(chosen: Reading, rival: Reading) -> bool:
    """Whether the rival fits the same place in the tree: all but number and person agree."""

    def place(reading: Reading) -> set[str]:
        last = max((i for i, tag in enumerate(reading.tags) if "Der/" in tag), default=0)
        return {
            tag
            for tag in reading.tags[last:]
            if tag.startswith(("@", "Lex/"))
            or (tag.isalpha() and not is_affix(tag) and tag not in ("Sg", "Pl"))
        }

    return place(chosen) == place(rival)


def _term(segments: Segments) -> tuple[str, ...]:
    return segments[0].entries[0].preceding if segments[0].entries else ()


def _with_terms(words: list[Word]) -> tuple[Word, ...]:
    """Make each multi-word term one word. Of two that overlap, the later takes in the earlier."""
    owner = list(range(len(words)))
    index = len(words) - 1
    while index >= 0:
        entries = words[index].analyses[0].nodes[0].entries
        first = index - (len(entries[0].preceding) if entries else 0)
        if first < index:
            owner[first:index] = [index] * (index - first)
            words[index] = _term_word(words, first, index)
        index = first - 1
    kept = {old: new for new, old in enumerate(sorted(set(owner)))}
    return tuple(
        word
        if word.parent is None or word.parent < 0 or len(kept) == len(words)
        else replace(word, parent=kept[owner[word.parent]])
        for word in map(words.__getitem__, kept)
    )


def _term_word(words: list[Word], first: int, last: int) -> Word:
    word = head = words[last]
    for _ in range(first, last):
        if head.parent is not None and first <= head.parent <= last:
            head = words[head.parent]
    place = {tag for tag in head.tags if tag.startswith(_PLACE)}
    analyses = []
    for analysis in word.analyses:
        chain = list(analysis.nodes)
        span = (words[first].token.start, chain[0].span[1])
        chain[0] = chain[0]._replace(covers=tuple(range(first, last + 1)), span=span)
        tags = {tag for tag in chain[-1].tags if not tag.startswith(_PLACE)}
        chain[-1] = chain[-1]._replace(tags=frozenset(tags | place))
        analyses.append(Analysis(tuple(chain), analysis.cost))
    inside = head.parent is not None and first <= head.parent <= last
    enclitics = words[first].enclitics * bool(words[first].token.in_term) + word.enclitics
    return Word(word.token, tuple(analyses), enclitics, None if inside else head.parent)
