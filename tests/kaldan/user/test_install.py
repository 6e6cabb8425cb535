import gzip
import hashlib
import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from kaldan import KaldanError
from kaldan.dictionaries import install, katersat
from kaldan.dictionaries.download import Pin
from kaldan.dictionaries.glosses import Glosses


def dictionary(*lexemes):
    """Made-up records in Katersat's format."""
    keys = ("kalaallisut", "word_class", "danish", "fst_analyses")
    records = [dict(zip(keys, lexeme, strict=True)) for lexeme in lexemes]
    return gzip.compress(json.dumps({"lexemes": records}).encode(), mtime=0)


DATA = dictionary(
    ("siffiviaq", "t", ["kikkert (til jagt)", "slags ting som man ser i"], None),
    ("tuffijuppoq", "v", ["at snorkle"], ["tuffijup+Gram/IV+V+Ind+3Sg"]),
    ("qimmeq", "t", ["køter"], ["qimmeq+N+Abs+Sg"]),
    ("nuffijaq", "t", [], ["nuffijaq+N+Abs+Sg"]),
    ("SUAQ Der/nn", "t", ["stor"], None),
)
SENTENCE = "Uanga siffiviamik pisivunga."


@pytest.fixture
def serve(monkeypatch):
    """Serves bytes on loopback, and gives the pin of `DATA` with their address."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    answer = {}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(answer["status"])
            self.send_header("Content-Length", str(max(len(DATA), len(answer["body"]))))
            self.end_headers()
            self.wfile.write(answer["body"])

        def log_message(self, *_):
            pass

    def serve(body, status=200):
        answer.update(body=body, status=status)
        url = f"http://127.0.0.1:{server.server_port}/lexicon.json.gz"
        return Pin(url, len(DATA), hashlib.sha256(DATA).hexdigest())

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield serve
        server.shutdown()


def test_a_download_fills_gaps_and_changes_nothing_else(serve, translator):
    known, steps = translator.translate("Qimmeq sinippoq."), []
    install.install(serve(DATA), lambda *step: steps.append(step))
    assert ("downloading", 1.0) in steps
    assert "kikkert" in translator.translate(SENTENCE)
    assert "snorkle" in translator.translate("Tuffijussinnaavugut.")
    assert translator.translate("Qimmeq sinippoq.") == known
    assert not translator.engine.pipeline.analyser.known("nuffijamik")
    assert install.uninstall()
    assert "kikkert" not in translator.translate(SENTENCE)


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        (DATA[:-1] + b"x", 200, "has the wrong checksum"),
        (DATA[:50], 200, "stopped after 50 of"),
        (DATA * 999, 200, "has the wrong checksum"),
        (b"", 404, "cannot download .* 404"),
    ],
    ids=["altered", "cut short", "too long", "not found"],
)
def test_a_failed_download_leaves_the_previous_state(serve, home, body, status, message):
    install.install(serve(DATA))
    before = {path: path.read_bytes() for path in home.iterdir()}
    with pytest.raises(KaldanError, match=message):
        install.install(serve(body, status))
    assert {path: path.read_bytes() for path in home.iterdir()} == before


def test_an_interrupted_install_leaves_the_previous_state(serve, home, tmp_path, monkeypatch):
    install.install(serve(DATA))
    before = {path: path.read_bytes() for path in home.iterdir()}
    (tmp_path / "other.gz").write_bytes(dictionary(("siffiviaq", "t", ["lygte"], None)))

    def interrupt(_):
        raise KeyboardInterrupt

    # The last thing that happens before the new file takes the place of the old.
    monkeypatch.setattr("os.fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        install.install(tmp_path / "other.gz")
    assert {path: path.read_bytes() for path in home.iterdir()} == before


@pytest.mark.parametrize("data", [b"", DATA[:40], b"[1]", b'{"lexemes": [{}]}', dictionary()])
def test_a_wrong_file_is_refused(tmp_path, home, data):
    (tmp_path / "wrong").write_bytes(data)
    with pytest.raises(KaldanError, match="wrong: "):
        install.install(tmp_path / "wrong")
    assert list(home.iterdir()) == []


def test_the_command_shows_the_licence(run, serve, tmp_path, monkeypatch):
    monkeypatch.setattr(katersat, "PIN", serve(DATA))
    output = run("lexicon", "install", "katersat")
    assert "CC BY-SA 4.0" in output and "Installed 3 entries" in output
    assert "installed  katersat:3" in run("lexicon", "lookup", "qimmeq").replace("   ", " ")
    (tmp_path / "copy").write_bytes(dictionary(("siffiviaq", "t", ["lygte"], None)))
    assert "checksum differs" in run("lexicon", "install", "katersat", "--from", tmp_path / "copy")
    assert run("lexicon", "uninstall", "katersat") == "Removed katersat\n"
    assert "unknown dictionary" in run("lexicon", "install", "other")


def test_the_pin_is_that_of_the_published_file(shared_data):
    data = (shared_data / "dictionaries" / "katersat-lexicon.json.gz").read_bytes()
    assert katersat.PIN.matches(data) and len(data) == katersat.PIN.size


@pytest.mark.parametrize(
    ("gloss", "word_class", "expected"),
    [
        ("en hund (dyr); køter", "N", ["hund [en]", "køter"]),
        ("forslag til lov", "N", ["*forslag til lov"]),
        ("huse", "N", ["hus [pl]"]),
        ("gul", "N", ["gul [adj]"]),
        ("fisk der lever ved bunden", "N", []),
        ("a : b if D(x) # c", "N", []),
        ("være glad", "IV", ["glad [adj]"]),
        ("venter på ham", "TV", ["vente [Obj=på]"]),
        ("tælle OBJ-dem forkert", "TV", ["tælle forkert"]),
    ],
)
def test_glosses_become_dictionary_forms(engine, gloss, word_class, expected):
    assert Glosses(engine.pipeline.danish).translations([gloss], word_class) == expected
