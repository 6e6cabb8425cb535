import gzip
import json
import os
import sys
from functools import partial

import pytest

from kaldan import cli, manifest, paths
from kaldan.engine import Engine
from rbmt.lattice import Edge, Lattice
from smoothing.decoder import Decoder

TEXT = "Vi har en aftale.\nDu har et forslag.\nJeg læser en aftale om fisk.\n"
TREE = "1\tdrik\tdrikke\tVERB\t_\t_\t0\troot\t_\t_\n2\tte\tte\tNOUN\t_\t_\t1\tobj\t_\t_\n\n"
PAIRS = "Illu angivoq.\tHuset er stort.\nQimmeq sinippoq.\tHunden sover.\n"


@pytest.fixture
def train(tmp_path, monkeypatch):
    """Runs `kaldan train … --out out` among some inputs, and gives its error message, if any."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "text.gz").write_bytes(gzip.compress(TEXT.encode()))
    for name, text in {"trees.conllu": TREE * 9, "pairs.tsv": PAIRS, "empty.txt": ""}.items():
        (tmp_path / name).write_text(text, "utf-8")

    def run(line):
        monkeypatch.setattr(sys, "argv", ["kaldan", "train", *line.split(), "--out", "out"])
        with pytest.raises(SystemExit) as ended:
            cli.main()
        return ended.value.code or ""

    return run


def test_trained_models_load_and_say_what_made_them(train, tmp_path, capfd):
    assert not train("lm text.gz=3 pairs.tsv --order 3 --licence text.gz=CC0")
    assert not train("depgrams trees.conllu=2")
    assert capfd.readouterr() == ("", "")
    records = manifest.read(tmp_path / "out")
    assert {path.name for path in (tmp_path / "out").iterdir()} == {*records, manifest.NAME}
    assert records["words.lm"]["command"].startswith("kaldan train lm text.gz=3")
    assert records["words.lm"]["inputs"] == {"text.gz": "CC0", "pairs.tsv": "licence not stated"}
    assert records["depgrams.sqlite"]["words"] == 18
    lattice = Lattice((Edge(0, 1, ("et", "aftale")), Edge(0, 1, ("en", "aftale"))), 1)
    decoder = Decoder.load(partial(paths.model, override=tmp_path / "out"))
    assert decoder.decode(lattice)[0].words == ("en", "aftale")


def test_a_parser_trained_once_can_be_used_again(train, tmp_path):
    pytest.importorskip("ufal.udpipe")
    assert not train("depgrams text.gz --treebank trees.conllu")
    first = (tmp_path / "out/depgrams.sqlite").read_bytes()
    assert not train("depgrams text.gz --parser out/danish.udpipe")
    assert (tmp_path / "out/depgrams.sqlite").read_bytes() == first


def test_weights_are_tuned_on_the_translators_lattices(train, tmp_path, capfd):
    pytest.importorskip("sklearn")
    assert not train("weights pairs.tsv --first 1 --iterations 1 --off depgrams")
    assert capfd.readouterr() == ("", "")
    assert json.loads((tmp_path / "out/weights.json").read_text())["weights"]["ngrams"] > 0
    assert manifest.read(tmp_path / "out")["weights.json"]["lines"] == 1


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("lm absent.txt", "absent.txt: no such file"),
        ("lm text.gz=much", "'much' is not a weight"),
        ("lm text.gz=0", "text.gz: its weight must be above 0"),
        ("lm text.gz=nan", "text.gz: its weight must be above 0"),
        ("lm text.gz empty.txt", "empty.txt: holds no text"),
        ("lm text.gz --licence CC0", "write it as FILE=TEXT"),
        ("depgrams text.gz", "text.gz: is not .conllu, so it needs --treebank or --parser"),
        ("depgrams text.gz --treebank pairs.tsv", "pairs.tsv:1: CoNLL-U has 10 columns"),
        ("depgrams text.gz --tagged trees.conllu", "--tagged needs --treebank"),
        ("weights text.gz", "text.gz:1: needs Greenlandic, a tab and Danish"),
        ("weights empty.txt", "empty.txt: holds no sentence pairs"),
    ],
)
def test_bad_input_is_named_and_leaves_the_old_model(train, tmp_path, line, message):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/words.lm").write_text("old")
    assert message in train(line)
    assert [path.read_text() for path in (tmp_path / "out").iterdir()] == ["old"]


def test_a_binary_without_its_builder_is_refused_before_any_work(train, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "build_binary" in train("lm text.gz --binary")
    assert not (tmp_path / "out").exists()


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_terminal_sees_progress(train, monkeypatch):
    screen, keyboard = os.openpty()
    with os.fdopen(keyboard, "w") as terminal, monkeypatch.context() as patch:
        patch.setenv("TERM", "xterm")
        patch.setattr(sys, "stderr", terminal)
        assert not train("depgrams trees.conllu")
        assert b"starting" in os.read(screen, 4096)
    os.close(screen)


@pytest.mark.parametrize("flags", ["--fresh", "--epochs 40"])
def test_a_parser_learns_a_users_trees(train, tmp_path, flags):
    rows = [("Qimmeq", "N.Abs.Sg", 2, "call"), ("sinippoq", "V.Ind.3Sg", 0, "root")]
    lines = (f"{n}\t{w}\t_\t_\t{e}\t_\t{h}\t{r}\t_\t_\n" for n, (w, e, h, r) in enumerate(rows, 1))
    (tmp_path / "own.conllu").write_text(("".join(lines) + "\n") * 5)
    assert not train(f"parser own.conllu {flags}")
    assert manifest.read(tmp_path / "out")["parser.npz"]["sentences"] == 5
    pipeline = Engine(tmp_path / "out", smoothing=False).pipeline
    parse = pipeline.until("parse", pipeline.tokeniser.tokens("Qimmeq sinippoq"))
    assert parse.labels[0].relation == "call"


def test_a_parser_needs_trees(train):
    assert "empty.txt: holds no trees" in train("parser empty.txt")
    assert "pairs.tsv:1: CoNLL-U has 10 columns" in train("parser pairs.tsv")
