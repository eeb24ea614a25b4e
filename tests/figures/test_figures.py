import csv
import io

import numpy as np
import pytest
from PIL import Image, ImageColor

import vbw_core
from vbw_core import predict, sweep
from vbw_core.cli import main
from vbw_core.drawing.export import export
from vbw_core.drawing.notation import as_html
from vbw_core.drawing.plotly_renderer import plotly_spec
from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.overview.bisection import small_bisection
from vbw_core.figures.starting_radius.advice import by_radius, which_radius
from vbw_core.figures.starting_radius.ball_share import share_curve
from vbw_core.figures.trajectories.as_printed import PrintedSettings, printed_view
from vbw_core.figures.trajectories.curves import trajectories_view
from vbw_core.figures.trajectories.epsilon import EpsilonSettings, epsilon_view
from vbw_core.figures.trajectories.settings import TrajectorySettings


def mark_of(chart, start):
    return next(one for panel in chart.panels for one in panel.marks if one.name.startswith(start))


def trajectories(**changed):
    return trajectories_view(TrajectorySettings(**changed)).chart


@pytest.mark.parametrize("name", [name for name in FIGURES if name != "growth"])
@pytest.mark.slow
def test_every_chart_is_written_in_every_format(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sweep([4], [1000, 2000], graphs=2, runs=1, output="runs.csv")
    (tmp_path / "graph.txt").write_text("a b\nb c\nc d\nd e\nx y\n")
    given = {"experiments": "--input runs.csv", "depth": "--input graph.txt --seconds 0.05"}
    for kind in ("pdf", "svg", "png", "html", "csv"):
        assert main(f"figure {name} {given.get(name, '')} --output f.{kind}".split()) == 0
    pdf, svg, html = ((tmp_path / f"f.{kind}").read_bytes() for kind in ("pdf", "svg", "html"))
    assert b"/FontFile2" in pdf and b"/Type3" not in pdf and b"/Subtype /Image" not in pdf
    assert all(f"vbw figure {name}".encode() in file for file in (pdf, svg, html))
    assert b"<script src" not in html and b"_{" not in html.rpartition(b"Plotly.newPlot")[2]
    with Image.open(tmp_path / "f.png") as picture:
        assert picture.width == 2100 and picture.getpixel((0, 0)) == (255, 255, 255, 255)
    assert len((tmp_path / "f.csv").read_text("utf-8").splitlines()) > 3


def test_screen_and_csv_show_the_same_numbers():
    chart = vbw_core.figure("bounds", degrees=(3, 4), lines="lower,greedy,dem,random,paper").content
    rows = list(csv.DictReader(io.StringIO(chart.to_csv())))
    traces = {trace["name"]: trace for trace in plotly_spec(chart)["data"]}
    for name, expected in {
        "lower bound: theorem (Kolesnik and Wormald)": [0.14421, 0.28967],
        "paper's greedy (upper bound): derived in vbw": [0.30945, 0.45880],
        "vbw's DEM solution (not a bound): prediction, ε = 10⁻⁵": [0.43463, 0.55229],
        "random colouring (upper bound): theorem": [0.875, 0.9375],
        "greedy runs (not a bound): reported in the paper": [0.30924, 0.46552],
    }.items():
        written = [float(row["y"]) for row in rows if row["series"] == name]
        assert written == traces[name]["y"].tolist() == pytest.approx(expected, abs=1e-5)


@pytest.mark.slow
def test_the_papers_figures_are_shown_for_a_bisection_only():
    chart = vbw_core.figure("bounds", degrees=(3, 4), fraction=0.3).content
    names = " ".join(one.name for one in chart.panels[0].marks)
    assert "derived in vbw" in names
    assert "reported" not in names and "anneal" not in names


def test_one_column_is_narrower():
    chart = vbw_core.figure("bounds", degrees=(3, 4)).content
    with Image.open(io.BytesIO(export(chart, "png", "one", ""))) as picture:
        assert picture.width == 1020


def test_each_side_has_its_own_colour_and_lightness():
    chart, result = vbw_core.figure("bisection").content, small_bisection(4, 40, 0.5, 0)
    sides = [mark_of(chart, name) for name in ("interior", "boundary", "green")]
    assert [len(side.x) for side in sides] == [20 - result.width, result.width, 20]
    fills = [Image.new("RGB", (1, 1), side.fill or side.colour) for side in sides]
    assert [int(np.argmax(fill.getpixel((0, 0)))) for fill in fills] == [0, 0, 1]  # red, red, green
    assert (np.diff([fill.convert("L").getpixel((0, 0)) for fill in fills]) > 50).all()


def test_red_vertices_have_red_curves_and_the_others_green_ones():
    chart = trajectories()
    hues = {
        (one.name[0], np.argmax(ImageColor.getrgb(one.colour)))
        for panel in chart.panels
        for one in panel.marks
        if one.name
    }
    assert hues == {("r", 0), ("z", 1)}


def test_curves_break_at_jumps_and_lie_on_the_prediction():
    chart = vbw_core.figure("starting-radius", offsets=[1], sizes=(1000, 10**7)).content
    x, y, *_ = mark_of(chart, "r₀ = r_{c} − 1").columns
    breaks = np.flatnonzero(np.isnan(x))
    assert len(breaks) == 8 and (y[breaks + 1] - y[breaks - 1] > 0.05).all()
    for k in breaks - 3:
        assert y[k] == pytest.approx(predict(4, round(x[k]), offset=1).alpha, abs=1e-4)


def test_the_cost_of_the_papers_choice_is_computed():
    words = which_radius(4, 200_000, 0.5)
    assert "choose r₀ ≤ $r_c$ − 3" in words and "$r_c$ − 2 leaves 689 more" in words
    assert "does as well" in which_radius(4, 500_000, 0.5)


@pytest.mark.parametrize(("d", "flat_up_to"), [(3, 0.37), (4, 0.09), (10, 0.012)])
def test_every_n_offers_points_of_the_one_curve(d, flat_up_to):
    shares, alphas = share_curve(d, 0.5)
    assert np.ptp(alphas[shares < flat_up_to]) < 1e-4
    for n in (10**5, 777_777, 10**9):
        x, y = by_radius(d, n, 0.5)
        assert y == pytest.approx(np.interp(x, shares, alphas), abs=1e-3)


def test_the_papers_table_and_new_runs_land_on_the_one_curve():
    curve = share_curve(4, 0.5)
    assert np.interp([0.2, 0.3, 0.4], *curve) == pytest.approx([0.4675, 0.4766, 0.487], abs=1e-4)
    runs = sweep([4], [100_000, 200_000], offsets=[1, 2], graphs=2, runs=1)
    chart = vbw_core.figure("ball-share", data=runs).content
    for name, count in (("measured", 12), ("simulated", 8)):
        x, y, *_ = mark_of(chart, name).columns
        assert len(x) == count and y == pytest.approx(np.interp(x, *curve), abs=4e-3)


@pytest.mark.parametrize("d", [3, 4, 5])
def test_every_visible_trajectory_has_its_own_colour_and_name(d):
    chart = trajectories(d=d)
    curves = [one for panel in chart.panels for one in panel.curves if one.label]
    assert {f"r_{{{i}}}" for i in range(d)} <= {one.label for one in curves}
    assert len({one.colour for one in curves}) == len(curves)
    spec = plotly_spec(chart, 465, 720)
    names = [note["text"] for note in spec["layout"]["annotations"]]
    names += [f"<b>{trace['name']}</b>" for trace in spec["data"] if trace["showlegend"]]
    assert all(f"<b>{as_html(one.label)}</b>" in names for one in curves)


def test_at_large_d_one_class_is_lit():
    red = trajectories(d=12, curve="r7", simulate=False).panels[0].marks
    assert [one.name for one in red if one.opacity == 1] == ["r_{0}", "r_{7}"] and len(red) == 12


def test_the_finish_ends_on_the_boundary_and_alpha():
    chart = trajectories(phase=50)
    end, (text,) = mark_of(chart, "the end"), chart.panels[0].texts
    assert end.y[0] == pytest.approx(0.5523 / 2, abs=1e-4) and text.texts == ["α = 0.5523"]


@pytest.mark.parametrize("d", [3, 4, 10])
def test_alpha_against_epsilon_shows_three_periods(d):
    assert np.isnan(epsilon_view(EpsilonSettings(d=d)).chart.panels[0].marks[0].x).sum() == 3


def test_our_stopping_rule_has_one_alpha():
    solved, simulated, _ = printed_view(PrintedSettings()).tables["stopping"]().rows
    assert simulated[2:] == pytest.approx(solved[2:], abs=4e-3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "parameters"),
    [("trajectories", {"view": "phases"}), ("bounds", {}), ("starting-radius", {}), ("balls", {})],
)
def test_at_one_column_a_figure_is_short_and_its_legend_small(name, parameters):
    drawn = vbw_core.figure(name, **parameters).to_matplotlib("one")
    drawn.draw_without_rendering()
    boxes = [legend.get_window_extent() for legend in drawn.legends]
    assert drawn.get_figheight() < 4.7
    assert max(box.y1 for box in boxes) < drawn.bbox.height / 3
    assert all(box.x0 >= 0 and box.x1 <= drawn.bbox.width for box in boxes)
