"""Danish text as the models see it. Training and decoding share these functions."""

import re
from functools import lru_cache

_TOKEN = re.compile(
    r"""
      (?:https?://|www\.)\S*[\w/] | [\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+
    | (?:[^\W\d_]{1,3}\.){2,}(?!\w)         # an abbreviation with inner stops
    | §+
    | \w+(?:(?:[-/'’.]|(?<=\d)[,:](?=\d))\w+)*
      (?: -(?=[ ,])                         # the first part of a shared compound
        | \.(?=[,;:)]|\s+[^\W\d_]|\s+[\d§(])  # a stop that may belong to the word
      )?
    | \S
    """,
    re.VERBOSE,
)
_NUMBER = re.compile(r"\d+(?:[.,:/-]\d+)*(\.?)")
_YEAR = re.compile(r"(?:19|20)\d\d")
_DIGITS = re.compile(r"\d+")
_MARKS = dict.fromkeys("“”„»«", '"') | dict.fromkeys("–—", "-")


def tokenise(line: str) -> list[str]:
    """Words and marks. A stop belongs to its word unless a capital or the line's end follows."""
    found = _TOKEN.findall(line)
    words = []
    for word, following in zip(found, [*found[1:], ""], strict=False):
        if following[:1].isupper() and word.find(".") == len(word) - 1 > 0:
            words += [word[:-1], "."]
        else:
            words.append(word)
    return words


@lru_cache(maxsize=1 << 16)
def normalise(word: str) -> str:
    """The word in lower case, with one kind of quote and dash, and a number as its class.

    The classes are written as a member: 1 (it takes the singular), a year, an ordinal, the rest.
    """
    if word.isalpha():
        return word.lower()
    if number := _NUMBER.fullmatch(word):
        if number[1]:
            return "0."
        return word if word == "1" else "2000" if _YEAR.fullmatch(word) else "0"
    return _MARKS.get(word) or _DIGITS.sub("0", word.lower())


def model_words(line: str) -> list[str]:
    """A line of text as the words of a language model."""
    return [normalise(word) for word in tokenise(line)]
