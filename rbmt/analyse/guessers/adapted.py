"""A known verb used as a noun, or a known noun used as a verb."""

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.roots import unknown_roots
from rbmt.analyse.tables import read_rewrites
from rbmt.cohort import Reading

_SHORTEST_ROOT = 4
_LONGEST_ROOT = 16


def guess(text: str, lookup: Lookup) -> list[Reading]:
    if not lookup.looks("native", text):
        return []
    found = []
    models: dict[tuple[str, bool], list[Reading]] = {}
    for reading in unknown_roots(text.lower(), _SHORTEST_ROOT - 1, _LONGEST_ROOT, lookup):
        verbal = reading.tags[0].startswith("Gram/")
        if not lookup.is_plausible(reading, text[len(reading.root) :]):
            continue
        if (reading.root, verbal) not in models:
            models[reading.root, verbal] = _models(reading.root, verbal, lookup)
        for model in models[reading.root, verbal]:
            found.append(
                Reading(model.root, model.tags + reading.tags, model.weight + reading.weight)
            )
    return lookup.weigher.guessed(found, "Heur/Adapted")


def _models(root: str, verbal: bool, lookup: Lookup) -> list[Reading]:
    """The entries of the other class that `root` is made from, up to the affix that adapts them."""
    table = "verb-from-noun.tsv" if verbal else "noun-from-verb.tsv"
    found = []
    for rule in read_rewrites(lookup.tables.folder / table):
        ending, *affix = rule.replacement.split()
        word, changed = rule.pattern.subn(ending, root, count=1)
        for known in lookup.sure(word) if changed else ():
            word_class = "N" if verbal else "V"
            if known.weight < 0.1 and word_class in known.tags and "Pl" not in known.tags:
                stem = known.tags[: known.tags.index(word_class)]
                found.append(Reading(known.root, (*stem, *affix), rule.cost))
    return found
