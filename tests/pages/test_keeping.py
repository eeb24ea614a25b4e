import pytest

from tests.pages.app import assert_sound, charts, link_of, opened, press
from vbw_core.lesson.tour import STEPS


def legend(app):
    return {trace["name"] for trace in charts(app)[0]["data"] if trace["showlegend"]}


@pytest.mark.slow
def test_a_kept_setting_stays_while_sliders_move_until_its_chip_is_pressed():
    app = press(opened("Trajectories?simulate=off"), "Keep this")
    app.select_slider(key="epsilon").set_value(1e-3).run()
    assert_sound(app)
    assert link_of(app)["beside"] == "epsilon=1e-05"
    assert {"ε = 10⁻⁵", "ε = 10⁻³"} <= legend(app)
    press(app, "Keep this").select_slider(key="d").set_value(3).run()
    assert link_of(app)["beside"] == "d=4,epsilon=1e-05/d=4"
    assert link_of(press(app, "d = 4, ε = 10⁻⁵"))["beside"] == "d=4"
    assert "beside" not in link_of(press(app, "d = 4"))


@pytest.mark.slow
def test_the_tour_has_no_button():
    step = next(step for step in STEPS.values() if step.page == "Trajectories")
    app = opened(f"Trajectories?tour={step.id}")
    assert charts(app) and all(button.label != "Keep this" for button in app.button)
