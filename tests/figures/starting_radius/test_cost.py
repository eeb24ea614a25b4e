from bisect import bisect_right

import numpy as np
import pytest

from vbw_core import figure, predict
from vbw_core.drawing.plotly_renderer import plotly_spec
from vbw_core.figures.starting_radius.advice import cost_table
from vbw_core.figures.starting_radius.cost import cost_range, where_safe


@pytest.mark.parametrize(
    ("n", "alphas"),
    [(100_000, [0.47914, 0.46115, 0.45880]), (200_000, [0.51341, 0.46568, 0.45880])],
)
def test_the_table_gives_each_radius_its_prediction_and_cost(n, alphas):
    *rows, no_ball = cost_table(4, n, 0.5).rows
    assert [row[3] for row in rows[:3]] == pytest.approx(alphas, abs=1e-5)
    assert no_ball[3] == pytest.approx(0.45880, abs=1e-5)
    for offset, (name, radius, share, alpha, cost, vertices, _) in enumerate(rows, 1):
        expected = predict(4, n, offset=offset)
        assert name.startswith(str(offset))
        assert (radius, share) == (expected.start_radius, expected.ball_sizes[radius])
        assert (alpha, cost) == (expected.alpha, expected.alpha - predict(4).alpha)
        assert abs(vertices - cost * n / 2) <= 0.5


@pytest.mark.parametrize(("d", "fraction"), [(3, 0.5), (4, 0.5), (10, 0.5), (5, 0.2), (4, 0.9)])
@pytest.mark.parametrize("offset", [1, 2, 3])
def test_the_range_is_that_of_another_whole_period_with_its_jump(d, fraction, offset):
    limit = predict(d, fraction=fraction).alpha
    period = range(10**12, 10**12 * d)

    def critical_radius(n):
        return len(predict(d, n, fraction=fraction).ball_sizes)

    jump = period[bisect_right(period, critical_radius(period[0]), key=critical_radius)]
    sizes = [jump - 1, jump, *np.geomspace(period[0], period[-1], 60).astype(int).tolist()]
    costs = [predict(d, n, offset=offset, fraction=fraction).alpha - limit for n in sizes]
    assert cost_range(d, fraction, offset) == pytest.approx((min(costs), max(costs)), abs=1e-6)


def test_one_offsets_worst_ball_is_the_best_of_the_offset_before():
    assert cost_range(6, 0.5, 2)[1] == pytest.approx(cost_range(6, 0.5, 1)[0], abs=1e-7)


def test_the_chart_and_the_finding_say_where_the_papers_choice_is_safe():
    band = figure("ball-cost", degrees=(3, 4)).content.panels[0].marks[2]
    assert band.columns[2:].T.tolist() == [[1e-6, 1e-6], [1e-6, cost_range(4, 0.5, 2)[1]]]
    assert "only at d = 3**" in where_safe((3, 4, 5), 0.5)
    assert "0.0092 to α, at d = 4" in where_safe((3, 4, 5), 0.5)
    assert "at no d" in where_safe((4, 5), 0.5) and "at every d" in where_safe((3,), 0.5)


def test_tooltips_name_their_numbers():
    traces = plotly_spec(figure("ball-share").content)["data"]
    assert "starting ball: %{x" in traces[0]["hovertemplate"]
    assert "α at the end: %{y" in traces[0]["hovertemplate"]
    assert "%{hovertext}" in traces[-1]["hovertemplate"]
    assert traces[-1]["hovertext"] == ["r₀ = r<sub>c</sub> − 2 = 9"]
