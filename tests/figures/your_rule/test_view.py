import re
from dataclasses import replace

import numpy as np
import pytest

from tests.figures.test_figures import mark_of
from vbw_core import InputError, predict, predict_rule
from vbw_core.figures.catalog import view_of
from vbw_core.figures.your_rule.courses import Course, SolvedRule
from vbw_core.figures.your_rule.settings import RuleSettings, shortest_rule
from vbw_core.figures.your_rule.words import finding
from vbw_core.rules import Rule


def view(**changed):
    return view_of(RuleSettings(**changed))


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("paper", "as the paper's greedy, and reaches **α ≤ 0.459**, an upper bound"),
        ("R1,R2,R3,G2", "as the paper's greedy, and reaches **α ≤ 0.459**"),
        ("edges", "does better, with 0.459."),
        ("either", "**That beats the paper's 0.459**; the best rule known reaches 0.418."),
        ("R1,G0,G1,G2", "and is level with the best rule known."),
    ],
)
def test_the_finding_compares_the_rule(rule, said):
    assert said in view(rule=rule).finding


def test_the_numbers_are_those_of_the_library_rounded_up():
    shown = view(rule="edges")
    assert mark_of(shown.chart, "this rule, α ≤ 0.535").y[-1] == predict_rule(4, "edges").alpha
    assert mark_of(shown.chart, "paper's greedy, α ≤ 0.459").y[-1] == predict(4).alpha
    assert "α ≤ 0.535" in shown.finding
    ends = [curve.name.partition(":")[0] for curve in shown.chart.panels[0].curves[-3:]]
    assert ends == ["lower bound, α ≥ 0.289", "least α ≈ 0.365", "best rule known, α ≤ 0.418"]


@pytest.mark.parametrize(
    ("alpha", "papers", "best", "said"),
    [
        (0.4589, 0.4591, 0.4, "level with the paper's"),  # it only looks less
        (0.4581, 0.4589, 0.4, "level with the paper's"),  # it is less, but looks the same
        (0.4596, 0.4588, 0.4, "level with the paper's"),  # rounds add this much
        (0.4164, 0.4588, 0.4171, "level with the best"),
        (0.4150, 0.4588, 0.4171, "even the 0.418 of the best rule"),
    ],
)
def test_rounding_decides_no_comparison(alpha, papers, best, said):
    solved = SolvedRule(Course(np.array([0.5]), np.array([alpha])), {}, 2000, False)
    assert said in finding(solved, papers, best)


@pytest.mark.parametrize("rule", ["paper", "either", "most"])
def test_the_run_follows_the_curve(rule):
    chart = view(rule=rule, among="all").chart
    curve, run = mark_of(chart, "this rule,"), mark_of(chart, "this rule's run")
    assert run.y == pytest.approx(np.interp(run.x, curve.x, curve.y), abs=0.005)
    assert curve.y[-1] == mark_of(view(rule=rule).chart, "this rule,").y[-1] / 2


def test_the_rounds_leave_no_waves_in_the_curve():
    assert (np.diff(mark_of(view(rule="either", d=8).chart, "this rule,").y) < 0).all()


def test_the_cards_stand_in_order_and_only_the_served_have_a_share():
    cards = view(rule="R1,G1").parts["cards"]["cards"]
    assert tuple(card["name"] for card in cards) == Rule("R1,G1").order(4)
    shares = {card["name"]: card["share"] for card in cards if card["share"]}
    assert shares == {"R1": "57%", "G1": "12%", "R2": "27%", "R3": "4.7%"}


def test_a_smaller_degree_says_what_it_drops():
    assert view(rule="G5,R1,R6").chart.note.endswith("4 neighbours: G5 and R6.")
    assert view(rule="most").chart.note == view(rule="G4").chart.note == ""


def test_the_shortest_rule_keeps_any_order():
    shuffle = np.random.default_rng(0).permutation
    for order in (tuple(map(str, shuffle(Rule("paper").order(3)))) for _ in range(50)):
        assert shortest_rule(order, 3).order(3) == order


def test_neither_the_view_nor_a_refusal_gives_a_good_rule_away():
    shown = view()
    with pytest.raises(InputError, match="rule cannot be R0") as refusal:
        RuleSettings(rule="R0")
    texts = [shown.finding, shown.chart.caption, shown.chart.to_csv(), str(refusal.value)]
    assert not re.search(r"either|R1[, ]+G|G0[, ]+R", " ".join(texts))


def test_a_kept_rule_is_drawn_beside_the_present_one():
    kept = view_of(replace(RuleSettings(rule="edges"), beside=("rule=R1,G1",)))
    names = [curve.name for curve in kept.chart.panels[0].curves]
    assert "this rule, α ≤ 0.426: derived in vbw, rule = R1, G1" in names
    assert sum(name.startswith("paper's greedy") for name in names) == 1
