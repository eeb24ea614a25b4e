"""Shading, legends, titles and captions speak only of what is drawn."""

import re

import numpy as np
import pytest

from tests.figures.test_bounds_views import subsets
from tests.figures.test_figures import trajectories
from vbw_core import sweep
from vbw_core.cli import main
from vbw_core.figures.experiments import runs as experiments
from vbw_core.figures.trajectories.curves import trajectories_view
from vbw_core.figures.trajectories.epsilon import EpsilonSettings, epsilon_view
from vbw_core.figures.trajectories.settings import TrajectorySettings


@pytest.mark.parametrize(
    "figure",
    [
        "bounds --lines paper --fraction 0.3",
        "bounds --lines greedy --degrees 40,50",
        "distance --lines edge --degrees 5,6",
        "profile --lines annealed",
    ],
)
def test_nothing_to_draw_is_one_sentence(figure, tmp_path, capsys):
    assert main(["figure", *figure.split(), "--output", str(tmp_path / "f.csv")]) != 0
    assert "; switch on the lower bound." in capsys.readouterr().err


@pytest.mark.parametrize("view", ["run", "phase", "phases"])
@pytest.mark.parametrize("lines", [("untouched",), ("reached", "untouched")])
def test_without_red_curves_nothing_is_read_off_them(view, lines):
    chart = trajectories(view=view, lines=lines, phase=50, simulate=False)
    for panel in chart.panels:
        assert all(one.name.startswith("z") for one in panel.marks) and "α" not in panel.title
        assert {guide.legend for guide in panel.guides} <= {"a phase ends"}
    assert "α" not in caption(view=view, lines=lines, phase=50)


def caption(**changed):
    return trajectories_view(TrajectorySettings(**changed)).finding


def test_a_finish_without_the_chosen_curves_gets_no_panel():
    panels = trajectories(view="phases", lines=("reached",), simulate=False).panels
    assert all(panel.title.startswith("Phase") for panel in panels)


@pytest.mark.parametrize("lines", subsets(("red", "reached", "untouched")))
def test_the_run_strays_from_the_curves_that_are_drawn(lines):
    series = [one for panel in trajectories(lines=lines).panels for one in panel.marks if one.name]
    curves = {one.name: one for one in series}
    distances = [
        abs(np.interp(run.x, curve.x, curve.y) - np.nan_to_num(run.y)).max()
        for run in series
        if (curve := curves[run.name.partition(",")[0]]) is not run
    ]
    told = re.search(r"strays \*\*(.*?)\*\*", caption(lines=lines))[1]
    assert float(told) == float(f"{max(distances):.2g}")


def test_the_caption_tells_of_a_phase_that_is_shown():
    assert caption(view="phases", phases=(6, 7)).startswith("When phase 7 ends")


def test_the_agreement_is_of_the_drawn_offsets(monkeypatch):
    monkeypatch.setattr(experiments, "MOST_OFFSETS", 1)
    both, first, second = (
        sweep([4], [1000], offsets=k, graphs=1, runs=1) for k in ([1, 2], [1], [2])
    )
    assert experiments.agreement(both) == experiments.agreement(first)
    assert experiments.agreement(both) != experiments.agreement(second)


def test_an_epsilon_off_the_axis_has_no_legend_entry():
    assert not epsilon_view(EpsilonSettings(fraction=0.015, epsilon=0.01)).chart.panels[0].guides
