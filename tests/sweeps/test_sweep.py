import csv
import errno
import io
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

from vbw_core import InputError, greedy, random_regular, read_sweep, sweep
from vbw_core.sweeps import running as sweep_module
from vbw_core.sweeps.file_format import sweep_text

GRID = {"degrees": [3, 4], "sizes": [200, 1000], "offsets": [1, 2], "graphs": 2, "runs": 2}


@pytest.fixture(scope="module")
def whole():
    return sweep(**GRID, workers=1)


def test_any_row_can_be_rerun_alone(whole):
    assert len({run.place for run in whole.runs}) == 32
    for run in whole.runs:
        result = greedy(random_regular(run.d, run.n, run.seed), offset=run.offset, seed=run.seed)
        assert (result.width, result.alpha) == (run.width, run.alpha)
        assert run.inner_ball < run.middle_ball <= run.n / 2 < run.outer_ball


def test_runs_share_their_graph_and_graphs_differ(whole):
    graphs = {random_regular(run.d, run.n, run.seed).indices.tobytes() for run in whole.runs}
    assert len(graphs) == 8


def test_workers_and_the_rest_of_the_grid_change_nothing(whole):
    assert sweep(**GRID, workers=5) == whole
    assert set(sweep([4], [1000], graphs=1, runs=2).runs) < set(whole.runs)
    assert sweep(**GRID, seed=1).runs != whole.runs


@pytest.mark.slow
def test_a_file_cut_anywhere_is_finished(whole, tmp_path):
    path, text = tmp_path / "runs.csv", sweep_text(whole).encode()
    for length in [*range(0, 400, 3), len(text) // 2, len(text) - 2, len(text) - 1, len(text)]:
        path.write_bytes(text[:length])
        assert sweep(**GRID, output=path) == whole
        assert path.read_bytes() == text
    assert {file.name for file in tmp_path.iterdir()} <= {path.name, ".runs.csv.lock"}


@pytest.mark.parametrize("ending", ["SIGTERM"] if os.name == "nt" else ["SIGINT", "SIGKILL"])
@pytest.mark.slow
def test_an_interrupted_command_is_finished_by_the_same_command(tmp_path, ending):
    path = tmp_path / "runs.csv"
    flags = [
        "--degrees",
        "3",
        "--sizes",
        "3e4",
        "--graphs",
        "40",
        "--workers",
        "2",
        "--output",
        path,
    ]
    # Tests started in the background would pass on the shell's order to ignore Ctrl-C.
    listen = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    script = f"{listen}; from vbw_core.cli import main; exit(main())"
    command = [sys.executable, "-c", script, "sweep", *flags]
    process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
    while process.poll() is None and not (path.exists() and path.stat().st_size > 1000):
        time.sleep(0.005)
    process.send_signal(getattr(signal, ending))
    assert "Traceback" not in process.communicate()[1]
    assert not read_sweep(path).complete
    subprocess.run(command, check=True, capture_output=True)
    assert path.read_text() == sweep_text(sweep([3], [30_000], graphs=40))


@pytest.mark.parametrize("content", ["notes", "d,n\n3,4\n", "other seed", "added column"])
def test_a_file_from_elsewhere_is_left_alone(whole, tmp_path, content):
    made = {
        "other seed": sweep_text(sweep(**GRID, seed=1)),
        "added column": sweep_text(whole).replace("\n", ",mine\n"),
    }
    path, text = tmp_path / "runs.csv", made.get(content, content)
    path.write_text(text)
    with pytest.raises(InputError, match="; "):
        sweep(**GRID, output=path)
    assert path.read_text() == text


def test_two_sweeps_cannot_write_one_file(tmp_path):
    def second(share, new):
        sweep(**GRID, output=tmp_path / "runs.csv")

    with pytest.raises(InputError, match="Another sweep"):
        sweep(**GRID, output=tmp_path / "runs.csv", progress=second)


@pytest.mark.parametrize("code", [errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP])
def test_a_file_system_without_locks_still_takes_one_sweep(whole, tmp_path, monkeypatch, code):
    def no_flock(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", no_flock)
    path = tmp_path / "runs.csv"
    with pytest.raises(InputError, match="a sweep is writing"):
        sweep(**GRID, output=path, progress=lambda *_: sweep(**GRID, output=path))
    assert sweep(**GRID, output=path) == whole


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot delete a file that is open")
def test_every_sweep_locks_the_same_file(tmp_path):
    sweep(**GRID, output=tmp_path / "runs.csv")
    with (tmp_path / ".runs.csv.lock").open() as opened_by_a_rival:
        sweep(**GRID, output=tmp_path / "runs.csv")
        assert os.fstat(opened_by_a_rival.fileno()).st_nlink == 1


def test_stopping_keeps_the_runs_so_far(whole):
    stop = threading.Event()
    result = sweep(**GRID, workers=1, stop=stop, progress=lambda _, new: new and stop.set())
    assert set() < set(result.runs) < set(whole.runs)
    assert sweep(**GRID, resume=result) == whole
    with pytest.raises(InputError, match="same settings"):
        sweep(**GRID, seed=1, resume=result)


@pytest.mark.slow
def test_memory_bounds_the_graphs_in_work(monkeypatch):
    running, most, run_task = [], [], sweep_module.run_task

    def watched(*arguments):
        running.append(1)
        most.append(len(running))
        runs = run_task(*arguments)
        running.pop()
        return runs

    monkeypatch.setattr(sweep_module, "run_task", watched)
    sweep([4], [100_000], graphs=8, runs=1, workers=8, memory=0.01)
    assert max(most) == 1


@pytest.mark.parametrize(("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16")])
def test_a_spreadsheet_may_round_sort_and_translate(whole, separator, encoding):
    header, *rows = csv.reader(io.StringIO(sweep_text(whole)))
    for row in rows:
        row[1], row[5] = f"{int(row[1]):,}".replace(",", "."), f"{int(row[5]):.2E}"
        row[7] = f"{float(row[7]):.2f}".replace(".", ",")
    saved = io.StringIO()
    csv.writer(saved, delimiter=separator).writerows([["My runs"], header, *rows[::-1], [""] * 13])
    assert read_sweep(saved.getvalue().encode(encoding)) == whole


def test_a_newer_format_is_named(whole):
    with pytest.raises(InputError, match=r"Line 2: .*newer"):
        read_sweep(sweep_text(whole).replace("vbw-sweep-1", "vbw-sweep-3").encode())


@pytest.mark.parametrize(("stage", "kept"), [("random_regular", 4), ("run_at", 6)])
def test_a_stop_keeps_every_finished_run_and_waits_for_none(whole, monkeypatch, stage, kept):
    stop, release, left = threading.Event(), threading.Event(), threading.Event()
    work, calls = getattr(sweep_module, stage), []

    def stuck(*arguments, **options):
        if threading.current_thread() is not threading.main_thread():
            calls.append(1)
        if len(calls) == {"random_regular": 2, "run_at": 7}[stage]:
            stop.set()
            release.wait(10)
            left.set()
        return work(*arguments, **options)

    monkeypatch.setattr(sweep_module, stage, stuck)
    result = sweep(**GRID, workers=1, stop=stop)
    waited = left.is_set()
    monkeypatch.undo()
    release.set()
    assert not waited and len(result.runs) == kept
    assert sweep(**GRID, resume=result) == whole


def test_ctrl_c_writes_the_runs_that_have_ended(tmp_path, monkeypatch):
    def interrupted(futures, **_):
        next(iter(futures)).result()
        raise KeyboardInterrupt

    monkeypatch.setattr(sweep_module, "wait", interrupted)
    with pytest.raises(KeyboardInterrupt):
        sweep(**GRID, workers=1, output=tmp_path / "runs.csv")
    assert len(read_sweep(tmp_path / "runs.csv").runs) == 4
