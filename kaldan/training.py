"""Training the decoder's models into a folder, each atomically and with a manifest record."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from kaldan import manifest, paths
from kaldan.atomic import replacing
from kaldan.errors import KaldanError
from smoothing import associations, weights
from smoothing.decoder import Decoder, Models
from smoothing.features import ngrams, subwords
from smoothing.training import arpa, depgrams, lm, parser, pruning, subword
from smoothing.training.corpus import Corpus, Progress, read_lines, silent
from smoothing.training.treebank import Tree, read_trees
from smoothing.training.weights import PRIOR, Line, Tuned, tune

PARSER = "danish.udpipe"


@dataclass(frozen=True)
class Job:
    """Where models go, what their records say, and who hears of the progress."""

    folder: Path
    command: str
    licences: Mapping[str, str]
    """The source and licence of inputs, by file name."""
    progress: Progress = silent

    def begin(self, inputs: Sequence[Path]) -> None:
        """Fail now on what would otherwise fail after the long work."""
        for path in inputs:
            if not path.exists() or path.is_dir():
                raise KaldanError(f"{path}: no such file")
        self.folder.mkdir(parents=True, exist_ok=True)
        manifest.read(self.folder)

    def record(self, name: str, inputs: Sequence[Path], **facts: object) -> None:
        licences = {p.name: self.licences.get(p.name, "licence not stated") for p in inputs}
        manifest.record(self.folder / name, self.command, licences, **facts)


def _shares(corpora: Sequence[Corpus]) -> dict[str, float]:
    return {corpus.path.name: corpus.weight for corpus in corpora}


def train_lm(
    job: Job,
    corpora: Sequence[Corpus],
    order: int = 4,
    max_words: int | None = None,
    max_ngrams: int | None = None,
    binary: bool = False,
) -> None:
    """The word model and the subword model. A failure leaves all three files as they were."""
    inputs = [corpus.path for corpus in corpora]
    if binary:
        arpa.find_build_binary()
    job.begin(inputs)
    write = arpa.write_binary if binary else arpa.write_arpa
    words = lm.train_words(corpora, order, job.progress)
    vocabulary = words.vocabulary
    job.progress("pruning", 0)
    words = pruning.prune(words, max_words, max_ngrams)
    job.progress("learning subwords", 0)
    pieces, spelling = subword.train_subwords(vocabulary)
    with (
        replacing(job.folder / ngrams.FILE) as words_file,
        replacing(job.folder / subwords.MODEL_FILE) as spelling_file,
        replacing(job.folder / subwords.PIECES_FILE) as pieces_file,
    ):
        write(words, words_file, job.progress)
        write(spelling, spelling_file)
        pieces_file.write_bytes(pieces)
    stored = "KenLM trie" if binary else "ARPA"
    for name, model in ((ngrams.FILE, words), (subwords.MODEL_FILE, spelling)):
        shares = {"weights": _shares(corpora)} if model is words else {}
        job.record(name, inputs, format=stored, ngrams=list(map(len, model.levels)), **shares)
    job.record(subwords.PIECES_FILE, inputs, format="SentencePiece")


def _trees(files: Sequence[Path]) -> list[Tree]:
    return [tree for path in files for tree in read_trees(read_lines(path), str(path))]


def train_parser(job: Job, treebanks: Sequence[Path], tagged: Sequence[Path] = ()) -> Path:
    job.begin([*treebanks, *tagged])
    job.progress("training the parser", 0)
    model = parser.train_parser(_trees(treebanks), _trees(tagged))
    with replacing(job.folder / PARSER) as scratch:
        scratch.write_bytes(model)
    job.record(PARSER, [*treebanks, *tagged], format="UDPipe 1")
    return job.folder / PARSER


def train_depgrams(
    job: Job,
    corpora: Sequence[Corpus],
    parser_file: Path | None = None,
    treebanks: Sequence[Path] = (),
    min_count: float = 1,
    mapper: depgrams.Mapper = map,
) -> None:
    """Count dependency-grams. `treebanks` are only credited: they are what the parser knows."""
    inputs = [corpus.path for corpus in corpora]
    job.begin(inputs)
    raw = [corpus.path for corpus in corpora if not corpus.parsed]
    if raw and not parser_file:
        raise KaldanError(f"{raw[0]}: is not .conllu, so it needs --treebank or --parser")
    model = parser.read_parser(parser_file) if parser_file else None
    with replacing(job.folder / associations.NAME) as scratch:
        words = depgrams.train_depgrams(corpora, scratch, model, min_count, job.progress, mapper)
    job.record(
        associations.NAME,
        [*inputs, *treebanks],
        format=associations.FORMAT,
        words=words,
        weights=_shares(corpora),
        min_count=min_count,
    )


def read_pairs(path: Path, first: int | None = None) -> list[tuple[str, str]]:
    """Greenlandic and Danish from the `first` lines of a TSV file."""
    pairs = []
    for number, line in enumerate(islice(read_lines(path), first), 1):
        if not line.strip():
            continue
        source, danish, *_ = [*line.split("\t"), ""]
        if not (source.strip() and danish.strip()):
            raise KaldanError(f"{path}:{number}: needs Greenlandic, a tab and Danish")
        pairs.append((source, danish))
    if not pairs:
        raise KaldanError(f"{path}: holds no sentence pairs")
    return pairs


def train_weights(
    job: Job,
    files: Mapping[Path, int | None],
    off: Collection[str] = (),
    iterations: int = 5,
) -> Tuned:
    """Tune for the models in the job's folder, and the shipped ones where it has none.

    `files` has the number of lines to take from each, or None for all.
    """
    from kaldan import Translator
    from rbmt.generate.surface import detokenise

    job.begin(list(files))
    pairs = [pair for path, first in files.items() for pair in read_pairs(path, first)]
    decoder = Decoder(Models.load(partial(paths.model, override=job.folder), off), PRIOR, off)
    translator = Translator(models=job.folder)
    lines: list[Line] = []
    for source, danish in pairs:
        job.progress("making lattices", len(lines) / len(pairs))
        lines.append(Line(translator.lattices(source), danish))
    tuned = tune(decoder, lines, detokenise, iterations, job.progress)
    with replacing(job.folder / weights.FILE) as scratch:
        scratch.write_text(tuned.weights.to_json(), "utf-8")
    stages = {"rules_only": tuned.rules_only, "before": tuned.before, "after": tuned.after}
    job.record(
        weights.FILE,
        list(files),
        format=weights.FORMAT,
        lines=len(pairs),
        on_tuning_text={
            stage: {name: round(value, 1) for name, value in asdict(quality).items()}
            for stage, quality in stages.items()
        },
    )
    return tuned
