import csv
import io

import numpy as np
import pytest
from PIL import Image, ImageColor
from vbw_core.figures.starting_radius import cost_of_papers_choice, starting_radius_chart

from vbw_core import predict, sweep
from vbw_core.cli import main
from vbw_core.drawing.export import export
from vbw_core.drawing.labels import place_labels
from vbw_core.drawing.plotly_renderer import plotly_spec
from vbw_core.figures.bisection import bisection_chart, small_bisection
from vbw_core.figures.bounds import bounds_chart
from vbw_core.figures.catalog import FIGURES


def series_of(chart, start):
    return next(one for panel in chart.panels for one in panel.series if one.name.startswith(start))


def trajectories(**changed):
    figure = FIGURES["trajectories"]
    return figure.draw(**{each.name: each.default for each in figure.parameters} | changed)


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
    chart = bounds_chart((3, 4), 0.5)
    rows = list(csv.DictReader(io.StringIO(chart.to_csv())))
    traces = {trace["name"]: trace for trace in plotly_spec(chart)["data"]}
    for name, expected in {
        "lower bound (Kolesnik and Wormald)": [0.14421, 0.28967],
        "greedy, predicted, no ball": [0.30945, 0.45880],
        "our DEM, ε = 10⁻⁵": [0.43463, 0.55229],
        "random set": [0.875, 0.9375],
        "paper: DEM": [0.27964, 0.58103],
        "paper: experiment": [0.30924, 0.46552],
    }.items():
        written = [float(row["y"]) for row in rows if row["series"] == name]
        assert written == traces[name]["y"].tolist() == pytest.approx(expected, abs=1e-5)


def test_the_papers_figures_are_shown_for_a_bisection_only():
    names = " ".join(one.name for one in bounds_chart((3, 4), 0.3).panels[0].series)
    assert "our derivation" in names
    assert "paper" not in names and "annealed" not in names


def test_one_column_is_narrower():
    with Image.open(io.BytesIO(export(bounds_chart((3, 4), 0.5), "png", "one", ""))) as picture:
        assert picture.width == 1020


def test_each_side_has_its_own_colour_and_lightness():
    chart, result = bisection_chart(4, 40, 0.5, 0), small_bisection(4, 40, 0.5, 0)
    sides = [series_of(chart, name) for name in ("interior", "boundary", "green")]
    assert [len(side.x) for side in sides] == [20 - result.width, result.width, 20]
    fills = [Image.new("RGB", (1, 1), side.fill or side.colour) for side in sides]
    assert [int(np.argmax(fill.getpixel((0, 0)))) for fill in fills] == [0, 0, 1]  # red, red, green
    assert (np.diff([fill.convert("L").getpixel((0, 0)) for fill in fills]) > 50).all()


def test_red_vertices_have_red_curves_and_the_others_green_ones():
    chart = trajectories()
    hues = {
        (one.name[0], np.argmax(ImageColor.getrgb(one.colour))) for one in chart.panels[0].series
    }
    assert hues == {("r", 0), ("z", 1)}


def test_curves_break_at_jumps_and_lie_on_the_prediction():
    x, y, *_ = series_of(starting_radius_chart(4, 0.5), "offset 1").columns
    breaks = np.flatnonzero(np.isnan(x))
    assert len(breaks) == 8 and (y[breaks + 1] - y[breaks - 1] > 0.05).all()
    for k in breaks - 5:
        assert y[k] == pytest.approx(predict(4, round(x[k]), offset=1).alpha, abs=1e-4)


def test_the_cost_of_the_papers_choice_is_computed():
    assert "r₀ = 9" in cost_of_papers_choice(4, 200_000, 0.5)
    assert "costs 0.00688, or about 688" in cost_of_papers_choice(4, 200_000, 0.5)
    assert "within one vertex" in cost_of_papers_choice(4, 500_000, 0.5)


def test_a_simulated_run_on_the_curves_leaves_them_their_labels():
    labels = place_labels(trajectories(simulate=True).panels[0], 110, 24)
    assert {"r_{0}(t), interior", "r_{3}"} <= {label.text for label in labels}
