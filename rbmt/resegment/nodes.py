"""Turning the segments of one reading into nodes, with the tags that later rules test."""

from collections.abc import Sequence

from rbmt.cohort import Morpheme, Token
from rbmt.lexicon.entry import UNINFLECTED, Entry
from rbmt.lexicon.match import Segment, affix_class
from rbmt.lexicon.store import Lexicon
from rbmt.resegment.spans import boundaries
from rbmt.tree import Node

# The entries for affixes that have none of their own.
_ANY_AFFIX = ("-ANY",)
# Disambiguation adds these to whole words. Each node gets its own instead.
_OF_THE_WORD = ("<", "Da/", "Der/", "Inc/", "Last/", "Lex/", "Nom/", "Term/", "Val/")
_VALENCY = frozenset({"Gram/IV", "Gram/TV"})


def nodes(
    segments: Sequence[Segment], token: Token, index: int, lexicon: Lexicon
) -> tuple[tuple[Node, ...], tuple[Node, ...]]:
    """The chain of a word from its root outwards, and its enclitics."""
    spelling = tuple("".join(m.name for m in segment.morphemes) for segment in segments)
    starts = [min(token.start + b, token.end) for b in boundaries(token.text, spelling)[:-1]]
    spans = list(zip(starts, [*starts[1:], token.end], strict=True))
    count = len(segments)
    while count > 1 and affix_class(segments[count - 1].morphemes) == "encl":
        count -= 1
    chain: list[Node] = []
    for position, segment in enumerate(segments[:count]):
        ending = list(segment.morphemes[-1].tags)
        if position == count - 1:
            ending += _word_tags(segments, count)
        stem = chain[-1] if chain else None
        chain.append(_node(segment, ending, stem, index, spans[position], lexicon))
    enclitics = tuple(
        _enclitic(segment, index, span)
        for segment, span in zip(segments[count:], spans[count:], strict=True)
    )
    return tuple(chain), enclitics


def _word_tags(segments: Sequence[Segment], count: int) -> list[str]:
    """The word's tags that do not stand on its last affix."""
    last = segments[count - 1].morphemes
    # An entry may take in an enclitic, which then stands after the ending.
    inflected = next((m for m in reversed(last[1:]) if affix_class((m,)) != "encl"), last[0])
    tags = [*inflected.tags]
    tags += [tag for s in segments[count:] for m in s.morphemes for tag in m.tags]
    tags += [f"With/{m.name}" for s in segments[count:] for m in s.morphemes]
    return tags + [t for t in segments[0].morphemes[0].tags if t.startswith("Heur/")]


def _node(
    segment: Segment,
    ending: list[str],
    stem: Node | None,
    index: int,
    span: tuple[int, int],
    lexicon: Lexicon,
) -> Node:
    morphemes, entries = segment.morphemes, segment.entries
    if stem and not entries:
        kind = affix_class(morphemes)
        entries = tuple(e for e in lexicon.lookup(_ANY_AFFIX) if e.word_class == kind)
    category = _category(morphemes, entries)
    own = {category, *_described(entries), *_VALENCY.intersection(ending)}
    if len(morphemes) > 1 or stem:
        own.add(f"Last/{morphemes[-1].name}")
    if stem:
        own |= {"Affix", f"Der/{affix_class(morphemes)}", *(f"In/{m.name}" for m in morphemes)}
        own |= {
            f"On/{tag.partition('/')[2]}" for tag in stem.own if tag.startswith(("Cat/", "Gram/"))
        }
        own |= {f"In/{tag[1:-1]}" for entry in entries for tag in entry.semantics}
        own |= {tag for tag in stem.own if tag.startswith("In/")}
        if category in stem.own:
            # To the words around it, a big house is still a house.
            own |= {tag for tag in stem.own if tag.startswith(('"', "<", "Made/"))}
        else:
            changing = [m for m in morphemes if "Der/vn" in m.tags or "Der/nv" in m.tags]
            own |= {f"Made/{m.name}" for m in changing[-1:]}
    else:
        own |= {f'"{morphemes[0].name}"'} if len(morphemes) == 1 else set()
        own |= set() if entries else {"Unlisted"}
    # A chain such as "§ 7-imi" has the case of its last word.
    tags = {tag.removeprefix("Case/") for tag in ending if not tag.startswith(_OF_THE_WORD)}
    if "Abs" in tags and any(tag.startswith("Case/") and tag != "Case/Abs" for tag in ending):
        tags.remove("Abs")
    if entries and entries[0].word_class in UNINFLECTED:
        # A fixed form keeps its person, but its case or mood no longer means anything.
        tags -= {tag for tag in entries[0].analysis[1:] if not tag[0].isdigit()}
    if entries and "possessed" in entries[0].flags:
        tags = {tag for tag in tags if not tag.endswith("Poss")}
    form = segment.entries[0].headword if segment.entries else morphemes[0].name
    covers = () if stem else (index,)
    return Node(form, index, span, frozenset(tags | own), frozenset(own), entries, covers)


def _enclitic(segment: Segment, index: int, span: tuple[int, int]) -> Node:
    name = "-" + "+".join(morpheme.name for morpheme in segment.morphemes)
    own = frozenset({"Cat/P", "Enclitic", f'"{name}"', *_described(segment.entries)})
    return Node(name, index, span, own, own, segment.entries)


def _described(entries: Sequence[Entry]) -> set[str]:
    tags = {f'"{entry.headword}"' for entry in entries}
    tags |= {tag for entry in entries for tag in entry.semantics}
    return tags | {f"Lex/{entry.word_class}" for entry in entries[:1]}


def _category(morphemes: Sequence[Morpheme], entries: Sequence[Entry]) -> str:
    """Whether the run is a noun, a verb or a particle."""
    if entries and entries[0].word_class in UNINFLECTED:
        return "Cat/P"
    for morpheme in reversed(morphemes):
        for tag in morpheme.tags:
            if tag.startswith("Der/"):
                return f"Cat/{tag[-1].upper()}"
    tags = morphemes[0].tags
    if "V" in tags or not _VALENCY.isdisjoint(tags):
        return "Cat/V"
    return "Cat/N" if {"Adv", "Conj", "Interj", "CLB", "PUNCT"}.isdisjoint(tags) else "Cat/P"
