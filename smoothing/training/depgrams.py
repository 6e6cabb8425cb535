"""Counting dependency-grams: a pure function over chunks of text, and a merge of its results."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from smoothing.associations import CASE, OBLIQUE, chain_symbol, counted_relation, relation_symbol
from smoothing.errors import ModelError
from smoothing.training import depgram_store
from smoothing.training.corpus import Corpus, Progress, read_lines, silent
from smoothing.training.depgram_store import ANY, UNIT, WORDS, Counts, Gram
from smoothing.training.parser import parse
from smoothing.training.treebank import Tree, read_trees
from smoothing.words import normalise, tokenise

_CHUNK_SENTENCES = 2000
_LONGEST_PARSED = 120


@dataclass(frozen=True)
class Chunk:
    """Whole sentences of one corpus: lines of text, or of CoNLL-U if `parsed`."""

    lines: tuple[str, ...]
    parsed: bool
    weight: float
    name: str
    first_line: int = 1


Mapper = Callable[[Callable[[Chunk], Counts], Iterable[Chunk]], Iterable[Counts]]
"""Like `map`. It may run anywhere, and give its results in any order."""


def chunks(corpus: Corpus, progress: Progress = silent) -> Iterator[Chunk]:
    name = str(corpus.path)
    if not corpus.parsed:
        sentences = corpus.sentences(progress)
        while batch := tuple(islice(sentences, _CHUNK_SENTENCES)):
            yield Chunk(batch, False, corpus.weight, name)
        return
    lines: list[str] = []
    first = 1
    for line in read_lines(corpus.path, progress):
        lines.append(line)
        if len(lines) > 20 * _CHUNK_SENTENCES and not line.strip():
            yield Chunk(tuple(lines), True, corpus.weight, name, first)
            first, lines = first + len(lines), []
    yield Chunk(tuple(lines), True, corpus.weight, name, first)


def trees(parser: bytes | None, chunk: Chunk) -> Iterator[Tree]:
    if chunk.parsed:
        return read_trees(chunk.lines, chunk.name, chunk.first_line)
    if parser is None:
        raise ModelError(f"{chunk.name}: raw text needs a parser, or a treebank to train one from")
    sentences = (
        words[start : start + _LONGEST_PARSED]
        for words in map(tokenise, chunk.lines)
        for start in range(0, len(words), _LONGEST_PARSED)
    )
    return parse(parser, sentences)


def grams(tree: Tree) -> Iterator[Gram]:
    """Each word with its class, and each arc and chain with the sums that it is part of."""
    lemmas = [normalise(token.lemma) for token in tree]
    classes = [f"@<{token.tag}>" for token in tree]
    relations = [counted_relation(token.relation) for token in tree]
    for index, token in enumerate(tree):
        yield lemmas[index], ANY, classes[index]
        yield classes[index], ANY, ANY
        relation, head = relations[index], token.head - 1
        if not relation or head < 0:
            continue
        arcs = [(head, relation_symbol(relation), index)]
        noun = tree[head]
        if relation == CASE and noun.head and relations[head] == OBLIQUE:
            arcs.append((noun.head - 1, chain_symbol(lemmas[index]), head))
        for above, label, below in arcs:
            yield lemmas[above], label, lemmas[below]
            yield lemmas[above], label, ANY
            yield classes[above], label, ANY
            yield ANY, label, lemmas[below]
            yield ANY, label, ANY


def count_chunk(parser: bytes | None, chunk: Chunk) -> Counts:
    """Weighted counts, as whole numbers, so that their sum is the same in any order."""
    counts: Counts = Counter()
    words = 0
    for tree in trees(parser, chunk):
        counts.update(grams(tree))
        words += sum(any(map(str.isalnum, token.form)) for token in tree)
    weight = max(1, round(chunk.weight * UNIT))
    return Counter({gram: count * weight for gram, count in counts.items()} | {WORDS: words})


def train_depgrams(
    corpora: Sequence[Corpus],
    path: Path,
    parser: bytes | None = None,
    min_count: float = 1,
    progress: Progress = silent,
    mapper: Mapper = map,
) -> int:
    """Write the database at `path`, and return the number of words read."""
    pieces = (chunk for corpus in corpora for chunk in chunks(corpus, progress))
    return depgram_store.write(mapper(partial(count_chunk, parser), pieces), path, min_count)
