"""A user's own title, caption and ranges."""

import shlex

import pytest

from tests.drawing.printed import faults
from vbw_core import InputError, figure
from vbw_core.cli import main
from vbw_core.drawing.chart import Axis, Chart, Guide, Line, Panel, Points, Text
from vbw_core.drawing.export import export
from vbw_core.drawing.labels import place_names
from vbw_core.figures.catalog import FIGURES, command_of, view_of
from vbw_core.figures.ranges import X_RANGE, with_ranges, zoomed_ranges

INK = "#000000"
TITLE = """-$5 < 10% of "x_{1}" it's \\alpha `a` $HOME!"""
RISING = Line("rising", [1, 10, 100], [1, 10, 100], INK, name_at_end=True)


def chart_of(*marks, x=None, y=None, **more):
    return Chart("", [Panel(marks, x or Axis("x"), y or Axis("y"), **more)])


def spans(chart, x=None, y=None):
    return [end for span in with_ranges(chart, x, y).panels[0].spans for end in span]


@pytest.mark.parametrize(
    ("text", "ends"),
    [("−2:-1e-3", (-2, -0.001)), (" 0.2 : ", (0.2, None)), (":50%", (None, 50)), (":", None)],
)
def test_a_range_is_read(text, ends):
    assert X_RANGE.parse(text) == ends
    assert ends is None or X_RANGE.parse(X_RANGE.text(ends)) == ends


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"x_range": "2:1"}, "runs backwards"),
        ({"y_range": (1, 1)}, "is empty"),
        *(({"x_range": bad}, "cannot be") for bad in ("1", "1:2:3", "a:b", "nan:1", "0:inf", 3)),
        ({"title": "a" * 151}, "at most 150"),
    ],
)
def test_a_bad_value_gets_one_sentence(values, cause):
    with pytest.raises(InputError, match=cause):
        figure("counting", **values)


def test_ends_are_exact_and_y_follows_what_is_seen():
    assert spans(chart_of(RISING), (20, 70)) == pytest.approx([20, 70, 18, 72])
    assert spans(chart_of(RISING), y=(-5, None))[2:] == pytest.approx([-5, 103.96])


def test_a_marker_on_an_end_stays_whole():
    chart = chart_of(Points("dots", [0, 5, 20], [1, 2, 3], INK))
    assert spans(chart, (0, 10))[:2] == pytest.approx([-0.4, 10])


def test_log_and_percent_axes_take_the_numbers_that_they_show():
    chart = chart_of(RISING, x=Axis("x", log=True), y=Axis("y", percent=True))
    assert spans(chart, (0, 10), (200, 500)) == pytest.approx([-0.08, 1, 2, 5])
    zoom = [{"x": [0.30103, 1], "y": [5.0001, 2]}]
    assert zoomed_ranges(chart.panels, zoom) == {"x_range": (2, 10), "y_range": (200, 500)}


def test_a_range_leaves_a_panel_of_another_quantity():
    panels = [Panel([RISING], Axis("x"), Axis(title)) for title in ("α", "size", "α")]
    ranged = with_ranges(Chart("", panels), None, (2, 5)).panels
    assert [panel.spans[1] == (2, 5) for panel in ranged] == [True, False, True]


def test_only_what_is_seen_is_named_and_the_csv_stays_whole():
    far = Line("far", [1, 100], [500, 500], INK, label="far")
    texts = Text([5, 90], [5, 90], INK, ["in", "out"])
    chart = chart_of(RISING, far, texts, guides=[Guide(90, "guide")])
    ranged = with_ranges(chart, (0, 20), (0, 20))
    (panel,) = ranged.panels
    assert [mark.entry(()) for mark in panel.marks] == ["rising", "", ""]
    assert panel.texts[0].texts == ["in", ""] and not panel.guides
    assert ranged.to_csv() == chart.to_csv()


@pytest.mark.parametrize(
    ("x", "y", "points"), [((0, 10.2), None, [(10, 10)]), ((0, 50), None, []), (None, (0, 50), [])]
)
def test_a_name_stands_at_a_lines_end_only_if_that_is_in_sight(x, y, points):
    (panel,) = with_ranges(chart_of(RISING), x, y).panels
    assert [name.point for name in place_names(panel, 100, 30)] == points


def test_a_line_is_named_while_its_unnamed_piece_is_seen():
    piece, dot = Line("", [0, 1], [0, 1], INK), Points("dot", [0], [0], "#ff0000")
    (panel,) = with_ranges(chart_of(RISING, piece, dot), None, (None, 0.5)).panels
    assert panel.marks[0].entry(()) == "rising"


@pytest.mark.parametrize("ends", [(200, 300), (200, None), (None, -1)])
def test_a_range_that_shows_nothing_says_so(ends):
    chart = chart_of(RISING, x=Axis("x", log=True))
    ranged = with_ranges(chart, ends, None)
    assert ranged.panels == chart.panels and "Nothing lies within the x range" in ranged.note


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["pdf", "svg", "png", "html"])
def test_the_command_writes_the_same_bytes(kind, tmp_path):
    settings = FIGURES["counting"].settings(title=TITLE, caption="a <b> & c", x_range=(-0.1, 0.4))
    command, file = command_of(settings), tmp_path / f"f.{kind}"
    assert main(shlex.split(str(command.writing(str(file))))[1:]) == 0
    assert file.read_bytes() == export(view_of(settings).chart, kind, "two", str(command))
    if kind == "html":
        page = file.read_text("utf-8")
        assert "<h1>-&#36;5 &lt; 10%" in page and "<p>a &lt;b&gt; &amp; c</p>" in page


def test_a_negative_range_may_follow_its_flag(tmp_path):
    assert main(["figure", "counting", "--y-range", "-1:1", "--output", f"{tmp_path}/f.csv"]) == 0


@pytest.mark.slow
def test_the_longest_texts_stay_on_the_page():
    drawn = figure("counting", title="W" * 150, caption="W" * 600, width="one")
    assert not faults(drawn.to_matplotlib())
    assert figure("counting", title="none").to_matplotlib().get_suptitle() == ""
    assert figure("counting", title="Mine").to_plotly().layout.title.text == "Mine"
