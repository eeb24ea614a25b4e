"""On the page Bounds, shading, legends and captions speak only of what is drawn."""

import re
from itertools import combinations

import numpy as np
import pytest
from matplotlib.text import Text

from vbw_core import figure
from vbw_core.drawing.chart import Band
from vbw_core.drawing.plotly_renderer import plotly_spec
from vbw_core.errors import InputError
from vbw_core.experiments import bounds as solvers
from vbw_core.experiments.annealed import shipped
from vbw_core.figures.bounds.charts import (
    bounds_view,
    distance_view,
    profile_view,
    quick_view,
    tables_of,
)
from vbw_core.figures.bounds.convergence import ConvergenceSettings, convergence_view
from vbw_core.figures.bounds.lines import THEOREM, BoundLine
from vbw_core.figures.bounds.rows import ROWS, SETS, Row
from vbw_core.figures.bounds.settings import (
    LINES,
    BoundsSettings,
    DistanceSettings,
    ProfileSettings,
)
from vbw_core.figures.bounds.tables import narrow_table
from vbw_core.figures.catalog import view_of
from vbw_core.figures.overview.headline import headline_numbers


def against_d(degrees, fraction=0.5, lines=None, d=4, data=()):
    return bounds_view(BoundsSettings(degrees=degrees, fraction=fraction, lines=lines, d=d), data)


def subsets(keys):
    return [some for k in range(len(keys)) for some in combinations(keys, k + 1)]


# Every choice among the lines that shade, and every pair of lines
CHOICES = [
    *subsets(("lower", "sharper", "upper", "greedy", "edge", "random")),
    *combinations(ROWS, 2),
]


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


@pytest.mark.parametrize(
    ("kind", "view"), [(BoundsSettings, bounds_view), (DistanceSettings, distance_view)]
)
def test_every_band_edge_is_a_drawn_line(kind, view):
    for lines in CHOICES:
        chart = view(kind(degrees=(3, 4, 5, 40), lines=lines)).chart
        assert_bands_follow_lines(chart)


def test_every_number_in_the_caption_is_on_a_drawn_line():
    for lines in CHOICES:
        view = against_d((3, 4), lines=lines, d=3)
        assert_quotes_lines(view.finding, view.chart, 3)
        assert "estimate" in lines or "estimate" not in view.finding


@pytest.mark.parametrize(
    ("name", "d", "told"),
    [
        ("best", 3, "at most **0.260** (derived in vbw)"),
        ("paper", 3, "at most **0.280** (theorem of Lichev and Mitsche)"),
        ("best", 7, "at most **0.665** (derived in vbw)"),  # not the lower, reported 0.6564
        ("paper", 4, "**0.289** (theorem of Kolesnik and Wormald) and at most **0.582** (reported"),
        ("algorithms", 3, "at most **0.310** (derived in vbw). In experiments"),
    ],
)
def test_the_caption_says_how_surely_and_rounds_outwards(name, d, told):
    assert told in against_d((3, 4, 7), lines=SETS[name], d=d).finding


@pytest.mark.parametrize("name", ["best", "paper"])
def test_the_value_for_d_3_is_credited_once_to_its_authors(name):
    _, lines = parts(against_d((3, 4), lines=SETS[name]).chart)
    there = [one.name for one in lines if one.name and abs(one.y[0] - 0.27964) < 1e-4]
    assert there == ["upper bound: theorem (Lichev and Mitsche)"]


@pytest.mark.parametrize("name", SETS)
def test_each_line_of_a_set_is_named_on_the_chart(name):
    chart = against_d(range(3, 11), lines=SETS[name]).chart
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
    assert len(boxes) >= (4 if width == "two" else 1)
    assert all(box.x1 <= drawn.bbox.x1 for box in boxes)
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_in_one_column_the_chart_has_the_whole_width_and_the_legend_has_every_name():
    drawn = figure("bounds").to_matplotlib("one")
    drawn.draw_without_rendering()
    listed = " ".join(text.get_text() for one in drawn.legends for text in one.get_texts())
    assert drawn.axes[0].get_position().x1 > 0.95
    for name in "Kolesnik", "sharper", "estimate", "best rule", "Lichev", "reported in the paper":
        assert name in listed


def test_a_kept_range_of_d_adds_no_second_opening_to_the_finding():
    settings = BoundsSettings(lines=("lower",), beside=("degrees=3-4",))
    assert view_of(settings).finding.count("For ") == 1


def test_the_profile_shades_and_quotes_its_own_lines():
    for lines in subsets(("lower", "upper", "greedy", "random")):
        view = profile_view(ProfileSettings(lines=(*lines, "annealed", "edge")))
        assert_bands_follow_lines(view.chart)
        assert_quotes_lines(view.finding, view.chart, 0.5)


@pytest.mark.parametrize(
    ("degrees", "fraction", "lines", "entries"),
    [
        ((3, 4), 0.5, ("lower",), ["ruled out: theorem"]),
        ((3, 4), 0.3, ("lower",), ["ruled out: derived in vbw"]),
        ((3, 4), 0.5, ("lower", "sharper"), ["ruled out: derived in vbw"]),
        ((3, 4, 40), 0.5, ("sharper",), ["ruled out: derived in vbw"]),
        ((40, 50), 0.5, ("lower", "sharper"), ["ruled out: theorem"]),
        (
            (3, 4, 40),
            0.5,
            ("lower", "sharper"),
            ["ruled out: derived in vbw to d = 4, then theorem"],
        ),
        ((3, 4), 0.5, ("greedy",), []),
        ((4,), 0.5, ("lower", "greedy"), []),
    ],
)
def test_the_legend_says_whose_bound_rules_out(degrees, fraction, lines, entries):
    names = legend(against_d(degrees, fraction, lines).chart)
    assert [name for name in names if name.startswith(("ruled out", "where"))] == entries


def test_the_shading_steps_down_where_the_sharper_bound_stops():
    (band,), _ = parts(against_d((3, 4, 100), lines=("lower", "sharper")).chart)
    assert list(band.x) == [3, 4, 4, 100]
    assert band.y[1:3] == pytest.approx([0.32604, 0.28967], abs=1e-5)


def test_a_live_run_is_set_beside_the_greedy_only_if_that_is_drawn():
    rows = [row for row in shipped() if row.d == 4]
    for lines in (("lower",), ("greedy",)):
        words = against_d((4,), lines=lines, data=rows).finding
        assert "just now" in words and ("greedy" in words) == ("greedy" in lines)


def test_lines_that_are_off_are_not_solved(monkeypatch):
    for solver in ("_sharper", "_estimate"):
        monkeypatch.setattr(solvers, solver, lambda *_: pytest.fail("solved"))
    against_d((3, 4), 0.31, ("lower", "greedy"))
    quick_view(BoundsSettings(degrees=(3, 4), fraction=0.31))


def test_waiting_switches_no_line_on():
    assert legend(quick_view(BoundsSettings(fraction=0.3, lines="sharper")).chart) == []
    assert len(quick_view(ProfileSettings(lines="sharper,random")).chart.panels[0].marks) == 1


def test_no_small_graphs_are_promised_without_any():
    assert convergence_view(ConvergenceSettings()).chart.title == "The estimate for d = 4, c = 0.5"


def test_an_empty_d_in_the_link_of_the_test_is_the_default():
    assert ConvergenceSettings.from_link({"d": "", "c": "0.4"}) == ConvergenceSettings(
        d=4, fraction=0.4
    )


def test_the_shading_has_the_best_known_on_each_side():
    (_, gap), _ = parts(against_d((3, 4)).chart)
    assert gap.low == pytest.approx([0.18925, 0.32604], abs=1e-5)
    assert gap.y == pytest.approx([0.25978, 0.41710], abs=1e-5)


def test_the_best_rule_is_one_line_even_where_it_is_the_papers_greedy():
    sources = {solvers.upper(d, 0.001).source for d in (3, 4)}
    (line,) = parts(against_d((3, 4), 0.001, lines=("upper",)).chart)[1]
    assert sources == {"the greedy", "the best rule"} and np.isfinite(line.y).all()


def test_an_unknown_line_is_refused():
    with pytest.raises(InputError, match="one or more of lower, sharper"):
        BoundsSettings(lines=("lower", "lowr"))


@pytest.mark.parametrize("key", ROWS)
def test_every_row_draws_its_lines_and_they_are_in_the_table(key):
    view = against_d((3, 4), lines=(key,))
    drawn = [one for one in parts(view.chart)[1] if one.name]
    tabled = {alpha for row in view.tables["bounds"]().rows for alpha in row}
    assert drawn and {y for d in (3, 4) for y in values_at(drawn, d)} <= tabled


def test_a_new_upper_bound_takes_one_row(monkeypatch):
    line = BoundLine("new bound", THEOREM, "#000000", lambda d, _: d / 12, "upper")
    row = Row("new", "New", lambda _: [line], heading="new", headline="New: at most")
    monkeypatch.setitem(ROWS, row.key, row)
    monkeypatch.setitem(LINES.options, row.key, row.label)  # as it would be on import
    view = against_d((3, 4), lines=("lower", "greedy", "new"))
    (_, gap), _ = parts(view.chart)
    assert gap.y == pytest.approx([3 / 12, 4 / 12])
    assert "at most **0.334** (theorem)" in view.finding
    assert line.name in view.tables["bounds"]().columns
    assert "new" in narrow_table((4,), 0.5)[0].columns
    assert "| New: at most | **0.3334** | theorem |" in headline_numbers(4, 0.5)


@pytest.mark.parametrize("name", SETS)
def test_the_table_follows_the_range_of_d(name):
    for degrees in ((4, 5), (10, 40), (40,)):
        (table,) = tables_of(BoundsSettings(degrees=degrees, set=name)).values()
        assert tuple(row[0] for row in table().rows) == degrees


@pytest.mark.parametrize("key", ROWS)
def test_a_line_without_values_says_why(key):
    view = against_d((40,), lines=("lower", key))
    is_empty = ROWS[key].alpha(40, 0.5) is None
    assert bool(re.search("Nothing is drawn for|is missing at", view.finding)) == is_empty


def test_a_refusal_says_why_the_lines_have_no_values():
    with pytest.raises(InputError, match="only for d = 3 and 4 at c = 0"):
        against_d((3, 4), 0.3, lines=("edge",))
