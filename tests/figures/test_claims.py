"""Shading, legends, titles and captions speak only of what is drawn."""

import re
from itertools import combinations

import numpy as np
import pytest
from matplotlib.text import Text

from tests.figures.test_figures import trajectories
from vbw_core import figure, sweep
from vbw_core.cli import main
from vbw_core.drawing.chart import Band
from vbw_core.drawing.plotly_renderer import plotly_spec
from vbw_core.experiments import bounds as solvers
from vbw_core.experiments.annealed import shipped
from vbw_core.experiments.trajectories import simulated, solved
from vbw_core.figures.bounds import charts as bounds
from vbw_core.figures.bounds.captions import about_chart
from vbw_core.figures.bounds.convergence import convergence_chart
from vbw_core.figures.bounds.sets import LINES, SETS
from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.experiments import runs as experiments
from vbw_core.figures.trajectories import words as trajectory_words
from vbw_core.figures.trajectories.epsilon import epsilon_chart


def subsets(keys):
    return [some for k in range(len(keys)) for some in combinations(keys, k + 1)]


# Every choice among the lines that shade, and every pair of lines
CHOICES = [*subsets((*bounds.BELOW, *bounds.ABOVE)), *combinations(LINES.options, 2)]


def parts(chart):
    panel = chart.panels[0]
    return [one for one in panel.marks if isinstance(one, Band)], panel.curves


def legend(chart):
    return [trace["name"] for trace in plotly_spec(chart)["data"] if trace["showlegend"]]


def values_at(lines, at):
    return [y for one in lines for x, y in one.columns[:2].T if x == at and np.isfinite(y)]


def assert_bands_follow_lines(chart):
    bands, lines = parts(chart)
    for band in bands:
        for x, _, low, high in band.columns.T:
            assert high in values_at(lines, x)
            assert band.name.startswith("ruled out") or low in values_at(lines, x)


def assert_quotes_lines(words, chart, at):
    drawn = values_at(parts(chart)[1], at)
    for number in re.findall(r"\b\d\.\d{3}\b", words):
        assert any(abs(float(number) - y) < 1e-3 for y in drawn), words


@pytest.mark.parametrize("name", ["bounds", "distance"])
def test_every_band_edge_is_a_drawn_line(name):
    for lines in CHOICES:
        chart = FIGURES[name].draw(degrees=(3, 4, 5, 40), fraction=0.5, lines=lines)
        assert_bands_follow_lines(chart)


def test_every_number_in_the_caption_is_on_a_drawn_line():
    for lines in CHOICES:
        words = about_chart("bounds", 3, (3, 4), 0.5, lines)
        assert_quotes_lines(words, bounds.bounds_chart((3, 4), 0.5, lines), 3)
        assert "estimate" in lines or "estimate" not in words


@pytest.mark.parametrize(
    ("name", "d", "told"),
    [
        ("best", 3, "at most **0.280** (theorem of Lichev and Mitsche)"),
        ("best", 7, "at most **0.677** (our derivation)"),  # not the lower, reported 0.6564
        ("paper", 4, "**0.289** (theorem of Kolesnik and Wormald) and at most **0.582** (reported"),
        ("algorithms", 3, "at most **0.310** (our derivation). In experiments"),
    ],
)
def test_the_caption_says_how_surely_and_rounds_outwards(name, d, told):
    assert told in about_chart("bounds", d, (3, 4, 7), 0.5, SETS[name])


@pytest.mark.parametrize("name", ["best", "paper"])
def test_the_value_for_d_3_is_credited_once_to_its_authors(name):
    _, lines = parts(bounds.bounds_chart((3, 4), 0.5, SETS[name]))
    there = [one.name for one in lines if one.name and abs(one.y[0] - 0.27964) < 1e-4]
    assert there == ["upper bound: theorem (Lichev and Mitsche)"]


@pytest.mark.parametrize("name", SETS)
def test_each_line_of_a_set_is_named_on_the_chart(name):
    chart = bounds.bounds_chart(tuple(range(3, 11)), 0.5, SETS[name])
    notes = plotly_spec(chart)["layout"]["annotations"]
    written = {re.sub("<.*?>", "", note["text"].replace("<br>", ": ")) for note in notes}
    assert written == {one.name for one in parts(chart)[1] if one.name}
    assert all(re.search("lower bound|upper bound|not a bound", text) for text in written)
    assert not written & set(legend(chart))


@pytest.mark.parametrize("width", ["one", "two"])
@pytest.mark.parametrize("name", SETS)
def test_printed_names_keep_apart_and_on_the_page(name, width):
    drawn = figure("bounds", set=name, degrees=(3, 4, 10)).to_matplotlib(width)
    drawn.draw_without_rendering()
    boxes = [Text.get_window_extent(text) for text in drawn.axes[0].texts]  # without leaders
    assert len(boxes) >= 4 and all(box.x1 <= drawn.bbox.x1 for box in boxes)
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_the_profile_shades_and_quotes_its_own_lines():
    for lines in subsets(("lower", "upper", "greedy", "random")):
        chart = bounds.profile_chart(4, (*lines, "annealed", "edge"))
        assert_bands_follow_lines(chart)
        words = about_chart("profile", 4, (4,), 0.5, (*lines, "annealed"))
        assert_quotes_lines(words, chart, 0.5)


@pytest.mark.parametrize(
    ("degrees", "fraction", "lines", "entries"),
    [
        ((3, 4), 0.5, ("lower",), ["ruled out: theorem"]),
        ((3, 4), 0.3, ("lower",), ["ruled out: our derivation"]),
        ((3, 4), 0.5, ("lower", "sharper"), ["ruled out: our derivation"]),
        ((3, 4, 40), 0.5, ("sharper",), ["ruled out: our derivation"]),
        ((40, 50), 0.5, ("lower", "sharper"), ["ruled out: theorem"]),
        ((3, 4, 40), 0.5, bounds.BELOW, ["ruled out: our derivation to d = 4, then theorem"]),
        ((3, 4), 0.5, ("greedy",), []),
        ((4,), 0.5, ("lower", "greedy"), []),
    ],
)
def test_the_legend_says_whose_bound_rules_out(degrees, fraction, lines, entries):
    names = legend(bounds.bounds_chart(degrees, fraction, lines))
    assert [name for name in names if name.startswith(("ruled out", "where"))] == entries


def test_the_shading_steps_down_where_the_sharper_bound_stops():
    (band,), _ = parts(bounds.bounds_chart((3, 4, 100), 0.5, ("lower", "sharper")))
    assert list(band.x) == [3, 4, 4, 100]
    assert band.y[1:3] == pytest.approx([0.32604, 0.28967], abs=1e-5)


def test_a_live_run_is_set_beside_the_greedy_only_if_that_is_drawn():
    rows = [row for row in shipped() if row.d == 4]
    for lines in (("lower",), ("greedy",)):
        words = about_chart("bounds", 4, (4,), 0.5, lines, rows)
        assert "just now" in words and ("greedy" in words) == ("greedy" in lines)


def test_lines_that_are_off_are_not_solved(monkeypatch):
    for solver in ("_sharper", "_estimate"):
        monkeypatch.setattr(solvers, solver, lambda *_: pytest.fail("solved"))
    bounds.bounds_chart((3, 4), 0.31, ("lower", "greedy"))
    about_chart("bounds", 4, (3, 4), 0.31, ("lower", "greedy"))


def test_waiting_switches_no_line_on():
    assert legend(bounds.bounds_chart((3, 4), 0.3, ("sharper",), waiting=True)) == []
    assert len(bounds.profile_chart(4, ("sharper", "random"), waiting=True).panels[0].marks) == 1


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
    values = {each.name: each.default for each in FIGURES["trajectories"].parameters} | changed
    settings = 4, 1e-5, 0.5, None
    run = simulated(*settings, values["n"], values["seed"])
    return trajectory_words.about_trajectories(solved(*settings), run, values)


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


def test_no_small_graphs_are_promised_without_any():
    assert convergence_chart().title == "The estimate for d = 4, c = 0.5"


def test_an_epsilon_off_the_axis_has_no_legend_entry():
    assert not epsilon_chart(4, 0.015, 0.01).panels[0].guides
