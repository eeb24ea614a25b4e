import numpy as np
import pytest

from vbw_core import lower_bound
from vbw_core.figures.bounds.counting import CountingSettings, counting_view


@pytest.mark.parametrize("d", [3, 4, 30])
@pytest.mark.parametrize("fraction", [0.01, 0.5, 0.99])
def test_every_count_crosses_1_at_the_lower_bound(d, fraction):
    with np.errstate(over="raise", under="raise"):
        (panel,) = counting_view(CountingSettings(d=d, fraction=fraction)).chart.panels
    counts = [one for one in panel.marks if one.name.startswith("n = ")]
    assert len(counts) == 3
    for one in counts:
        alphas, numbers = one.columns[:2, np.isfinite(one.y)]
        assert numbers[0] < 1 < numbers[-1] and (np.diff(numbers) > 0).all()
        assert np.interp(1, numbers, alphas) == pytest.approx(lower_bound(d, fraction))


def test_the_bound_is_called_a_theorem_only_for_halves():
    for_halves = counting_view(CountingSettings()).finding
    assert "**0.2896**" in for_halves and "theorem" in for_halves
    assert "theorem" not in counting_view(CountingSettings(fraction=0.4)).finding
