"""A program written against a release keeps working: things may be added, but not taken away."""

import json
import zlib

import numpy as np
import pytest

import vbw_core as vbw
from tests.released import interface
from vbw_core.cli import main

PINNED = json.loads(interface.PINNED.read_text("utf-8"))


def test_public_names_keep_their_arguments_and_defaults():
    now = interface.arguments()
    for name, released in PINNED["arguments"].items():
        count = len(released["positional"])
        assert now[name]["positional"][:count] == released["positional"], name
        later = {*now[name]["positional"][count:], *now[name]["keyword"]}
        assert set(released["keyword"]) <= later, name
        assert all("=" in added for added in later - set(released["keyword"])), name


@pytest.mark.parametrize("part", ["attributes", "flags", "json_keys"])
def test_nothing_is_taken_away(part):
    now = getattr(interface, part)()
    for name, released in PINNED[part].items():
        assert set(released) <= set(now[name]), name


@pytest.mark.parametrize(
    "flags",
    [
        "bisect -d 3 -n 20 --method greedy --format auto",
        *(f"figure growth --layout {name} --output f.html" for name in ("rings", "force", "sides")),
        "figure growth --process pairing --output f.html",
        "figure trajectories --finish greedy --view run --scale log --simulate --output f.csv",
        "figure trajectories --finish completion --view phases --simulate off --output f.csv",
        "figure trajectories --view phase --phase 50 --scale linear --width one --output f.csv",
    ],
)
def test_flags_keep_their_choices(flags, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(flags.split()) == 0


@pytest.mark.parametrize(
    "format",
    [
        "edgelist",
        "matrix",
        "mtx",
        "metis",
        "dimacs",
        "graphml",
        "gml",
        "pajek",
        "graph6",
        "rnd",
        "gset",
    ],
)
def test_formats_keep_their_names(format):
    with pytest.raises(ValueError, match="empty"):  # and not that the format is unknown
        vbw.read_graph(b"", format=format)


def checksum(array):
    return zlib.crc32(np.asarray(array, "<i4").tobytes())


@pytest.mark.parametrize(
    ("d", "n", "seed", "expected"),
    [
        (3, 40, 0, (733424264, 24, 1458356870, 10)),
        (4, 200000, 1, (2320293151, 44463, 4217733547, 46452)),
        (10, 5000, 1099511627776, (1352991294, 893, 3384774901, 1954)),
        (15, 20, 3, (1348142506, 12, 2084976802, 10)),
    ],
)
def test_a_seed_gives_the_same_graph_and_the_same_greedy_run(d, n, seed, expected):
    graph = vbw.random_regular(d, n, seed)
    run = vbw.greedy(graph, seed=seed, record=True)
    assert (checksum(graph.indices), run.x0, checksum(run.steps.coloured), run.width) == expected


def test_a_seed_gives_the_same_pairing_process():
    assert checksum(vbw.pairing_process(4, 1000, seed=5).edges()) == 2525844120
