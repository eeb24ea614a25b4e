import pytest

from vbw_core import lower_bound, predict, upper_bound
from vbw_core.drawing.notation import rounded_up
from vbw_core.theory.bounds import best_rule as search
from vbw_core.theory.bounds.best_rule import best_rule, search_rules, shipped_places

# Schedules that were chosen with 192 bits or more, and replayed with 320, by a separate program
PRECISE = {3: 0.259726, 4: 0.417048, 5: 0.535596, 6: 0.610630}
PRECISE |= {7: 0.664217, 8: 0.708057, 9: 0.743907, 10: 0.771461}


@pytest.mark.parametrize("d", PRECISE)
def test_the_bound_as_shown_holds_in_high_precision(d):
    alpha = upper_bound(d).alpha
    assert alpha == pytest.approx(PRECISE[d], abs=3e-4)
    assert rounded_up(alpha, 3) == rounded_up(PRECISE[d], 3)


def test_the_file_has_its_places_and_each_value_lies_between_the_elementary_bounds():
    for d, c in shipped_places():
        assert not search.is_searched(d, c)
        assert lower_bound(d, c) < best_rule(d, c).alpha < 1 - c**d


@pytest.mark.slow
@pytest.mark.parametrize(("d", "c"), [*((d, 0.5) for d in (3, 4, 5, 6, 30)), (3, 0.99), (8, 0.07)])
def test_the_shipped_rules_are_what_the_search_finds(d, c):
    shipped, found = best_rule(d, c), search_rules(d, c)
    assert (shipped.rule, shipped.alpha) == (found.rule, pytest.approx(found.alpha))


@pytest.mark.parametrize(("d", "alpha"), [(3, 0.3499), (4, 0.5277), (10, 0.8310)])
def test_a_quarter_has_the_values_of_a_separate_solver(d, alpha):
    assert upper_bound(d, 0.25).alpha == pytest.approx(alpha, abs=3e-4)


@pytest.mark.slow
@pytest.mark.parametrize("c", [1e-6, 0.001, 0.999, 1 - 1e-6])
@pytest.mark.parametrize("d", [3, 30])
def test_the_bounds_stay_in_order_at_the_far_ends(d, c):
    assert lower_bound(d, c) < upper_bound(d, c).alpha <= predict(d, fraction=c).alpha


def test_halves_need_no_search_and_beat_the_greedy_at_every_degree(monkeypatch):
    monkeypatch.setattr(search, "search_rules", lambda *_: pytest.fail("searched"))
    for d in range(3, 31):
        bound = upper_bound(d)
        assert bound.alpha < predict(d).alpha and bound.rule == best_rule(d).rule
    assert best_rule(31) is None and best_rule(4, 0.9999) is None
