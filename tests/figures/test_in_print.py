"""Every chart of the catalog at every size: no label overlaps, leaves the page or is too small."""

from dataclasses import replace

import networkx as nx
import pytest

from tests.drawing.printed import faults
from vbw_core import figure, sweep
from vbw_core.drawing.matplotlib_renderer import as_matplotlib
from vbw_core.figures.bounds.rows import SETS
from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.options import WIDTH

pytestmark = pytest.mark.slow

DATA = {
    "experiments": lambda: {"data": sweep([3, 4, 5], [1000, 2000], graphs=2, runs=1)},
    "depth": lambda: {"data": nx.grid_2d_graph(6, 6), "seconds": 0.05},
}
VIEWS = [
    *((name, {}) for name in FIGURES if name not in ("growth", "bounds")),
    *(("bounds", {"set": name}) for name in SETS),
    *(("trajectories", view) for view in ({"view": "run"}, {"view": "phases"}, {"phase": 50})),
    ("bounds", {"lines": "lower,sharper,estimate,upper,greedy,edge,dem,random,paper"}),
    ("backlog", {"classes": True}),
    ("figure-1", {"d": 10}),
    ("trajectories", {"lines": "red,reached,untouched", "beside": ["d=3", "d=6", "d=10"]}),
]
CAPTION = "Each step joins a free end of r_{2} to a partner. " * 5  # 55 words


@pytest.mark.parametrize(("name", "view"), VIEWS, ids=str)
def test_every_chart_is_legible_at_every_size(name, view):
    drawn = figure(name, **view, **DATA.get(name, dict)())
    found = {width: faults(drawn.to_matplotlib(width)) for width in WIDTH.options}
    assert found == {width: [] for width in WIDTH.options}


@pytest.mark.parametrize("name", ["trajectories", "ball-share", "backlog", "counting", "bounds"])
def test_a_slide_has_room_for_a_caption(name):
    chart = replace(figure(name).content, caption=CAPTION, caption_lines=4)
    assert faults(as_matplotlib(chart, "slide")) == []
