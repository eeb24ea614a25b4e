import pytest

from vbw_core import dem, figure


def test_it_has_the_papers_stages_and_every_class():
    chart = figure("figure-1").content
    stages = [panel.title.split(":")[0] for panel in chart.panels[::2]]
    assert stages == ["Phase 1", "Phase 2", "Phase 9", "Phase 10, undone", "Finish"]
    assert "d = 4, ε = 10⁻⁵, c = 0.5" in chart.title
    for red, green in zip(chart.panels[::2], chart.panels[1::2], strict=True):
        assert green.marks[-1].name == "z_{4}"
        total = sum(one.y for one in (*red.marks, *green.marks))
        assert total == pytest.approx(1, abs=1e-9)  # so no class is missing
        assert all(green.y.scaled(one.y.max()) > green.spans[1][0] for one in green.marks)
    boundary = sum(one.y[-1] for one in chart.panels[-2].marks[1:])
    assert boundary / 0.5 == pytest.approx(dem(4).alpha)


def test_with_few_phases_none_is_drawn_twice():
    titles = [panel.title for panel in figure("figure-1", d=10, epsilon=0.01).content.panels[::2]]
    assert len(set(titles)) == len(titles) < 5
