import pickle

import pytest

from vbw_core import InputError
from vbw_core.rules import RULE, Rule


@pytest.mark.parametrize(
    ("given", "order"),
    [
        ("paper", "R1 R2 R3 G0 G1 G2 G3"),
        (" Either", "G0 R1 G1 R2 G2 R3 G3"),
        ("edges", "G0 G1 G2 G3 R1 R2 R3"),
        ("most", "R3 R2 R1 G0 G1 G2 G3"),
        ("g2, r3 G9", "G2 R3 R1 R2 G0 G1 G3"),
        (["R2", "G1"], "R2 G1 R1 R3 G0 G2 G3"),
    ],
)
def test_a_rule_is_completed_and_survives_a_link_and_a_pickle(given, order):
    rule = Rule(given)
    for copy in (rule, RULE.parse(RULE.text(rule)), pickle.loads(pickle.dumps(rule))):
        assert copy == rule and copy.order(3) == tuple(order.split())


@pytest.mark.parametrize(
    "given",
    ["", ",", "R0", "R1,r1", "R01", "B2", "R-1", "either,R1", "R²", "R" + "9" * 5000, 3, None],
)
def test_a_bad_rule_gets_one_sentence_with_an_example(given):
    with pytest.raises(InputError, match=r"^rule cannot be .{1,40}; use .* such as R1,G0,G1,G2\.$"):
        Rule(given)
