"""Finding the entries for a word, in any of its forms."""

from itertools import groupby
from typing import get_args

from rbmt.lexicon.entry import Entry, Layer, Translation
from rbmt.lexicon.match import segment
from rbmt.lexicon.store import key
from rbmt.lexicon.text import SILENT
from rbmt.pipeline import Pipeline

# Readings that are this much less likely than the best are not looked up.
_MARGIN = 2.0


def entries_for(text: str, pipeline: Pipeline) -> list[Entry]:
    """The entries of a headword, or else those of the word's stem and affixes."""
    lexicon = pipeline.lexicon
    found = list(lexicon.named(" ".join(text.split())))
    tokens = pipeline.tokeniser.tokens(text)
    affixes: list[Entry] = []
    if tokens and not found:
        before = [token.text.lower() for token in tokens[:-1]]
        readings = pipeline.analyser.analyse(tokens[-1]).readings
        for reading in readings:
            if reading.weight > readings[0].weight + _MARGIN:
                break
            stem, *rest = segment(reading, lexicon, before)
            if stem.entries and (not before or stem.entries[0].preceding):
                first = stem.entries[0]
                found += [e for e in lexicon.lookup(key(first)) if e.preceding == first.preceding]
                affixes = affixes or [entry for part in rest for entry in part.entries]
    found.sort(key=lambda entry: get_args(Layer).index(entry.layer))
    return list(dict.fromkeys(found + affixes))


def shown(entry: Entry) -> str:
    """An entry on one line. Its conditions are only noted: its origin says where to read them."""
    senses = (
        ", ".join(map(_translation, translations)) + " (in some contexts)" * bool(conditions)
        for conditions, translations in groupby(entry.translations, lambda t: t.conditions)
    )
    analysis = f" = {' '.join(entry.analysis)}" * (entry.analysis != (entry.headword,))
    return f"{entry.headword} {entry.word_class}{analysis} : {'; '.join(senses)}"


def _translation(translation: Translation) -> str:
    tags = [tag for tag in translation.tags if not tag.startswith(("head=", "preps="))]
    return (" ".join(translation.words) or SILENT) + f" [{' '.join(tags)}]" * bool(tags)
