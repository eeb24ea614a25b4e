import pytest

from vbw_core import predict, upper_bound
from vbw_core.drawing.notation import rounded_up
from vbw_core.theory.bounds import best_rule as search
from vbw_core.theory.bounds.best_rule import best_rule, search_rules

# Schedules that were chosen with 192 bits or more, and replayed with 320, by a separate program
PRECISE = {3: 0.259726, 4: 0.417048, 5: 0.535596, 6: 0.610630}
PRECISE |= {7: 0.664217, 8: 0.708057, 9: 0.743907, 10: 0.771461}


@pytest.mark.parametrize("d", PRECISE)
def test_the_bound_as_shown_holds_in_high_precision(d):
    alpha = upper_bound(d).alpha
    assert alpha == pytest.approx(PRECISE[d], abs=3e-4)
    assert rounded_up(alpha, 3) == rounded_up(PRECISE[d], 3)


@pytest.mark.slow
@pytest.mark.parametrize("d", [3, 4, 5, 6, 10, 30])
def test_the_shipped_rules_are_what_the_search_finds(d):
    shipped, found = best_rule(d), search_rules(d, 0.5)
    assert (shipped.rule, shipped.alpha) == (found.rule, pytest.approx(found.alpha))


def test_halves_need_no_search_and_beat_the_greedy_at_every_degree(monkeypatch):
    monkeypatch.setattr(search, "search_rules", lambda *_: pytest.fail("searched"))
    for d in range(3, 31):
        bound = upper_bound(d)
        assert bound.alpha < predict(d).alpha and bound.rule == best_rule(d).rule
    assert best_rule(31) is None and best_rule(4, 0.9999) is None
