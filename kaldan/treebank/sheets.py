"""Sheets to label: each word with the endings that it can have, and nothing that a parser chose."""

import re
from collections.abc import Sequence
from string import ascii_lowercase

from kaldan.treebank.sentences import Sentence
from rbmt.cohort import Cohort, Reading, morphemes
from rbmt.lexicon.match import segment
from rbmt.parse.analysis import Label, Labels, ending
from rbmt.pipeline import Pipeline

_MOST_ENDINGS = 8
_ANSWER = re.compile(r"(\d+)([a-z?]?) +([a-z]+) +(\d+)")


def endings(cohort: Cohort) -> dict[str, Reading]:
    """The likeliest reading of each ending, in alphabetical order so that none stands out."""
    found: dict[str, Reading] = {}
    for reading in cohort.readings:
        found.setdefault(ending(reading), reading)
    return dict(sorted(list(found.items())[:_MOST_ENDINGS]))


def sheet(sentence: Sentence, cohorts: Sequence[Cohort], pipeline: Pipeline) -> str:
    lines = [f"#{sentence.key} {sentence.text}", *[f"= {sentence.danish}"] * bool(sentence.danish)]
    for number, cohort in enumerate(cohorts, 1):
        if cohort.token.kind == "punctuation":
            continue
        options, gloss = endings(cohort), ""
        parts = [f"{number} {cohort.token.text}"]
        for letter, (name, reading) in zip(ascii_lowercase, options.items(), strict=False):
            former, gloss = gloss, _gloss(reading, pipeline)
            parts += [f"[{gloss}]"] * (gloss != former)
            parts.append(f"{letter}:" * (len(options) > 1) + name.removeprefix("N."))
        lines.append(" ".join(parts))
    return "\n".join(lines)


def answered(answer: str, options: Sequence[Sequence[str]]) -> Labels:
    """Read `1b subj 2, 2 root 0`. `options` has each token's endings: none for a mark."""
    labels: list[Label | None] = [None] * len(options)
    for part in answer.split(","):
        match = _ANSWER.fullmatch(part.strip())
        if not match or not 0 < int(match[1]) <= len(options) or not options[int(match[1]) - 1]:
            raise ValueError(f"expected a word's number and letter, relation and head at '{part}'")
        at, letter = int(match[1]) - 1, match[2]
        by_letter = {"?": "", **dict(zip(ascii_lowercase, options[at], strict=False))}
        if len(options[at]) == 1:
            by_letter[""] = options[at][0]
        if letter not in by_letter:
            raise ValueError(f"word {at + 1} needs one of the letters {' '.join(by_letter)}")
        labels[at] = Label(by_letter[letter], match[3], int(match[4]) - 1)
    if lacking := [at + 1 for at, each in enumerate(options) if each and not labels[at]]:
        raise ValueError(f"word {lacking[0]} has no label")
    return tuple(labels)


def _gloss(reading: Reading, pipeline: Pipeline) -> str:
    stem = segment(reading, pipeline.lexicon)[0]
    affixes = morphemes(reading.root, reading.tags)[len(stem.morphemes) :]
    danish = " ".join(stem.entries[0].translations[0].words) if stem.entries else "?"
    return "+".join((danish, *(affix.name for affix in affixes)))
