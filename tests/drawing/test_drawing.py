import pytest

from vbw_core.drawing.chart import Axis, Line, Panel
from vbw_core.drawing.labels import place_labels
from vbw_core.drawing.notation import percent
from vbw_core.drawing.table import Table
from vbw_core.figures import colours


def test_labels_stay_near_their_lines_and_crowded_ones_are_left_out():
    heights = {"low": 0.1, "high": 0.9, "squeezed": 0.5, "": 0.49, " ": 0.51}
    lines = [
        Line(name, [0, 1], [y, y], colours.DEM, label=name.strip()) for name, y in heights.items()
    ]
    labels = place_labels(Panel(lines, Axis(), Axis(low=0, high=1)), 100, 30)
    assert [label.text for label in labels] == ["low", "high"]
    assert [label.y for label in labels] == pytest.approx([0.1, 0.9], abs=0.1)


def test_a_table_in_latex_and_csv():
    table = Table({"r_{0} & co": "", "± 95%": ".2f"}, [("=α", 0.125), ("b", None)])
    assert table.to_csv() == "r_0 & co,± 95%\n'=α,0.125\nb,\n"
    assert table.to_latex("d 4").splitlines() == [
        "% d 4",
        r"\begin{tabular}{lr}",
        r"\toprule",
        r"r$_{0}$ \& co & $\pm$ 95\% \\",
        r"\midrule",
        r"=$\alpha$ & 0.12 \\",
        r"b &  \\",
        r"\bottomrule",
        r"\end{tabular}",
    ]


def test_a_tiny_share_is_written_without_an_exponent():
    assert [percent(share) for share in (7.5e-7, 0.093, 0.26)] == ["0.000075%", "9.3%", "26%"]
