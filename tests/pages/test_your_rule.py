import pytest

from tests.pages.app import charts, components, finished, link_of, opened, press, words


def order(app):
    return [card["name"] for card in components(app, "cards")[0]["cards"]]


def test_the_good_rules_are_offered_only_when_asked_for():
    app = opened("Your_rule")
    assert not {"Either colour", "The best known"} & {button.label for button in app.button}
    assert link_of(press(app, "Most green")) == {"rule": "most"} and order(app)[0] == "R4"
    assert link_of(press(app, "paper's greedy")) == {}
    app = press(opened("Your_rule?answers=on"), "The best known")
    assert order(app)[:5] == ["G0", "R1", "G1", "G2", "R2"] and "≤ 0.418**" in words(app)


def test_a_rule_outlasts_a_smaller_degree_and_goes_along_to_growth():
    app = opened("Your_rule?rule=G4,R2").select_slider(key="d").set_value(3).run()
    assert order(app)[:2] == ["R2", "R1"] and "G4." in charts(app)[0]["layout"]["title"]["text"]
    (play,) = [link.proto for link in app.get("page_link") if "Watch" in link.proto.label]
    assert play.query_string == "d=3&process=rule&rule=G4%2CR2&with_greedy=on"
    assert order(app.select_slider(key="d").set_value(4).run())[:2] == ["G4", "R2"]


@pytest.mark.slow
def test_the_estimate_and_the_best_rule_follow_for_another_red_share():
    app = finished(opened("Your_rule?c=0.9&d=3"), "targets")
    names = " ".join(trace["name"] for trace in charts(app)[0]["data"])
    assert "least α ≈" in names and "best rule known" in names
