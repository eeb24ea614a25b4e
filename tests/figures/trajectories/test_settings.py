"""What the trajectories' settings choose, and what stays chosen when a control moves."""

from dataclasses import replace

import pytest

from vbw_core.figures.trajectories.curves import trajectories_view
from vbw_core.figures.trajectories.settings import TrajectorySettings


def moved(before, **values):
    return replace(before, **values).after_move(before)


# At d = 4, phase 9 is the last kept, 10 is undone and 11 is the finish. At d = 3, add 6.
@pytest.mark.parametrize(("phase", "stage"), [(1, 1), (7, 13), (9, 15), (10, 16), (11, 17)])
def test_a_phase_keeps_its_role_or_its_distance_from_the_last_kept(phase, stage):
    assert moved(TrajectorySettings(phase=phase), d=3).stage == stage


def test_a_move_can_leave_equations_that_are_refused():
    refused = TrajectorySettings(phase=2, curve="r1", epsilon=0.01, fraction=0.001)
    assert moved(refused, fraction=0.5) == replace(refused, fraction=0.5)


def test_a_curve_stays_as_long_as_the_stage_has_it():
    assert moved(TrajectorySettings(curve="z1"), d=5).curve == "z1"
    assert moved(TrajectorySettings(curve="z1"), phase=50).curve is None
    assert moved(TrajectorySettings(d=6, curve="r5"), d=3).curve is None


def test_picking_the_default_curve_brings_back_the_boundary():
    one_class = TrajectorySettings(phase=50, only=True, curve="r1")
    assert not one_class.shows_boundary_alone and moved(one_class, curve="r3").shows_boundary_alone


def test_the_run_alone_has_one_line_and_no_word_of_the_curves():
    settings = TrajectorySettings(curve="r2", only=True, solution=False, one_step=True)
    view = trajectories_view(settings)
    (line,) = view.chart.panels[0].curves
    assert line.name.startswith("r_{2}, random run") and "strays" not in view.finding
    assert view.parts["one_step"]["ofRun"]
    assert view.parts["one_step"]["equation"] == "dr₂/dt = 3r₃/P + 3r₃/W − 2r₂/P − 2r₂/W"
    assert not trajectories_view(replace(settings, view="run")).parts
