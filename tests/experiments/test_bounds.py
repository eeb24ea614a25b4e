import json

import pytest

from vbw_core import anneal, figure, random_regular
from vbw_core.drawing.plotly_renderer import plotly_spec
from vbw_core.experiments import bounds
from vbw_core.experiments.annealed import shipped
from vbw_core.experiments.small_graphs import anneal_sizes, means
from vbw_core.figures.bounds.settings import BoundsSettings
from vbw_core.figures.bounds.tables import bounds_table
from vbw_core.figures.overview.headline import headline_numbers


@pytest.mark.parametrize("d", [3, 4, 7, 11, 30])
@pytest.mark.slow
@pytest.mark.parametrize("fraction", [0.05, 0.3, 0.5, 0.7, 0.95])
def test_the_lines_are_in_order(d, fraction):
    row = bounds.bounds(d, fraction)
    assert row.lower <= row.sharper <= row.estimate <= row.greedy_limit < row.dem + 1e-3
    assert row.estimate <= row.upper <= row.greedy_limit
    assert row.greedy_limit < row.random == pytest.approx(1 - fraction**d)


@pytest.mark.parametrize("fraction", [0.01, 0.99])
def test_the_older_lines_are_in_order_further_out(fraction):
    for d in (3, 4, 11, 30):
        greedy = bounds.greedy_limit(d, fraction)
        assert bounds.lower(d, fraction) < greedy < bounds.dem_alpha(d, fraction) + 1e-3


@pytest.mark.slow
def test_the_shipped_values_are_what_we_compute():
    rows = json.loads(bounds.SHIPPED.read_text("utf-8"))
    assert [row["d"] for row in rows] == list(range(3, 11))
    for row in rows:
        ours = bounds.bounds(row["d"], 0.5)
        assert (row["sharper"], row["estimate"]) == pytest.approx((ours.sharper, ours.estimate))
        assert (row["upper"], row["upper_source"]) == (pytest.approx(ours.upper), ours.upper_source)


def test_the_shipped_annealing_lies_above_the_estimate():
    assert [row.d for row in shipped()] == list(range(3, 11))
    for row in shipped():
        assert bounds.estimated(row.d, 0.5) < row.alpha < bounds.greedy_limit(row.d, 0.5)


@pytest.mark.slow
@pytest.mark.parametrize(("d", "fraction"), [(3, 0.25), (4, 0.8), (6, 0.1), (12, 0.5)])
def test_long_annealing_stays_above_the_estimate_and_comes_near(d, fraction):
    alpha = anneal(random_regular(d, 10_000), sweeps=15_000, fraction=fraction).alpha
    assert 0 < alpha - bounds.estimated(d, fraction) < 0.02


@pytest.mark.slow
def test_small_graphs_come_down_towards_the_estimate():
    rows = list(anneal_sizes(4, (64, 512), 12, 0.5, 0, 3000, lambda share: None))
    small, large = means(rows)
    assert small.graphs == 12 and small.alpha - 3 * small.error > large.alpha + 3 * large.error
    assert large.alpha > bounds.estimated(4, 0.5)


def test_lower_bounds_are_cut_off_wherever_they_show():
    assert bounds_table(BoundsSettings(degrees=(3, 4))).cells()[1][1:3] == ["0.28966", "0.32604"]
    assert "**0.2896**" in headline_numbers(4, 0.5) and "**0.1892**" in headline_numbers(3, 0.5)
    hovered = [
        t["customdata"] for t in plotly_spec(figure("bounds", degrees=3).content)["data"][2:4]
    ]
    assert hovered == [["0.14420"], ["0.18925"]]


def test_upper_bounds_are_rounded_up_wherever_they_show():
    assert bounds_table(BoundsSettings(degrees=(3, 4))).cells()[0][-1] == "0.260"
    assert "**0.2797**" in headline_numbers(3, 0.5) and "**0.3095**" in headline_numbers(3, 0.5)
    assert "the best rule reaches | **0.418**" in headline_numbers(4, 0.5)
    (trace,) = plotly_spec(figure("bounds", degrees=3, lines="upper").content)["data"]
    assert trace["customdata"] == ["0.260"]


def test_a_missing_value_has_its_reason():
    row = bounds.bounds(40, 0.5)
    assert (row.sharper, row.estimate) == (None, None) and "30" in row.missing["estimate"]
    assert (row.upper, row.upper_source) == (row.random, "a random colouring")
