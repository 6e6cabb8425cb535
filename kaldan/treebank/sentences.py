"""The sentences of the public data that the treebank may label."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from kaldan.engine import Engine
from kaldan.errors import KaldanError
from kaldan.missing import corpus_lines
from kaldan.training import read_pairs
from kaldan.treebank import labels
from rbmt.cohort import Token
from rbmt.parse.analysis import Labels

SOURCES = {
    "government": "parallel/train.tsv",
    "news": "parallel/train-news.tsv",
    "stories": "parallel/train-stories.tsv",
    "interface": "parallel/train-interface.tsv",
    "books": "greenlandic/books.txt.gz",
    "essays": "greenlandic/essays.txt.gz",
}
_HELD_BACK = "01"


@dataclass(frozen=True, slots=True)
class Sentence:
    source: str
    text: str
    tokens: tuple[Token, ...]
    danish: str = ""
    """The translation of its line, if the source has one."""
    is_whole_line: bool = False
    labels: Labels = ()

    @property
    def key(self) -> str:
        return labels.digest(self.text)

    @property
    def is_held_back(self) -> bool:
        """One sentence in eight only measures."""
        return self.key[0] in _HELD_BACK


def sentences(data: Path, source: str, engine: Engine) -> Iterator[Sentence]:
    """Each sentence of a source, once."""
    path = data / SOURCES[source]
    if not path.is_file():
        raise KaldanError(f"{path}: no such file")
    pairs = read_pairs(path) if path.suffix == ".tsv" else [(s, "") for s in corpus_lines(path)]
    seen = set()
    for line, danish in pairs:
        texts = [line[start:end] for start, end in engine.spans(line.rstrip())]
        for text in texts:
            if text not in seen:
                seen.add(text)
                tokens = engine.pipeline.tokeniser.tokens(text)
                yield Sentence(source, text, tokens, danish.strip(), len(texts) == 1)


def labelled(data: Path, folder: Path, engine: Engine) -> tuple[list[Sentence], list[str]]:
    """The sentences that have labels, and the digests of labels that fit no sentence."""
    found, stale = [], []
    for source in SOURCES:
        path = folder / f"{source}.tsv"
        known = labels.read(path) if path.exists() else {}
        for sentence in sentences(data, source, engine) if known else ():
            own = known.get(sentence.key, ())
            marks = [token.kind == "punctuation" for token in sentence.tokens]
            if own and marks == [label is None for label in own]:
                found.append(replace(sentence, labels=known.pop(sentence.key)))
        stale += [f"{path.name}: {key}" for key in known]
    return found, stale
