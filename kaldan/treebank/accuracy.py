"""How much of the labels the parser finds."""

from collections.abc import Iterable

from kaldan.treebank.sentences import Sentence
from rbmt.pipeline import Pipeline


def accuracy(sentences: Iterable[Sentence], pipeline: Pipeline) -> dict[str, float]:
    """In percent of the words, and `whole` of the sentences: those with every head right."""
    trees = [
        [
            (right, found)
            for right, found in zip(s.labels, pipeline.until("parse", s.tokens).labels, strict=True)
            if right
        ]
        for s in sentences
    ]
    words = [pair for tree in trees for pair in tree]
    hits = {
        "heads": [right.head == found.head for right, found in words],
        "heads and relations": [right[1:] == found[1:] for right, found in words],
        "endings": [right.ending == found.ending for right, found in words],
        "whole": [all(right.head == found.head for right, found in tree) for tree in trees],
    }
    return {name: 100 * sum(each) / max(len(each), 1) for name, each in hits.items()}
