"""Words that are both names and nouns: what the capitals of a paragraph say about them."""

from collections.abc import Iterator, Sequence

from rbmt.cohort import Cohort, Reading, Token
from rbmt.lexicon.match import segment
from rbmt.lexicon.store import Lexicon

NAMESAKE = "Heur/Namesake"
_NAME = frozenset({"Prop", "iProp"})
# People are named for what is in nature. A person, an office or a text with a capital is just that.
_NAMING = frozenset({"<animal>", "<plant>", "<body>", "<substance>", "<tool>", "<weather>"})
_LONGEST = 10
_UNLIKELY = 1.0


def namesakes(readings: Sequence[Reading], lexicon: Lexicon) -> Iterator[Reading]:
    """For a word with a capital that is no listed name, its nouns as names."""
    if any(_NAME.intersection(reading.tags) for reading in readings):
        return
    for reading in readings:
        if "N" not in reading.tags or "Sg" not in reading.tags or "Poss" in "".join(reading.tags):
            continue
        stem, *affixes = segment(reading, lexicon)
        ending = reading.tags[reading.tags.index("N") + 1 :]
        if not stem.entries or any(part.morphemes[0].name not in ending for part in affixes):
            continue
        entry = stem.entries[0]
        is_native = "loan" not in entry.flags and len(entry.headword) <= _LONGEST
        if is_native and entry.layer == "core" and _NAMING.intersection(entry.semantics):
            tags = ("Prop", *ending, NAMESAKE)
            yield Reading(entry.headword.capitalize(), tags, reading.weight + _UNLIKELY)


def is_inner(tokens: Sequence[Token], at: int) -> bool:
    """Whether the word has a capital that its place in the sentence does not explain."""
    follows_word = at > 0 and (tokens[at - 1].kind == "word" or tokens[at - 1].text == ",")
    return follows_word and tokens[at].text.istitle()


def attested(cohorts: Sequence[Cohort], lexicon: Lexicon) -> Iterator[str]:
    """The names that a sentence shows to be names: inside it, or before a surname."""
    tokens = [cohort.token for cohort in cohorts]
    for at, cohort in enumerate(cohorts):
        following = cohorts[at + 1 : at + 2]
        if is_inner(tokens, at) or (
            cohort.token.text.istitle() and any(_is_surname(c, lexicon) for c in following)
        ):
            readings = (*cohort.readings, *namesakes(cohort.readings, lexicon))
            yield from (r.root for r in readings if _NAME.intersection(r.tags))


def _is_surname(cohort: Cohort, lexicon: Lexicon) -> bool:
    names = (r for r in cohort.readings if "Prop" in r.tags)
    return any(e.semantics == ("<hum>",) for r in names for e in lexicon.named(r.root))
