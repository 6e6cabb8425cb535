import io
import json
import os
import signal
import subprocess
import sys
from contextlib import closing

import pytest
import typer
from typer.testing import CliRunner

from kaldan import KaldanError
from kaldan.cli import progress, translate

LIVE, LIVE_DA = "Nuummi najugaqarpunga.", "Jeg bor i Nuuk."
BIG, BIG_DA = "Illu angivoq.", "Huset er stort."
COMMAND = [sys.executable, "-c", "from kaldan.cli import main; main()", "translate"]
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)


def run(*arguments, stdin=None):
    app = typer.Typer()
    app.command()(translate.command)
    result = CliRunner().invoke(app, list(map(str, arguments)), stdin, catch_exceptions=False)
    assert (result.exit_code, result.stderr) == (0, "")
    return result.stdout_bytes.decode()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_standard_input_is_decoded(encoding):
    assert run(stdin=f"• {LIVE}\r\n\r\n{BIG}".encode(encoding)) == f"• {LIVE_DA}\n\n{BIG_DA}\n"


def test_lines_gives_one_line_for_each():
    text = f"Nuummi\nnajugaqarpunga.\n\n{BIG}\r{BIG}\x85\n<html>\x00\n"
    lines = run("--lines", stdin=text.encode()).split("\n")
    assert lines[2:] == ["", f"{BIG_DA}\r{BIG_DA}\x85", "<html>\x00", ""]
    assert run("--lines", stdin=b"") == ""


def test_nbest_gives_different_translations_with_the_best_first():
    first, second = run("--nbest", 3, f"{BIG} {LIVE}\n\n{BIG}").split("\n\n")
    assert first.splitlines()[0] == f"{BIG_DA} {LIVE_DA}"
    assert len(set(first.splitlines())) == 3
    assert run("--nbest", 3, "--lines", BIG) == "\t".join(second.splitlines()) + "\n"


def test_json_links_words_to_their_source():
    record = json.loads(run("--json", "--nbest", 2, f"\n1. {LIVE} Det er godt."))
    assert (record["format"], record["line"]) == (1, 2)
    assert record["text"] == f"1. {LIVE_DA} Det er godt."
    own, danish = record["sentences"]
    assert (own["span"], own["language"], danish["language"]) == ([3, 25], "kl", "da")
    best, other = own["translations"]
    assert best["score"] >= other["score"]
    assert best["features"]
    [word] = (word for word in best["words"] if word["text"] == "Nuuk")
    assert (word["span"], word["source_span"], word["status"]) == ([10, 14], [0, 6], "known")


def test_the_rules_alone_translate():
    assert run("--no-smoothing", BIG) == f"{BIG_DA}\n"


def test_a_document_goes_to_a_file(tmp_path):
    (tmp_path / "a.html").write_text(f"<p>{BIG}")
    assert run("-i", tmp_path / "a.html", "-o", tmp_path / "b.html") == ""
    assert (tmp_path / "b.html").read_text() == f"<p>{BIG_DA}"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("x -i a.txt", "either TEXT or --input"),
        ("-i a.txt -o ./a.txt", "is the input"),
        ("-i a.txt -o none/b.txt", "no such folder"),
        ("-i a.html --json", "for plain text"),
        ("-i .", "name one for the output"),
        ("-i . -o inside", "must not hold one another"),
        ("x --models none", "no such folder of models"),
        ("x --jobs 2 --scheduler unused", "not both"),
    ],
)
def test_a_wrong_request_is_refused_with_the_cause(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    for name in ("a.txt", "a.html"):
        (tmp_path / name).write_text(BIG)
    with pytest.raises(KaldanError, match=cause):
        run(*arguments.split())


def test_a_folder_is_translated_past_a_damaged_document(tmp_path):
    source, target = tmp_path / "kl", tmp_path / "da"
    (source / "inner").mkdir(parents=True)
    for name in ("a.docx", "b.txt", "inner/c.html", "d.png", ".e.txt"):
        (source / name).write_text(BIG)
    done = subprocess.run([*COMMAND, "-i", source, "-o", target, "-j", "2"], text=True, **PIPES)
    written = {f.relative_to(target).as_posix(): f.read_text() for f in target.rglob("*.*")}
    assert written == {"b.txt": BIG_DA, "inner/c.html": BIG_DA}
    skipped, damaged, summary = done.stderr.splitlines()
    assert "d.png: skipped" in skipped
    assert "a.docx: damaged" in damaged
    assert (done.returncode, summary) == (1, "kaldan: 1 of 3 documents were not translated")


def test_jobs_locale_and_hash_seed_do_not_change_the_output():
    text = "".join(f"{number}) Søren {LIVE} {BIG}\n" for number in range(30))
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONHASHSEED": "7"}
    done = subprocess.run([*COMMAND, "--json", "-j", "3", text], env=os.environ | plain, **PIPES)
    assert (done.stdout.decode(), done.stderr) == (run("--json", text), b"")


@pytest.mark.parametrize("ending", ["interrupt", "closed pipe"])
def test_a_line_comes_out_before_the_next_is_read_and_the_end_is_quiet(ending):
    with subprocess.Popen(COMMAND, bufsize=0, **PIPES) as process:
        process.stdin.write(f"{BIG}\n".encode())
        assert process.stdout.readline().decode() == f"{BIG_DA}\n"
        if ending == "interrupt":
            process.send_signal(signal.SIGINT)
        else:
            process.stdout.close()
            process.stdin.write(f"{BIG}\n".encode())
        assert process.stderr.read() == b""
        assert process.wait() != 0


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(monkeypatch, is_terminal):
    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    with closing(progress.Bar()) as bar:
        bar.total = 4
        bar.advance(1)
    assert ("25%" in screen.getvalue()) == is_terminal
