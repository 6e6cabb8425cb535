"""What can be wrong with the entries of the core lexicon, one check a function."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from kaldan import paths
from kaldan.lexicography.shelves import Shelves, identity, is_shelved, order
from rbmt.analyse import lexc
from rbmt.analyse.tables import read_tables
from rbmt.conditions import Condition
from rbmt.generate.danish import Danish
from rbmt.lexicon.entry import AFFIXES, Entry
from rbmt.tables import read_rows
from rbmt.transfer.choices import Describer

# These relations see a word's affixes by their plain names. The others need In/NAME.
_WHOLE_WORD = ("S", "H", "GH", "P")
_OF_AN_AFFIX = ("In", "Last", "Made", "With")
_UNINFLECTED = frozenset({"Invariant", "prop"})


class Checker:
    """`entries` is the whole lexicon, which conditions and duplicates are checked against."""

    def __init__(
        self, entries: Sequence[Entry], lexicon: Path, grammars: Path, danish: Danish
    ) -> None:
        self._entries, self._danish = entries, danish
        self._shelves, self._describer = Shelves(lexicon), Describer(danish)
        self._tables = read_tables(grammars)
        self._rows: dict[str, list[set[str]]] = defaultdict(list)
        for row in read_rows(lexicon / "tags.txt", 2):
            self._rows[row.fields[0]].append(set(row.fields[1:]))
        self._tags = {kind: set[str]().union(*rows) for kind, rows in self._rows.items()}
        self._namesakes: dict[tuple[str, str], list[Entry]] = defaultdict(list)
        self._affixes = set(self._tables.affixes)
        self._testable = self._tags["test"] | self._tags["exclusive"] | self._tags["semantic"]
        for entry in entries:
            self._namesakes[entry.headword, entry.word_class].append(entry)
            self._testable.add(f'"{entry.headword}"')
            if entry.word_class in AFFIXES:
                self._affixes.update(entry.analysis)
            elif not entry.analysis[1:]:
                self._testable.add(f'"{entry.analysis[0]}"')
        self._testable |= {f"{kind}/{name}" for kind in _OF_AN_AFFIX for name in self._affixes}

    def faults(self, entries: Iterable[Entry]) -> Iterator[str]:
        """Each fault of these entries, as `file:line: headword: what is wrong`."""
        checks: tuple[Callable[[Entry], Iterable[str]], ...] = (
            self._duplicate,
            self._unknown_tags,
            self._impossible_conditions,
            self._uninflectable,
        )
        entries = list(entries)
        for entry in entries:
            found = dict.fromkeys(fault for check in checks for fault in check(entry))
            yield from (f"{entry.origin}: {entry.headword}: {fault}" for fault in found)
        yield from lexc.faults(entries, self._tables)

    def misplaced(self) -> Iterator[str]:
        shelved = list(filter(is_shelved, self._entries))
        for entry in shelved:
            if not entry.origin.startswith(place := self._shelves.place(entry)):
                yield f"{entry.origin}: {entry.headword}: belongs in {place}"
        for first, second in pairwise(shelved):
            same_file = first.origin.partition(":")[0] == second.origin.partition(":")[0]
            if same_file and order(second) < order(first):
                yield f"{second.origin}: {second.headword}: belongs before {first.headword}"

    def _duplicate(self, entry: Entry) -> Iterator[str]:
        for other in self._namesakes[entry.headword, entry.word_class]:
            if other is entry:
                break
            if identity(other) == identity(entry):
                yield f"is also entered at {other.origin}"
        seen = set()
        for translation in entry.translations:
            said = (translation.words, translation.tags, translation.conditions)
            if ":" in translation.words:
                yield "a colon stands among its Danish words"
            if said in seen:
                yield f"'{' '.join(translation.words)}' is given twice"
            seen.add(said)

    def _unknown_tags(self, entry: Entry) -> Iterator[str]:
        used = {"flag": entry.flags, "semantic": entry.semantics}
        if entry.word_class not in AFFIXES:
            # An affix may set any tag that the grammars test.
            used["danish"] = tuple(tag for t in entry.translations for tag in t.tags)
        for kind, tags in used.items():
            for tag in tags:
                if "".join(tag.partition("=")[:2]) not in self._tags[kind]:
                    yield f"tags.txt has no {kind} tag '{tag}'"

    def _impossible_conditions(self, entry: Entry) -> Iterator[str]:
        for conditions in {translation.conditions: 0 for translation in entry.translations}:
            for condition in conditions:
                yield from self._impossible(condition, conditions)

    def _impossible(self, condition: Condition, beside: Collection[Condition]) -> Iterator[str]:
        pattern, relation = condition.pattern, condition.relation
        for tag in sorted(pattern.tested - self._testable):
            if tag not in self._affixes:
                yield f"no token has {tag}"
            elif not relation.startswith(_WHOLE_WORD):
                yield f"{relation}() sees the affix {tag} only as In/{tag}"
        if any(tags <= pattern.forbidden for tags in pattern.any_of) or (
            pattern.required & pattern.forbidden
        ):
            yield f"{relation}() both demands and forbids a tag"
        for exclusive in self._rows["exclusive"]:
            if len(both := pattern.required & exclusive) > 1:
                yield f"no token has both {' and '.join(sorted(both))}"
        denied = (c.pattern for c in beside if c.negated and c.relation == relation)
        if not condition.negated and not condition.optional:
            for other in denied:
                if other == pattern or (not other.forbidden and other.matches(pattern.required)):
                    yield f"!{relation}() denies what {relation}() demands"

    def _uninflectable(self, entry: Entry) -> Iterator[str]:
        for translation in entry.translations:
            choice = self._describer.choice(translation.words, translation.tags, entry.word_class)
            if not choice.tags.isdisjoint(_UNINFLECTED):
                continue
            for word_class in sorted(choice.tags & {"n", "v", "adj"}):
                if not self._danish.inflects(choice.lemma, word_class):
                    yield f"lexicon/danish cannot inflect '{choice.lemma}' as [{word_class}]"


def shipped_checker(entries: Sequence[Entry]) -> Checker:
    """The checker for these entries, with the shipped grammars and Danish forms."""
    danish = Danish(paths.LEXICON, paths.GRAMMARS, paths.model("danish.sqlite"))
    return Checker(entries, paths.LEXICON, paths.GRAMMARS, danish)
