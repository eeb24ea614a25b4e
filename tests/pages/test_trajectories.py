"""The page Trajectories: its strip of phases, and what it shows when a part is refused."""

from tests.pages.app import charts, link_of, opened


def choose(app, choice):
    (strip,) = [each for each in app.segmented_control if each.label == "Phase"]
    strip.set_value(choice).run()
    return link_of(app)


def test_a_slider_and_the_phase_that_follows_it_reach_the_link_together():
    app = opened("Trajectories?phase=7&simulate=off")
    app.select_slider(key="d").set_value(3).run()
    assert link_of(app) == {"d": "3", "phase": "13", "simulate": "off"}
    assert charts(app)[0]["title"].endswith(": Phase 13")


def test_the_strip_leads_from_figure_1_to_the_finish_and_back():
    app = opened("Trajectories?view=figure-1&curve=z1")
    assert not app.warning and "Figure 1" in charts(app)[0]["title"]
    assert choose(app, "11") == {"phase": "50"}
    assert charts(app)[0]["title"].endswith("Finish by Algorithm 3")
    assert choose(app, "figure-1") == {"view": "figure-1"}


def test_the_cutoff_moves_the_finish_and_its_words_and_can_be_emptied():
    app = opened("Trajectories?d=3&phase=50&simulate=off&more=on&alpha=on&export=trajectories")
    app.number_input(key="h").set_value(1).run()
    words = " ".join(each.value for each in [*app.markdown, *app.caption])
    assert link_of(app)["h"] == "1" and "--cutoff 1" in app.code[0].value
    assert "0.39" in words and "at most 1 " in words
    app.number_input(key="h").set_value(None).run()
    assert "h" not in link_of(app) and not app.exception


def test_a_random_run_that_is_too_large_leaves_the_curves():
    app = opened("Trajectories?d=20&n=1000000&export=trajectories")
    assert "lower n" in app.error[0].value and charts(app)
    assert "--simulate off" in app.code[0].value


def test_refused_equations_leave_the_controls_that_mend_them():
    app = opened("Trajectories?epsilon=0.01&c=0.001&phase=2&more=on")
    assert app.error and not charts(app)
    app.select_slider(key="c").set_value(0.5).run()
    assert charts(app) and not app.error
