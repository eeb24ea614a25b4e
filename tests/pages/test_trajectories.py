"""The page Trajectories: its switches, and what a chosen phase means."""

import pytest

from tests.pages.app import assert_sound, charts, opened, words
from vbw_core.experiments.trajectories import solved


def test_the_run_alone_has_one_line_and_no_word_of_the_curves():
    app = opened("Trajectories?curve=r2&only=on&solution=off&one_step=on")
    assert_sound(app)
    (name,) = [trace["name"] for trace in charts(app)[0]["data"] if trace["name"]]
    assert name.startswith("r<sub>2</sub>, random run") and "strays" not in words(app)


@pytest.mark.parametrize("behind", [-1, 0, 2])
def test_a_phase_keeps_its_distance_from_the_last_kept(behind):
    before, after = (solved(d, 1e-5, 0.5, None).kept for d in (4, 3))
    app = opened(f"Trajectories?phase={before - behind}&simulate=off")
    app.select_slider(key="d").set_value(3).run()
    assert before != after and f": Phase {after - behind}" in charts(app)[0]["title"]


def test_the_first_phase_stays_the_first():
    app = opened("Trajectories?phase=1&simulate=off")
    app.select_slider(key="d").set_value(3).run()
    assert charts(app)[0]["title"].endswith(": Phase 1")
