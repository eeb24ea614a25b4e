import os
import signal

import pytest
from distributed import Client, LocalCluster

from tests.driver import free_port
from vbw_core import read_sweep, sweep
from vbw_core.cli import main
from vbw_core.sweeps import cluster as cluster_module
from vbw_core.sweeps.cluster import dask_executor


@pytest.mark.slow
def test_a_cluster_gives_the_same_runs_though_a_worker_is_killed(tmp_path):
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster, Client(cluster) as client:
        victims = list(client.run(os.getpid).values())[:1]

        def kill_one(share, new):
            if new and victims:
                assert share < 0.5
                os.kill(victims.pop(), getattr(signal, "SIGKILL", signal.SIGTERM))

        with dask_executor(cluster.scheduler_address) as (executor, workers):
            there = sweep(
                [4], [30_000], graphs=60, executor=executor, workers=workers, progress=kill_one
            )
        assert not victims
        assert there == sweep([4], [30_000], graphs=60)

        flags = f"sweep --degrees 3 --sizes 100 --scheduler {cluster.scheduler_address} --output"
        assert main([*flags.split(), str(tmp_path / "runs.csv")]) == 0
        assert read_sweep(tmp_path / "runs.csv") == sweep([3], [100])


def test_no_scheduler_gets_one_sentence(monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_SECONDS", 0.3)
    with (
        pytest.raises(ValueError, match="No Dask scheduler"),
        dask_executor(f"tcp://127.0.0.1:{free_port()}"),
    ):
        pass
