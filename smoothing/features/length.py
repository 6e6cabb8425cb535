"""Length. Without it, the language model would always choose to say less."""

from smoothing.features import Values

WORDS = "length.words"
CHARACTERS = "length.characters"
MARKS = "length.marks"


def values(word: str) -> Values:
    """Characters are counted in tens, which keeps the weights of one size."""
    if len(word) == 1 and not word.isalnum():
        return ((MARKS, 1.0),)
    return (WORDS, 1.0), (CHARACTERS, len(word) / 10)
