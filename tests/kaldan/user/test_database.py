import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from kaldan import KaldanError, database, memory, terms

WRITER = """
import sys
from kaldan import memory
print(flush=True)
sys.stdin.readline()
for letter in "abcdefghijklmnopqrst":
    memory.save(f"{sys.argv[1]} {letter}", "gemt")
"""
# So much that SQLite has to write to the file before the transaction ends.
STALLED_WRITER = """
import sys
from kaldan import database
with database.writing() as connection:
    connection.execute("pragma cache_size = 10")
    connection.execute("delete from memory")
    rows = [(f"{n} " * 99,) * 3 for n in range(2000)]
    connection.executemany("insert into memory (source, target, pattern) values (?, ?, ?)", rows)
    print(flush=True)
    sys.stdin.readline()
"""


def start(script, *arguments):
    """A process that has reached its first `print`."""
    command = [sys.executable, "-c", script, *arguments]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert process.stdout.readline()
    return process


def execute(script):
    database.path().parent.mkdir(exist_ok=True)
    with closing(sqlite3.connect(database.path())) as connection:
        connection.executescript(script)


@pytest.fixture
def version_1():
    execute(Path(__file__).with_name("version-1.sql").read_text("utf-8"))


def test_version_1_keeps_opening(version_1, translator, add):
    assert [term.danish for term in terms.listed()] == ["snescooter", "besigtige"]
    assert "snescooter" in translator.translate("Uanga mulukkaat takuakka.")
    assert "besigtige" in translator.translate("Illu takuara.")
    assert memory.exact("Qimmit 7 takuakka.") == "Jeg så 7 hunde."
    assert memory.near("Qimmit 3 takuagut.")
    assert add("mulukkaaq", "slæde").replaced.danish == "snescooter"


def test_a_later_step_is_applied_and_keeps_the_data(version_1, monkeypatch):
    steps = (*database.MIGRATIONS, "alter table memory add column author text")
    monkeypatch.setattr(database, "MIGRATIONS", steps)
    assert [tuple(row) for row in database.rows("select author, id from memory")] == [(None, 1)]
    assert database.rows("pragma user_version")[0][0] == len(steps)


def test_a_step_that_fails_leaves_the_old_version(version_1, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(KaldanError):
        patch.setattr(database, "MIGRATIONS", (*database.MIGRATIONS, "drop table memory; oops"))
        memory.count()
    assert memory.count() == 1


def test_a_newer_version_is_refused_and_left_alone(version_1, translator):
    execute("pragma user_version = 99")
    before = database.path().read_bytes()
    for use in (terms.listed, lambda: memory.save("a", "b"), lambda: translator.translate("Illu")):
        with pytest.raises(KaldanError, match="version 99 needs a newer kaldan"):
            use()
    assert database.path().read_bytes() == before


def test_other_files_are_refused(home):
    execute("create table recipes (name)")
    with pytest.raises(KaldanError, match="not a kaldan database"):
        memory.save("a", "b")
    database.path().write_bytes(b"not a database at all" * 99)
    with pytest.raises(KaldanError, match=r"user\.sqlite: damaged"):
        terms.listed()


def test_translating_creates_nothing(translator, home):
    translator.translate("Qimmeq sinippoq.")
    assert not home.exists()


def test_a_kill_in_the_middle_of_a_write_loses_nothing():
    memory.save("Qimmeq sinippoq.", "Hunden sover.")
    before = database.path().read_bytes()
    with start(STALLED_WRITER) as process:
        process.kill()
    assert database.path().read_bytes() != before
    assert [unit.target for unit in memory.listed()] == ["Hunden sover."]
    assert database.rows("pragma integrity_check")[0][0] == "ok"
    memory.save("Illu.", "Hus.")
    assert memory.count() == 2


def test_two_processes_create_and_write_it_at_once():
    with start(WRITER, "ataaseq") as first, start(WRITER, "marluk") as second:
        first.stdin.close()
        second.stdin.close()
    assert (first.returncode, second.returncode, memory.count()) == (0, 0, 40)


def test_threads_write_terms_while_others_translate(add, translator):
    def work(vowels):
        add(f"mulukk{vowels}q", f"ting{vowels}")
        return f"ting{vowels}" in translator.translate(f"Uanga mulukk{vowels}q takuara.")

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(work, ["aa", "ia", "ua", "oo"]))
    assert len(terms.listed()) == 4
