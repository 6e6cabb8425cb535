"""Against a real scheduler, with two worker processes on loopback."""

import os
import signal
import socket
import sqlite3
from contextlib import closing

import pytest
import typer
from typer.testing import CliRunner

from kaldan import KaldanError
from kaldan.cli import train, translate
from kaldan.parallel import cluster, tasks
from kaldan.parallel.mapping import here

distributed = pytest.importorskip("distributed", reason="needs the extra `cluster`")

TREE = "1\t{0}\t{0}\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tsover\tsove\tVERB\t_\t_\t0\troot\t_\t_\n\n"


@pytest.fixture(scope="module")
def scheduler():
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as local:
        yield local


def run(app, *arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output


def test_an_archive_is_translated_as_it_is_locally(scheduler, tmp_path):
    source = tmp_path / "kl"
    source.mkdir()
    for number in range(6):
        (source / f"{number}.txt").write_text(f"{number}) Illu angivoq.\n")
        (source / f"{number}.html").write_text(f"<h1>{number}</h1><b>Nuummi</b> najugaqarpunga.")
    app = typer.Typer()
    app.command()(translate.command)
    run(app, "-i", source, "-o", tmp_path / "here")
    run(app, "-i", source, "-o", tmp_path / "there", "--scheduler", scheduler.scheduler_address)
    local, remote = (
        {file.name: file.read_text() for file in (tmp_path / name).iterdir()}
        for name in ("here", "there")
    )
    assert remote == local
    assert remote["3.txt"] == "3) Huset er stort.\n"


def test_dependency_grams_are_counted_as_they_are_locally(scheduler, tmp_path):
    corpora = [tmp_path / f"{noun}.conllu" for noun in ("hund", "kat", "mand")]
    for corpus in corpora:
        corpus.write_text(TREE.format(corpus.stem) * 3)
    ways = {"here": [], "jobs": ["-j", 2], "there": ["--scheduler", scheduler.scheduler_address]}
    dumps = []
    for name, options in ways.items():
        run(train.app, "depgrams", *corpora, "-o", tmp_path / name, *options)
        with closing(sqlite3.connect(tmp_path / name / "depgrams.sqlite")) as database:
            dumps.append("\n".join(database.iterdump()))
    assert dumps[0] == dumps[1] == dumps[2]
    assert "hund" in dumps[0]


def test_results_are_the_same_when_a_worker_dies_midway(scheduler):
    sources = [f"Illu angivoq. {year}-imi Nuummi najugaqarpunga." for year in range(1990, 2030)]
    settings = tasks.Settings()
    with cluster.cluster(scheduler.scheduler_address) as mapper:
        results = tasks.translating(settings, mapper)(sources)
        first = next(results)
        victim = scheduler.workers[0].pid
        os.kill(victim, signal.SIGKILL)
        assert [first, *results] == list(tasks.translating(settings, here)(sources))


def test_a_worker_with_other_data_is_refused(scheduler):
    data = tuple((kind, "other" if kind == "models" else d) for kind, d in tasks.digests(None))
    refused = pytest.raises(KaldanError, match="a worker has other models")
    with refused, cluster.cluster(scheduler.scheduler_address) as mapper:
        list(tasks.translating(tasks.Settings(data=data), mapper)(["Illu angivoq."]))


def test_an_address_without_a_scheduler_is_reported(monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with (
            pytest.raises(KaldanError, match="no Dask scheduler answers"),
            cluster.cluster(address),
        ):
            pass
