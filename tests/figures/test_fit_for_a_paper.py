"""What holds for every chart and table, since each may end up in someone's paper."""

import re
import shutil
import subprocess
from collections import defaultdict

import pytest

from tests.drawing.printed import drawn_texts
from tests.figures.every_view import CASES, tables_in, view_for
from vbw_core import figure
from vbw_core.drawing.chart import Line
from vbw_core.figures.experiments.paper_tables import TABLES

pytestmark = pytest.mark.slow
every_view = pytest.mark.parametrize(("name", "changes"), CASES, ids=str)
FIRST_PERSON = re.compile(r".{0,30}\b(?:our|ours|we|us)\b.{0,30}", re.IGNORECASE)


def words_of(chart):
    yield from (chart.title, chart.caption, chart.note)
    for panel in chart.panels:
        yield from (panel.title, panel.x.title, panel.y.title)
        yield from (guide.legend for guide in panel.guides)
        yield from (text for mark in panel.texts for text in mark.texts)
        yield from (text for mark in panel.marks for text in (mark.name, mark.legend or ""))
        yield from (text for curve in panel.curves for text in (curve.label, *curve.notes))


def look_of(curve):
    if isinstance(curve, Line):
        return curve.colour, curve.dash, curve.marker, curve.weight
    return curve.colour, curve.marker, curve.fill, curve.size


@every_view
def test_no_chart_or_table_speaks_in_the_first_person(name, changes):
    view = view_for(name, changes)
    texts = [*words_of(view.chart), *(table.to_text() for table in tables_in(view))]
    texts += [table.meaning for table in TABLES.values()]  # a comment in their LaTeX
    assert FIRST_PERSON.findall("\n".join(texts)) == []


@every_view
def test_two_lines_that_are_named_apart_never_look_the_same(name, changes):
    for panel in view_for(name, changes).chart.panels:
        names = defaultdict(set)
        for curve in panel.curves:
            if told := curve.entry(()) or (curve.name_at_end and curve.name):
                names[look_of(curve)].add(told)
        assert [alike for alike in names.values() if len(alike) > 1] == []


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_every_table_fits_an_article(tmp_path):
    tables = [table.to_latex() for case in CASES for table in tables_in(view_for(*case))]
    start = r"\documentclass{article}\usepackage{booktabs,longtable}\begin{document}"
    source = "\n".join([start, "\\clearpage\n".join(tables), r"\end{document}"])
    (tmp_path / "tables.tex").write_text(source, "utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "tables.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert re.findall(rb"Overfull.*|\n!.*", done.stdout) == [] and done.returncode == 0


def test_a_chart_that_speaks_of_the_paper_names_its_authors_unless_it_has_the_users_caption():
    assert "Díaz" in view_for("bounds", {}).chart.caption
    assert "Díaz" not in view_for("bounds", {"caption": "Mine"}).chart.caption
    assert "Díaz" not in view_for("trajectories", {}).chart.caption


def test_the_caption_says_that_what_is_derived_in_vbw_is_unrefereed():
    assert "unrefereed" in view_for("bounds", {}).chart.caption
    assert "unrefereed" not in view_for("bounds", {"lines": "lower"}).chart.caption


def test_no_entry_stands_alone_beside_a_long_legend():
    points = [(3, 0.21, "mine"), (4, 0.35, "mine")]
    drawn = figure("bounds", degrees="3-6", points=points, width="one").to_matplotlib()
    texts = drawn_texts(drawn)
    assert len({round(box.x0) for text, box in texts if text == "mine" or "theorem" in text}) == 1


def test_a_small_panel_of_differences_keeps_its_tick_at_zero():
    drawn = figure("radii", degrees="3,4,6", sizes="1e4,1e5").to_matplotlib()
    assert all(0 in axes.get_yticks() for axes in drawn.axes[3:])


@pytest.mark.parametrize("d", [6, 7])
def test_every_red_class_is_named_or_stands_under_the_others(d):
    red = view_for("trajectories", {"d": d, "simulate": False}).chart.panels[0].curves
    named = [one for one in red if one.label]
    others = [one for one in red if one.legend == "the other classes"]
    assert (len(named), len(others)) == ((6, 0) if d == 6 else (2, 5))
    assert len({one.colour for one in named}) == len(named)
