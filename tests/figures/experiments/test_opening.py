"""The runs that the page Experiments opens with."""

from vbw_core import sweep
from vbw_core.drawing.chart import Points
from vbw_core.experiments.presets import OPENING, PRESETS
from vbw_core.figures.experiments.runs import experiments_chart


def test_run_can_carry_on_from_the_opening():
    more = PRESETS["first"]
    assert all(at in more and more.seed_at(at) == OPENING.seed_at(at) for at in OPENING.places())


def test_one_panel_draws_every_run():
    data = sweep([3, 4], [100, 10_000], graphs=2, runs=1)
    (panel,) = experiments_chart(data).panels
    drawn = [alpha for mark in panel.marks if isinstance(mark, Points) for alpha in mark.y]
    assert drawn == [run.alpha for run in data.runs]
