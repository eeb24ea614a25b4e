import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from vbw_core.experiments.trajectories import Algorithm3, GreedyGrowth, solved
from vbw_core.figures.trajectories.one_step import events
from vbw_core.figures.trajectories.stages import Class, classes_in, solved_stage


@pytest.mark.parametrize("finish", [Algorithm3(), Algorithm3(1), GreedyGrowth(1), GreedyGrowth(8)])
@pytest.mark.parametrize(("d", "fraction"), [(3, 0.5), (4, 0.5), (5, 0.6), (4, 0.97), (9, 0.3)])
def test_the_chances_add_up_to_the_slope_of_every_curve(d, fraction, finish):
    equations = solved(d, 1e-5, fraction, finish)
    for number in (1, len(equations.phases), len(equations.phases) + 1):
        stage = solved_stage(equations, number)
        for one in classes_in([stage]):
            found = events(equations, number, one)
            assert all(event.chance.min() >= 0 for event in found)
            slope = sum((event.change * event.chance for event in found), np.zeros(len(stage.t)))
            grown = one.shares(stage)[0] + cumulative_trapezoid(slope, stage.t, initial=0)
            assert grown == pytest.approx(one.shares(stage), abs=0.012 * stage.t[-1]), one


def test_a_red_class_has_the_four_terms_of_its_equation():
    found = events(solved(4, 1e-5, 0.5, Algorithm3()), 9, Class("r", 2))
    terms = [(event.change, event.formula) for event in found]
    assert terms == [(1, "3r₃/P"), (1, "3r₃/W"), (-1, "2r₂/P"), (-1, "2r₂/W")]
