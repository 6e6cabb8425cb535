"""Endings on a root that keeps its own spelling: a number, an acronym, a name or a loan."""

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.stems import END, Stem, shapes
from rbmt.cohort import Reading


def with_ending(root: str, ending: str, word_class: str, lookup: Lookup) -> list[Reading]:
    """The readings of `root-ending`, with or without the vowel that joins them."""
    # The ending is the same after any root, so a consonant stands in for it.
    return [
        reading
        for form, to in shapes("foreign", "x", "-", lookup.tables)
        for reading in lookup.inflected(
            f"x-{ending}", Stem(form, root, (f"{END}/{word_class}",), to)
        )
    ]


def with_root(word: str, spelt: str, root: str, word_class: str, lookup: Lookup) -> list[Reading]:
    """The readings of a word that begins with `spelt`, which stands for `root`."""
    return [
        reading
        for form, to in shapes("foreign", spelt, "-", lookup.tables)
        if word.startswith(form[:-1]) and not form.endswith("-")
        for reading in lookup.inflected(word, Stem(form, root, (f"{END}/{word_class}",), to))
    ]
