import os
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest
from distributed import Client, LocalCluster

from tests.driver import ROOT, free_port
from vbw_core import InputError, read_sweep, sweep
from vbw_core.cli import main
from vbw_core.sweeps import cluster as cluster_module
from vbw_core.sweeps.cluster import dask_cluster


@pytest.mark.slow
def test_a_cluster_gives_the_same_runs_though_a_worker_is_killed(tmp_path):
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster, Client(cluster) as client:
        victims = list(client.run(os.getpid).values())[:1]

        def kill_one(share, new):
            if new and victims:
                assert share < 0.5
                os.kill(victims.pop(), getattr(signal, "SIGKILL", signal.SIGTERM))

        with dask_cluster(cluster.scheduler_address, print) as ours:
            executor, workers = ours.executor, ours.tasks
            there = sweep(
                [3], [20_000], graphs=60, executor=executor, workers=workers, progress=kill_one
            )
        assert not victims
        assert there == sweep([3], [20_000], graphs=60)

        flags = f"sweep --degrees 3 --sizes 100 --scheduler {cluster.scheduler_address} --output"
        assert main([*flags.split(), str(tmp_path / "runs.csv")]) == 0
        assert read_sweep(tmp_path / "runs.csv") == sweep([3], [100])

        def second_run_fails(graph, seed):
            return range(50 if seed < 2 * 10**9 else 49)

        methods = {"methods": ["greedy", "look-ahead", second_run_fails], "rules": ["most"]}
        on_dask = {"executor": client.get_executor(pure=False), "workers": 1}
        there = sweep([3], [100], runs=1, **methods, **on_dask)
        assert there == sweep([3], [100], runs=1, **methods)
        with pytest.raises(InputError, match="49 different") as caught:
            sweep([3], [100], runs=2, **methods, **on_dask)
        assert len(caught.value.finished.runs) == 5


@contextmanager
def dask(folder, *words, vbw):
    """A scheduler or a worker, whose `vbw_core` is ours or has the source `vbw`."""
    folder.mkdir()
    if vbw:
        (folder / "vbw_core.py").write_text(vbw)
    module, *flags = words
    command = [sys.executable, "-m", f"distributed.cli.dask_{module}", *flags]
    command += ["--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0", "--no-dashboard"]
    process = subprocess.Popen(command, cwd=folder if vbw else ROOT, stderr=subprocess.DEVNULL)
    try:
        yield process
    finally:
        process.kill()
        process.wait()


MISSING = "raise ImportError"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("scheduler", "worker", "killed", "sentence"),
    [
        (MISSING, "", None, "The scheduler has no vbw"),
        ("", MISSING, None, "has no vbw"),
        ("", "__version__ = '0.0.1'", None, "has vbw 0.0.1"),
        ("", "", "worker", "has no worker; start"),
        ("", "", "scheduler", "The cluster"),
    ],
)
def test_a_broken_cluster_gets_one_sentence_and_a_file_that_resumes(
    tmp_path, monkeypatch, capsys, scheduler, worker, killed, sentence
):
    port, path, watch = free_port(), tmp_path / "runs.csv", cluster_module.Cluster.watch
    address = f"tcp://127.0.0.1:{port}"
    monkeypatch.setattr(cluster_module, "CONNECT_SECONDS", 60)
    with (
        dask(tmp_path / "s", "scheduler", "--port", str(port), vbw=scheduler) as head,
        dask(
            tmp_path / "w", "worker", address, "--no-nanny", "--nthreads", "1", vbw=worker
        ) as hand,
    ):

        def kill_and_watch(cluster):
            if killed and path.exists() and path.stat().st_size > 1000:
                monkeypatch.setattr(cluster_module, "WORKER_SECONDS", 2)
                (hand if killed == "worker" else head).kill()
            watch(cluster)

        monkeypatch.setattr(cluster_module.Cluster, "watch", kill_and_watch)
        flags = [
            "sweep",
            "--degrees",
            "3",
            "--sizes",
            "1000",
            "--graphs",
            "99",
            "--output",
            str(path),
        ]
        assert main([*flags, "--scheduler", address]) == 2
    said = capsys.readouterr().err
    assert sentence in said.splitlines()[-1] and "Traceback" not in said
    assert main(flags) == 0
    assert read_sweep(path) == sweep([3], [1000], graphs=99)


def test_no_scheduler_gets_one_sentence(monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_SECONDS", 0.3)
    with (
        pytest.raises(InputError, match="No Dask scheduler"),
        dask_cluster(f"tcp://127.0.0.1:{free_port()}", print),
    ):
        pass


CLAIM_ANOTHER_PYTHON = """
from distributed import versions
facts = versions.get_system_info() | {"python": "3.99.1.final.0"}
versions.get_system_info = lambda: facts
"""


@pytest.mark.slow
@pytest.mark.parametrize("odd_one", ["scheduler", "worker"])
def test_a_cluster_on_another_python_is_reported_as_such(tmp_path, monkeypatch, capsys, odd_one):
    port = free_port()
    address = f"tcp://127.0.0.1:{port}"
    flags = {"scheduler": ["--port", str(port)], "worker": [address, "--no-nanny"]}
    flags[odd_one] += ["--preload", CLAIM_ANOTHER_PYTHON]
    monkeypatch.setattr(cluster_module, "CONNECT_SECONDS", 60)
    with (
        dask(tmp_path / "s", "scheduler", *flags["scheduler"], vbw=""),
        dask(tmp_path / "w", "worker", *flags["worker"], vbw=""),
    ):
        command = f"sweep --degrees 3 --sizes 100 --scheduler {address} --output".split()
        assert main([*command, str(tmp_path / "runs.csv")]) == 2
    said = capsys.readouterr().err.splitlines()[-1]
    assert f"The {odd_one}" in said and "has Python 3.99, and this command 3." in said
