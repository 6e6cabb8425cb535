"""The sentences that the treebank may label: the public data, and the elicitation corpus."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from kaldan.engine import Engine
from kaldan.errors import KaldanError
from kaldan.evaluation import cases
from kaldan.missing import corpus_lines
from kaldan.training import read_pairs
from kaldan.treebank import labels
from rbmt.cohort import Token
from rbmt.parse.analysis import Labels

FILES = {
    "government": "parallel/train.tsv",
    "news": "parallel/train-news.tsv",
    "stories": "parallel/train-stories.tsv",
    "interface": "parallel/train-interface.tsv",
    "phrases": "parallel/train-phrases.tsv",
    "books": "greenlandic/books.txt.gz",
    "essays": "greenlandic/essays.txt.gz",
}
SOURCES = (*FILES, "constructions")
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


def _pairs(data: Path, corpus: Path, source: str) -> list[tuple[str, str]]:
    if source not in FILES:
        files = sorted((corpus / source).glob("*.txt"))
        return [(case.source, case.accepted[0]) for path in files for case in cases.read(path)]
    path = data / FILES[source]
    if not path.is_file():
        raise KaldanError(f"{path}: no such file")
    return read_pairs(path) if path.suffix == ".tsv" else [(s, "") for s in corpus_lines(path)]


def sentences(data: Path, corpus: Path, source: str, engine: Engine) -> Iterator[Sentence]:
    """Each sentence of a source, once."""
    seen = set()
    for line, danish in _pairs(data, corpus, source):
        texts = [line[start:end] for start, end in engine.spans(line.rstrip())]
        for text in texts:
            if text not in seen:
                seen.add(text)
                tokens = engine.pipeline.tokeniser.tokens(text)
                yield Sentence(source, text, tokens, danish.strip(), len(texts) == 1)


def labelled(data: Path, corpus: Path, engine: Engine) -> tuple[list[Sentence], list[str]]:
    """The sentences that have labels, and the digests of labels that fit no sentence."""
    found, stale = [], []
    for source in SOURCES:
        path = corpus / "treebank" / f"{source}.tsv"
        known = labels.read(path) if path.exists() else {}
        for sentence in sentences(data, corpus, source, engine) if known else ():
            own = known.get(sentence.key, ())
            marks = [token.kind == "punctuation" for token in sentence.tokens]
            if own and marks == [label is None for label in own]:
                found.append(replace(sentence, labels=known.pop(sentence.key)))
        stale += [f"{path.name}: {key}" for key in known]
    return found, stale
