"""The tags through which the grammars see the lexicon and a word's derivation."""

from collections.abc import Iterator, Sequence

from rbmt.cohort import Morpheme
from rbmt.lexicon.entry import UNINFLECTED
from rbmt.lexicon.match import Segment

TERM_HEAD = "Term/head"
TERM_PART = "Term/part"

_DANISH_CLASSES = frozenset({"adj", "adv", "det", "prep", "conj", "prop"})
_OBLIQUE_CASES = frozenset({"Ins", "Trm", "Lok", "Abl", "Via", "Aeq"})


def describe(segments: Sequence[Segment]) -> tuple[str, ...]:
    """The tags that a reading with these segments gains. docs/grammars.md lists them."""
    return tuple(dict.fromkeys((*_lexical(segments), *_derivational(segments))))


def _lexical(segments: Sequence[Segment]) -> Iterator[str]:
    stem, *rest = segments
    whole = not any(_derivation(part) for segment in rest for part in segment.morphemes)
    if not stem.entries:
        yield "Lex/none"
        return
    if whole:
        yield "Lex/whole"
    first = stem.entries[0]
    if first.overrules:
        yield "Lex/user"
    if "common" in first.flags:
        yield "Lex/common"
    yield from first.semantics
    if first.preceding:
        yield TERM_HEAD
        if "possessed" in first.flags:
            yield "Term/possessed"
    if whole:
        yield from (f"Lex/{e.word_class}" for e in stem.entries if e.word_class in UNINFLECTED)
    for translation in first.translations[:1]:
        yield from (f"Da/{tag}" for tag in translation.tags if tag in _DANISH_CLASSES)
    for translation in first.translations:
        cases = (tag.partition("=")[0] for tag in translation.tags)
        yield from (f"Gov/{case}" for case in cases if case in _OBLIQUE_CASES)


def _derivational(segments: Sequence[Segment]) -> Iterator[str]:
    parts = [part for segment in segments for part in segment.morphemes]
    affixes = [
        (at, part.name, kind) for at, part in enumerate(parts) if (kind := _derivation(part))
    ]
    fused = len(segments[0].morphemes)
    if affixes:
        yield f"Last/{affixes[-1][1]}"
    changes = [affix for affix in affixes if affix[2] in ("vn", "nv")]
    if changes and changes[-1][2] == "vn":
        at, name, _ = changes.pop()
        yield f"Nom/{name}"
        if at >= fused:
            yield "Inner/verb"
    if changes and changes[-1][2] == "nv":
        at, name, _ = changes[-1]
        yield f"Inc/{name}"
        if at >= fused:
            yield "Inner/noun"
    valencies = [tag for part in parts for tag in part.tags if tag in ("Gram/IV", "Gram/TV")]
    if valencies:
        yield valencies[-1].replace("Gram", "Val")


def _derivation(part: Morpheme) -> str:
    return next((tag[4:] for tag in part.tags if tag.startswith("Der/")), "")
