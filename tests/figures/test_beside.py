"""Two settings in one chart."""

import csv
import io
from dataclasses import replace

import pytest

from vbw_core import InputError, figure, sweep
from vbw_core.cli.arguments import figure_parser
from vbw_core.drawing.chart import Axis, Band, Chart, Guide, Line, Panel, Points, Text
from vbw_core.drawing.merging import joint_title, merged
from vbw_core.figures.bounds.convergence import ConvergenceSettings
from vbw_core.figures.bounds.settings import BoundsSettings
from vbw_core.figures.catalog import command_of, view_of
from vbw_core.figures.kept import beside_after_move, kept_settings, names_of, with_kept
from vbw_core.figures.starting_radius.radii_settings import RadiiSettings
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.trajectories.stages import FINISH_PHASE
from vbw_core.figures.view import View


def chart(height, colour="#2f7ed8", note=""):
    marks = [
        Band("shading", [0, 1], [0, height], colour, low=[0, 0]),
        Line("level", [0, 1], [0.1, 0.1], "#000000"),
        Line("curve", [0, 1], [0, height], colour),
        Text([1], [height], colour, ["end"]),
    ]
    panel = Panel(marks, Axis("x"), Axis("y"), guides=[Guide(height / 10, "guide")])
    return Chart(f"Curves for h = {height}", [panel], note=note)


def series(drawn):
    return {row["series"] for row in csv.DictReader(io.StringIO(drawn.to_csv()))}


def test_kept_curves_are_pale_and_apart_and_what_is_equal_is_drawn_once():
    drawn = merged({f"h = {h}": chart(h) for h in (1, 2, 3, 4)}, "h = 2")
    (panel,) = drawn.panels
    curves = {one.name: one for one in panel.curves if one.name.startswith("curve")}
    assert len({one.dash for one in curves.values()}) == 4
    assert [name for name, one in curves.items() if one.opacity == 1] == ["curve, h = 2"]
    assert series(drawn) == {"level", "shading, h = 2", *curves}
    assert len(panel.texts) == 1 and [one.legend for one in panel.guides] == ["guide, h = 2"]
    keys = {one.legend: one.dash for one in panel.curves if not one.name}
    assert keys == {name.removeprefix("curve, "): one.dash for name, one in curves.items()}
    assert drawn.title == "Curves for h = 1, 2, 3 and 4"


@pytest.mark.parametrize("other", [chart(100), chart(1, colour="#ff0000")])
def test_far_ranges_and_other_colours_stand_side_by_side(other):
    drawn = merged({"a": chart(1, note="Left out."), "b": other}, "b")
    assert [panel.title for panel in drawn.panels] == ["a", "b"] and drawn.columns == 2
    assert {"curve, a", "curve, b"} <= series(drawn)
    assert drawn.note == "For a: Left out."


def test_intervals_step_aside_but_keep_their_x_in_the_csv():
    def intervals(y):
        points = Points("mean", [1, 2], [y, y], "#000000", error_bars=([0, 0], [3, 3]))
        return Chart("", [Panel([points], Axis(), Axis())])

    drawn = merged({"a": intervals(1), "b": intervals(2)}, "b")
    assert len({one.columns[0, 0] for one in drawn.panels[0].curves if one.name}) == 2
    assert {row["x"] for row in csv.DictReader(io.StringIO(drawn.to_csv()))} == {"1.0", "2.0"}


def test_a_title_claims_nothing_that_only_some_have():
    assert joint_title(["T for d = 4, offset 2", "T for d = 4"]) == "T for d = 4"
    assert joint_title(["d = 4 (r = 9)", "d = 4 (r = 11)"]) == "d = 4 (r = 9 and 11)"


@pytest.mark.parametrize(
    "given",
    [
        "d=6,c=0.3",
        "fraction=0.3 d=6",
        {"d": 6, "fraction": 0.3},
        [{"c": "0.3", "d": 6}, "d=6, c=.3"],
    ],
)
def test_every_spelling_gives_the_same_command(given):
    command = command_of(TrajectorySettings(beside=given))
    assert str(command) == "vbw figure trajectories --beside d=6,c=0.3"


def test_the_flag_repeats_and_its_values_may_be_lists():
    words = ["bounds", "--beside", "degrees=3,5,c=0.3", "--beside", "d=6", "--output", "f.pdf"]
    kept = kept_settings(BoundsSettings(beside=figure_parser().parse_args(words).beside))
    assert [(one.degrees, one.fraction) for one in kept] == [((3, 5), 0.3), ((6,), 0.5)]


@pytest.mark.parametrize(
    "bad", ["6", "d=", "d=2", "q=1", "scale=log", "d=5,d=6", 6, {}, {"d": 4.5}, "d=3/d=5/d=6/d=7"]
)
def test_a_bad_one_gets_a_sentence_with_an_example(bad):
    with pytest.raises(InputError, match=r"^beside cannot .*; .* d=\d\.$"):
        figure("trajectories", beside=bad)


def test_a_kept_setting_outlasts_a_move_but_follows_the_presentation():
    after = {"d": "5", "epsilon": "0.001", "scale": "log"}
    text = beside_after_move(TrajectorySettings, "d=4/d=5", {}, after)
    assert text == "d=4,epsilon=1e-05/epsilon=1e-05"
    settings = TrajectorySettings.from_link(after | {"beside": text})
    assert names_of(settings) == ["d = 5, ε = 10⁻³", "d = 4, ε = 10⁻⁵", "d = 5, ε = 10⁻⁵"]
    assert {one.scale for one in kept_settings(settings)} == {"log"}


def test_a_kept_degree_stands_in_for_a_list():
    assert names_of(RadiiSettings(degrees="3,4", beside="d=6")) == ["d = 3, 4", "d = 6"]


@pytest.mark.slow
def test_kept_settings_share_a_sweep_and_report_only_what_neither_draws():
    def drawn(*degrees):
        runs = sweep(degrees=degrees, sizes=[1000], graphs=2, runs=1, seed=7)
        return view_of(RadiiSettings(n=1000, beside="d=6"), runs).chart

    both = drawn(4, 6)
    assert both.note == "" and "seed 7" in both.caption and "seed 0" not in both.caption
    assert drawn(3, 4, 6).note == "Left out: 2 of 4 runs, with d = 3."


def test_a_value_that_was_left_out_is_named_all_the_same():
    assert names_of(ConvergenceSettings(beside="d=3")) == ["d = 4", "d = 3"]


def test_what_was_just_kept_changes_nothing():
    view = View(chart(1))
    assert with_kept(TrajectorySettings(beside="d=4"), lambda _: view) is view


@pytest.mark.slow
def test_trajectories_compare_phases_of_the_same_role():
    settings = TrajectorySettings(beside="epsilon=1e-3", simulate=False)
    drawn = view_of(settings).chart
    assert drawn.title == "Trajectories for d = 4, ε = 10⁻⁵ and 10⁻³, c = 0.5: Phase 9 and 5"
    assert drawn.columns == 1
    assert view_of(replace(settings, phase=10)).chart.title.endswith("Phase 10 and 6, undone")
    assert view_of(replace(settings, phase=FINISH_PHASE)).chart.title.endswith("Algorithm 3")
    titles = [panel.title[:10] for panel in view_of(replace(settings, beside="d=6")).chart.panels]
    assert titles == ["d = 4. Red", "d = 6. Red", "d = 4. Gre", "d = 6. Gre"]


def test_without_a_random_run_its_size_and_seed_name_nothing():
    settings = TrajectorySettings(beside="epsilon=1e-3,n=100,seed=5", simulate=False)
    assert names_of(settings) == ["ε = 10⁻⁵", "ε = 10⁻³"]
    assert "n = 100, seed = 5" in names_of(replace(settings, simulate=True))[1]


def test_two_degrees_share_a_scale_and_the_caption_says_what_they_show():
    chart = view_of(TrajectorySettings(beside="d=6", simulate=False)).chart
    left, right = chart.panels[:2]
    assert left.spans[1] == right.spans[1]
    assert len({curve.weight for curve in left.curves}) == 1
    assert "last that is kept" in chart.caption and "same colour" in chart.caption
    other = view_of(TrajectorySettings(beside="epsilon=1e-3", phase=3)).chart.caption
    assert "free ends" in other and "kept" not in other and "colour" not in other
