"""Longest match: cutting a reading into the fewest runs of morphemes that the lexicon knows."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rbmt.cohort import Morpheme, Reading, morphemes
from rbmt.lexicon import guessed
from rbmt.lexicon.entry import AFFIXES, NOMINALS, UNINFLECTED, VERBS, Entry
from rbmt.lexicon.precedence import yielding
from rbmt.lexicon.store import Lexicon

_FIXED = frozenset(f"Lex/{word_class}" for word_class in UNINFLECTED)
_INFLECTED = "Lex/inflected"
_PAIRED = VERBS | {"N", "Prop"}
# No entry has more morphemes. The limit keeps the time linear in the length of a word.
_LONGEST_RUN = 24


@dataclass(frozen=True, slots=True)
class Segment:
    """Morphemes that are translated as one, and their entries: none if they are unknown."""

    morphemes: tuple[Morpheme, ...]
    entries: tuple[Entry, ...]


def segment(
    reading: Reading,
    lexicon: Lexicon,
    before: Sequence[str] = (),
    cuts: Collection[int] = (),
    runs: bool = False,
) -> tuple[Segment, ...]:
    """Cut a reading from the left.

    `before` holds the lower-case words before it, for multi-word terms. No segment reaches
    across a cut, which is the index of the morpheme after it. Only with `runs` does a learned
    entry fuse morphemes that we can translate one by one.
    """
    first, root = "", reading.root
    if "Heur/Compound" in reading.tags:
        first, _, root = root.rpartition("-")
    parts = morphemes(root, reading.tags)
    if any(tag.startswith("Case/") for tag in reading.tags) and _FIXED.isdisjoint(reading.tags):
        # The grammar has found a noun phrase here, whatever else the same form can be.
        parts = (*parts[:-1], Morpheme(parts[-1].name, (*parts[-1].tags, _INFLECTED)))
    segments = []
    start = 0
    while start < len(parts):
        limit = min((cut for cut in cuts if cut > start), default=len(parts))
        end = min(limit, len(parts), start + _LONGEST_RUN)
        if start:
            segments.append(_longest_affixes(parts[start:end], lexicon, runs))
        else:
            segments.append(_longest(parts[:end], True, lexicon, tuple(before), runs))
        start += len(segments[-1].morphemes)
    if "Heur/Namesake" in reading.tags:
        segments[0] = Segment(parts[:1], (guessed.named(parts[0]),))
    elif "Heur/Danish" in reading.tags and not segments[0].entries:
        segments[0] = Segment(parts[:1], (guessed.borrowed(parts[0]),))
    if first:
        segments[0] = _compound(first, segments[0], lexicon)
    return tuple(segments)


def _compound(first: str, last: Segment, lexicon: Lexicon) -> Segment:
    root, *affixes = last.morphemes
    entries = (guessed.compounded(first, e, lexicon) for e in last.entries if e.layer != "learned")
    return Segment((root._replace(name=f"{first}-{root.name}"), *affixes), tuple(entries))


def is_fixed(entry: Entry) -> bool:
    """Whether the entry is one inflected form of a word."""
    return not {"N", "V", "Pron", "Num", "Prop"}.isdisjoint(entry.analysis[1:])


@lru_cache(maxsize=5_000)
def _longest_affixes(parts: tuple[Morpheme, ...], lexicon: Lexicon, runs: bool) -> Segment:
    """Many words end alike."""
    return _longest(parts, False, lexicon, (), runs)


def _longest(
    parts: tuple[Morpheme, ...],
    is_root: bool,
    lexicon: Lexicon,
    before: tuple[str, ...],
    runs: bool,
) -> Segment:
    first = parts[0].name.lower() if is_root else f"-{parts[0].name}"
    names = (first, *(part.name for part in parts[1:]))
    fallback = None

    def found(length: int) -> list[Entry]:
        return [e for e in lexicon.lookup(names[:length]) if _fits(e, parts[:length], before)]

    lengths = range(1, len(names) + 1)
    # A user's term can make a longer entry yield. Otherwise the shorter runs are seldom needed.
    by_length = yielding([found(length) for length in lengths]) if lexicon.has_terms else None
    for length in reversed(lengths):
        run, fitting = parts[:length], by_length[length - 1] if by_length else found(length)
        if not fitting:
            continue
        entries = _best([entry for entry in fitting if entry.layer != "learned"], run)
        learned = [entry for entry in fitting if entry.layer == "learned"]
        if entries and entries[0].layer != "installed":
            return Segment(run, entries + _scoring(entries[0], learned))
        if runs and (fused := [entry for entry in learned if "run" in entry.flags]):
            return Segment(run, _best(fused, run)[:1])
        # An installed dictionary or a learned stem fills gaps. It does not overrule what we can
        # put together.
        entries = entries or _best([entry for entry in learned if "stem" in entry.flags], run)[:1]
        if entries and fallback is None:
            fallback = Segment(run, entries)
    return fallback or Segment(parts[:1], ())


def _scoring(entry: Entry, learned: list[Entry]) -> tuple[Entry, ...]:
    """What the parallel text says about an entry. It has no say in the user's own."""
    head = (entry.headword, entry.word_class, entry.analysis)
    found = [e for e in learned if (e.headword, e.word_class, e.analysis) == head]
    return tuple(found[:1]) if entry.layer == "core" else ()


def _fits(entry: Entry, run: tuple[Morpheme, ...], before: tuple[str, ...]) -> bool:
    last = run[-1].tags
    if (preceding := entry.preceding) and before[-len(preceding) :] != preceding:
        return False
    if "possessed" in entry.flags:
        # The possessor in a term is a third person: meeqqat ullumi is not "the children's day".
        owners = (tag.removeprefix("i") for tag in last if tag.endswith("Poss"))
        if not any(owner.startswith("3") or not preceding for owner in owners):
            return False
    if "plural" in entry.flags and ("Sg" in last or "iSg" in last):
        return False
    for wanted, part in zip(morphemes(entry.analysis[0], entry.analysis[1:]), run, strict=False):
        for tag in wanted.tags:
            # A word of time is not found inside another word: one travels to the moon, not monthly.
            inner = part is not run[-1] or "<time>" not in entry.semantics
            if tag not in part.tags and not (inner and f"i{tag}" in part.tags):
                return False
    if entry.word_class in AFFIXES:
        return entry.word_class == affix_class(run)
    if is_fixed(entry):
        return entry.word_class not in UNINFLECTED or _INFLECTED not in last
    if len(run) > 1 and entry.word_class == "IV" and "Gram/TV" in last and "Gram/Refl" not in last:
        # An affix that keeps its stem's valency makes two verbs, and this entry is the other one.
        return False
    return _verbal(last) == (entry.word_class in VERBS)


def _verbal(tags: tuple[str, ...]) -> bool:
    if "Der/vn" in tags or "Der/nn" in tags:
        return False
    return not {"Gram/IV", "Gram/TV", "Der/vv", "Der/nv", "V"}.isdisjoint(tags)


def affix_class(run: Sequence[Morpheme]) -> str:
    """What a run of affixes is added to and what it makes, such as `vn`; or `encl`."""
    first, last = (
        next((tag[4:] for tag in part.tags if tag.startswith("Der/")), "")
        for part in (run[0], run[-1])
    )
    return first[0] + last[1] if first and last else "encl"


def _best(entries: list[Entry], run: tuple[Morpheme, ...]) -> tuple[Entry, ...]:
    """Keep the entries that say most about the run."""
    if len(entries) < 2:
        return tuple(entries)
    tags = run[-1].tags
    valency = next((tag[5:] for tag in tags if tag in ("Gram/IV", "Gram/TV")), "")
    classes = {valency} | {c for c in NOMINALS | UNINFLECTED if c in tags or f"i{c}" in tags}
    longest_term = max(len(entry.preceding) for entry in entries)
    entries = [entry for entry in entries if len(entry.preceding) == longest_term]
    own = [entry for entry in entries if entry.layer == "user"]
    if any(entry.word_class in classes for entry in entries):
        # A term for the transitive verb is none for the intransitive, and a noun is not a name.
        own = [e for e in own if e.word_class in classes or e.word_class not in _PAIRED]
    conditional = [entry for entry in own if not entry.overrules]
    if overruling := [entry for entry in own if entry.overrules]:
        # The plural or the fixed form of a word says more than the word.
        term = max(overruling, key=lambda entry: (is_fixed(entry), "plural" in entry.flags))
        return (term, *conditional)
    entries = [entry for entry in entries if entry.layer != "user"]
    preferences: tuple[Callable[[Entry], bool], ...] = (
        lambda entry: entry.layer != "installed",
        is_fixed,
        lambda entry: (entry.word_class == "Prop") == ("Prop" in classes),
        lambda entry: entry.word_class in classes,
        lambda entry: ("plural" in entry.flags) == ("Pl" in tags or "iPl" in tags),
    )
    for preferred in preferences:
        entries = [entry for entry in entries if preferred(entry)] or entries
    return (*entries, *conditional)
