import bz2
import gzip
import lzma
import random
import shutil
import subprocess

import pytest

from smoothing.errors import ModelError
from smoothing.features.ngrams import load_kenlm
from smoothing.training.arpa import write_arpa, write_binary
from smoothing.training.corpus import Corpus
from smoothing.training.lm import train_words
from smoothing.training.pruning import prune


def babble(seed, sentences):
    """Text with a long tail of rare words, in which each word depends on the one before."""
    generator = random.Random(seed)
    lines = []
    for _ in range(sentences):
        numbers = [0]
        for _ in range(generator.randint(1, 12)):
            rank = int(generator.paretovariate(0.6)) % 900
            numbers.append(rank + numbers[-1] % 3 * (rank < 9))
        lines.append(" ".join("".join(chr(97 + int(d)) for d in str(n)) for n in numbers[1:]))
    return lines


def corpus(path, lines, weight=1.0):
    path.write_text("\n".join(lines) + "\n", "utf-8")
    return Corpus(path, weight)


def loaded(model, path, write=write_arpa):
    write(model, path)
    return load_kenlm(path)


def perplexity(model, lines):
    return 10 ** (-sum(map(model.score, lines)) / sum(len(line.split()) + 1 for line in lines))


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    return corpus(tmp_path_factory.mktemp("text") / "babble.txt", babble(1, 3000))


@pytest.mark.skipif(not shutil.which("lmplz"), reason="needs lmplz: see .ci/build-kenlm")
@pytest.mark.parametrize("order", [2, 3, 6])
def test_perplexity_is_that_of_lmplz(text, tmp_path, order):
    theirs = tmp_path / "theirs.arpa"
    options = ["-o", str(order), "-S", "40M", "--vocab_estimate", "1000", "--discount_fallback"]
    files = ["-T", tmp_path, "--text", text.path, "--arpa", theirs]
    subprocess.run(["lmplz", *options, *files], check=True, capture_output=True)
    ours = loaded(train_words([text], order), tmp_path / "ours.arpa")
    unseen = babble(2, 500)
    assert perplexity(ours, unseen) == pytest.approx(perplexity(load_kenlm(theirs), unseen), 0.001)


@pytest.mark.parametrize(("words", "ngrams"), [(None, None), (50, None), (None, 300), (80, 1)])
def test_every_context_sums_to_one_also_when_mixed_and_pruned(text, tmp_path, words, ngrams):
    other = corpus(tmp_path / "other.txt", [*babble(3, 200), "helt andre ord"], weight=2)
    model = prune(train_words([text, other], 4), words, ngrams)
    assert words is None or len(model.vocabulary) == words + 3
    assert ngrams is None or sum(map(len, model.levels[1:])) == ngrams
    scorer = loaded(model, tmp_path / "model.arpa")
    for context in ["", "b", "b c", "c d b", "helt andre", "uset b"]:
        scores = (list(scorer.full_scores(f"{context} {word}"))[-2][0] for word in model.vocabulary)
        assert sum(10**score for score in scores) == pytest.approx(1, abs=1e-4)


def test_pruning_nine_tenths_costs_little(text, tmp_path):
    full, unseen = train_words([text], 4), babble(2, 500)
    small = prune(full, ngrams=sum(map(len, full.levels)) // 10)
    before = perplexity(loaded(full, tmp_path / "full"), unseen)
    assert perplexity(loaded(small, tmp_path / "small"), unseen) < 1.05 * before


@pytest.mark.parametrize(("weight", "winner"), [(0.1, "man skal"), (10, "du skal")])
def test_a_weight_and_not_its_size_gives_a_corpus_its_share(tmp_path, weight, winner):
    large = corpus(tmp_path / "large.txt", ["man skal", "man kan", "man skal nu"] * 300)
    small = corpus(tmp_path / "small.txt", ["du skal", "du kan", "du skal nu"], weight)
    model = loaded(train_words([large, small], 3), tmp_path / "model")
    assert max(["man skal", "du skal"], key=model.score) == winner


@pytest.mark.skipif(not shutil.which("build_binary"), reason="needs KenLM's build_binary")
def test_the_binary_scores_like_the_arpa(text, tmp_path):
    model, unseen = train_words([text], 4), babble(2, 300)
    binary = perplexity(loaded(model, tmp_path / "binary", write_binary), unseen)
    assert binary == pytest.approx(perplexity(loaded(model, tmp_path / "arpa"), unseen), 0.01)


def test_a_single_word_trains_at_the_highest_order(tmp_path):
    model = loaded(train_words([corpus(tmp_path / "one.txt", ["ja"])], 6), tmp_path / "model")
    assert model.score("ja") > model.score("nej")


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, lzma.compress])
def test_compression_line_ends_and_a_byte_order_mark_change_nothing(tmp_path, pack):
    (tmp_path / "text").write_bytes(pack("\ufeffen ø\r\n\r\nto øer\rtre".encode()))
    assert list(Corpus(tmp_path / "text").sentences()) == ["en ø", "to øer", "tre"]


def test_a_table_gives_its_danish_column(tmp_path):
    assert list(corpus(tmp_path / "pairs.tsv", ["illu\thus"]).sentences()) == ["hus"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.txt", b" \n", r"a\.txt: holds no text"),
        ("a.txt", b"ja\nbl\xe5\n", r"a\.txt:2: not UTF-8"),
        ("a.txt", "ja\n".encode("utf-16-le"), r"a\.txt:1: not UTF-8"),
        ("a.gz", gzip.compress(b"ja\n" * 99)[:-9], r"a\.gz: damaged"),
        ("a.tsv", b"a\tb\nc\n", r"a\.tsv:2: no tab"),
    ],
)
def test_bad_text_is_named_with_its_line(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(ModelError, match=message):
        train_words([Corpus(tmp_path / name)], 3)
