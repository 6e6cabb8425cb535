"""Training the learned layer of the lexicon."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import closing
from pathlib import Path

from kaldan.atomic import replacing
from kaldan.learning.corpus import analysed, read_parallel
from kaldan.learning.danish import function_words
from kaldan.learning.entries import entries
from kaldan.learning.evidence import Evidence, gather
from kaldan.learning.linking import aligned
from kaldan.lexicons import LEARNED
from kaldan.training import Job
from rbmt.analyse.stems import onsets
from rbmt.lexicon import store
from rbmt.lexicon.entry import Entry
from smoothing.training.duplicates import distinct


def train_lexicon(
    job: Job, files: Sequence[Path], jobs: int = 1, off: Collection[str] = ()
) -> Evidence:
    """`off` names voters, and kinds of entry, to leave out."""
    job.begin(files)
    pairs = [pair for path in files for pair in read_parallel(path)]
    kept = [pairs[index] for index in distinct(" ".join(pair) for pair in pairs)]
    lines = analysed(kept, job.folder, jobs, job.progress)
    job.progress("aligning", 0)
    negations = {word for word, kinds in function_words().items() if "negation" in kinds}
    evidence = gather(aligned(lines, off), negations)
    texts = list(entries(evidence, off))
    with replacing(job.folder / LEARNED) as scratch:
        write_layer(texts, scratch)
    facts = {"pairs": len(pairs), "distinct_pairs": len(kept), "entries": len(texts)}
    job.record(LEARNED, files, format=store.FORMAT, **facts)
    return evidence


def write_layer(texts: Iterable[str], path: Path) -> None:
    database = store.connect(path)
    with closing(database.conn):
        store.write(database, _numbered(texts), _onsets)
        database.vacuum()


def _numbered(texts: Iterable[str]) -> Iterable[tuple[str, str]]:
    """Each entry's origin is its line in a listing of the whole layer."""
    line = 1
    for text in texts:
        yield f"{LEARNED}:{line}", text
        line += text.count("\n") + 1


def _onsets(entry: Entry) -> set[str]:
    """A learned noun that is its own root becomes a stem of the analyser, in all its forms."""
    is_noun = entry.word_class == "N" and entry.analysis == (entry.headword,)
    return onsets(entry) if "stem" in entry.flags and is_noun else set()
