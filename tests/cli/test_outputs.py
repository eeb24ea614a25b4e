"""An output is whole or untouched, and a vertex's name cannot break it."""

import csv
import io
import json
import os
import stat
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

from vbw_core.cli import main
from vbw_core.figures.growth.animation import greedy_recording
from vbw_core.figures.growth.films import Animation
from vbw_core.files import csv_text, write_file
from vbw_core.graphs.convert import as_graph

posix = pytest.mark.skipif(os.name != "posix", reason="needs devices, links and limits")
BISECT = "bisect -d 3 -n 100"
CONTROLS = "\r\n\t\x00\x0b\x0c\x1b\x1c\x7f\x85\u2028\uffff"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def vbw(line):
    return main(line.split())


@contextmanager
def room_for(size):
    """Writing past so many bytes of a file fails, as on a full disk."""
    import resource

    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@posix
@pytest.mark.parametrize(
    "command",
    [
        f"{BISECT} --output sides.csv",
        f"{BISECT} --save-graph edges.txt",
        "figure trajectories --output figure.csv",
        "table table-1 --input runs.csv --output table.csv",
        "table table-1 --input runs.csv --output table.tex",
        "sweep --degrees 3 --sizes 100 --output runs.csv",
    ],
)
def test_a_full_disk_leaves_the_old_file_and_names_it(tmp_path, capsys, command):
    assert vbw("sweep --degrees 3 --sizes 100 --output runs.csv") == 0
    assert vbw(command) == 0
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with room_for(20):
        status = vbw(command)
    said = capsys.readouterr().err.splitlines()[-1]
    assert status == 2 and command.split()[-1] in said and "make room" in said
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_interrupted_write_leaves_nothing(tmp_path):
    def pieces():
        yield b"1 2\n"
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_file(tmp_path / "edges.txt", pieces())
    assert not list(tmp_path.iterdir())


@posix
def test_a_link_keeps_its_target_and_a_file_its_permissions(tmp_path):
    link, target = tmp_path / "link", tmp_path / "target"
    target.touch(0o600)
    link.symlink_to(target)
    write_file(link, b"new")
    assert link.is_symlink() and target.read_bytes() == b"new"
    assert stat.S_IMODE(target.stat().st_mode) == 0o600


@posix
def test_a_named_pipe_gets_the_output_and_stays_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with ThreadPoolExecutor() as pool:
        heard = pool.submit(pipe.read_text)
        assert vbw(f"{BISECT} --save-graph pipe") == 0
    assert len(heard.result().splitlines()) == 150 and pipe.is_fifo()


@posix
def test_standard_output_gets_both_files_and_the_facts(capfd):
    assert vbw(f"{BISECT} --output /dev/stdout --save-graph /dev/stdout --json") == 0
    files, brace, facts = capfd.readouterr().out.partition("{")
    assert len(files.splitlines()) == 1 + 100 + 150 and json.loads(brace + facts)["edges"] == 150


@pytest.mark.parametrize("control", CONTROLS)
def test_a_control_character_starts_no_row_and_no_formula(control):
    text = csv_text([(f"a{control}=1+1", "green"), (f"{control}=1+1", "green")])
    assert text == f'"a{control}=1+1",green\n"\'{control}=1+1",green\n'


def test_numbers_stay_numbers_in_a_csv():
    assert csv_text([(-1.5, np.float32(-0.5), np.int64(-2), None)]) == "-1.5,-0.5,-2,\n"


def test_control_characters_in_names_come_back_from_the_csv(tmp_path):
    names = [f"a{control}=1" for control in CONTROLS if control != "\n"]  # read as a space
    links = [{"source": names[k - 1], "target": name} for k, name in enumerate(names)]
    graph = {"nodes": [{"id": name} for name in names], "links": links}
    (tmp_path / "g.json").write_text(json.dumps(graph))
    assert vbw("bisect g.json --output sides.csv") == 0
    rows = csv.DictReader(io.StringIO((tmp_path / "sides.csv").read_bytes().decode(), newline=""))
    assert [row["vertex"] for row in rows] == names


def test_an_svg_spells_out_the_control_characters_in_names():
    graph = as_graph(nx.cycle_graph([f"a{control}b" for control in CONTROLS]))
    recording = greedy_recording(graph, 0.5, 0, "your graph")
    svg = Animation(recording, x0=CONTROLS.index("\x0b"), step=0).file("svg", "slide", "")
    ElementTree.fromstring(svg)  # raises on a control character
    assert rb"a\x0bb" in svg
