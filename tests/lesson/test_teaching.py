"""The teaching guide's tour builds, and its solutions have the library's numbers."""

import re

import pytest

import vbw_core as vbw
from tests.driver import ROOT
from vbw_core.drawing.notation import rounded_up
from vbw_core.figures.catalog import FIGURES, view_of
from vbw_core.graphs.families import family_graph
from vbw_core.lesson.checks import check_words
from vbw_core.lesson.tour_file import tour_from
from vbw_core.theory.equations.predict_rule import predict_rule

GUIDE = (ROOT / "docs" / "teaching.md").read_text("utf-8")


def test_the_guides_tour_has_no_mistake():
    tour = tour_from(re.search(r"```toml\n(.*?)```", GUIDE, re.DOTALL)[1], "guide")
    check_words(tour)
    assert list(tour.steps) == ["score"]


@pytest.mark.slow
def test_the_solutions_numbers():
    solutions = " ".join(GUIDE.partition("### Solutions")[2].split())
    tree = family_graph("tree", 64, 4, 0)
    widths = [vbw.greedy(tree, x0=x0).width for x0 in range(tree.n)]
    printed = view_of(FIGURES["printed"].settings()).chart.panels[0].marks[0].columns[1]
    for words in (
        f"has {vbw.greedy(vbw.random_regular(3, 500)).ball_sizes[5]} at radius 5",
        *(f"gives {vbw.predict(4, n).alpha:.4f}" for n in (2e5, 6e5, 1.8e6)),
        f"grows to {printed[-1]:.3f}",
        f"at {vbw.predict(4, fraction=0.02).alpha:.3f} for c = 0.02",
        f"has width {vbw.exact(tree).width}.",
        f"from {min(widths)} to {max(widths)},",
        f"from {vbw.predict(4).alpha:.3f} to {rounded_up(predict_rule(4, 'R1,G1').alpha, 3)}",
    ):
        assert words in solutions
