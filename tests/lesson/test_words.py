"""The tour's words against the view's own numbers, at each slider value and at several degrees."""

import re

import pytest

from vbw_core import greedy, random_regular
from vbw_core.drawing.notation import subscript
from vbw_core.figures.catalog import view_of
from vbw_core.figures.growth.stills import step_chart
from vbw_core.lesson.checks import check_words
from vbw_core.lesson.sliders import moves_of
from vbw_core.lesson.step import Step
from vbw_core.lesson.tour import OUR_TOUR, STEPS
from vbw_core.lesson.tour_file import at_degree


def found(pattern, text):
    return re.search(pattern, text.replace("**", ""))[1]


def drawn(view):
    """All that is written in the chart and beneath it."""
    panels = view.chart.panels
    texts = [text for panel in panels for mark in panel.texts for text in mark.texts]
    names = [mark.name for panel in panels for mark in panel.marks]
    return " ".join([view.finding, *texts, *names, *(panel.title for panel in panels)])


def still(view, step=None):
    animation = view.animation
    chart = step_chart(animation.recording, animation.step if step is None else step, animation.x0)
    return f"{chart.panels[0].title} {chart.caption}"


def alpha(told, view, settings):
    width, red = re.search(r"leaves (\d+) of the (\d+)", view.finding).groups()
    assert f"{width} out of {red}, so α = {found(r'α = ([0-9.]{5})', view.finding)}" in told.words


def starting_radius(told, view, settings):
    critical = int(found(r"radius (\d+) would", told.words))
    size, most = found(r"make (\d+)", told.words), found(r"only (\d+)", told.words)
    assert f"Layer {critical} would make {size} red, more than {most}" in still(view, critical)
    assert f"from radius {critical} to {critical - 2}," in still(view)
    assert f"ball of radius {critical - 2}," in told.words


def play(told, view, settings):
    assert found(r"ends at (\d+)", told.words) == found(r"width (\d+)", still(view, 10**5))


def free_ends(told, view, settings):
    assert f"{found(r'd = ([0-9]+)', told.words)} free ends" in still(view)


def layer(told, view, settings):
    assert "are used up" in still(view)


def one_count(told, view, settings):
    i = settings.followed.i
    assert f"r{subscript(i)}, the red vertices with {i} free end" in told.words
    assert f"{settings.n:,} vertices" in told.words and f"{settings.n:,} vertices" in view.finding
    assert view.chart.panels[0].curves[0].columns[1][-1] == 0


def average(told, view, settings):
    above, followed, below = (one["name"] for one in view.parts["one_step"]["chain"])
    assert f"from {above} into {followed}, or from {followed} on to {below}" in told.words


def formula(told, view, settings):
    assert f"the {view.parts['one_step']['chain'][0]['name']} vertices" in told.words


def larger_n(told, view, settings):
    assert f"The random run (n = {settings.n:,}," in view.finding
    assert f"of {settings.n:,} vertices" in told.words or "Wormald" in told.words


def all_classes(told, view, settings):
    top = {
        x: max(one.i for one in settings.classes_drawn(settings.stage) if one.letter == x)
        for x in "rz"
    }
    assert f"from r{subscript(top['r'])} down" in told.words
    assert f"enter z{subscript(top['z'])}" in told.words


def phases(told, view, settings):
    assert view.chart.panels[-1].title == f"Phase {found(r'was phase ([0-9]+)', told.words)}"
    assert view.chart.panels[-1].title == f"Phase {settings.stage}"


def finish(told, view, settings):
    said, shown = (float(found(r"α = (0\.\d+)", text)) for text in (told.words, view.finding))
    assert said == pytest.approx(shown, abs=5.5e-4) and f"d = {settings.d}," in told.words


def ball_size(told, view, settings):
    best, worst = re.findall(r"\*\*(0\.\d+)", view.finding)
    assert told.right == 2 and best < worst
    if told.words.startswith("Any"):
        assert found(r"about (\S+%)", told.words) == found(r"about (\S+%)", view.finding)


def backlog(told, view, settings):
    is_left = bool(re.search(r"% left", drawn(view)))
    assert is_left == (told.right == 2)
    assert all(share in view.finding for share in re.findall(r"[\d.]+%", told.words))
    if not told.words.startswith("Now"):
        assert is_left == told.words.startswith("Some is left")
        assert ("too little" in told.words) == ("too little" in view.finding)
    if ends := re.search(r"ends at (\S+) instead of (\S+)\.", told.words):
        cost = float(found(r"predicted (\S+) to", view.finding))
        assert float(ends[1]) - float(ends[2]) == pytest.approx(cost, abs=1.1e-4)


def bounds(told, view, settings):
    for text in (told.words, told.question, *told.choices):
        assert all(f"**{number}**" in view.finding for number in re.findall(r"0\.\d+", text))
        assert set(re.findall(r"d = (\d+)", text)) <= {found(r"For d = (\d+)", view.finding)}


def lower_bound(told, view, settings):
    x, y = next(one for one in view.chart.panels[0].marks if one.name == "n = 100").columns[:2]
    crossing = x[y <= 1 + 1e-6].max()
    assert 0 <= crossing - float(found(r"(0\.\d+)", told.words)) < 1e-3


def your_rule(told, view, settings):
    papers, best = re.findall(r"0\.\d+", told.words)
    assert f"α ≤ {papers}" in view.finding and best < papers and best in drawn(view)


CLAIMS = {
    "your-rule": your_rule,
    "alpha": alpha,
    "starting-radius": starting_radius,
    "play": play,
    "free-ends": free_ends,
    "layer": layer,
    "one-count": one_count,
    "average": average,
    "formula": formula,
    "larger-n": larger_n,
    "all-classes": all_classes,
    "phases": phases,
    "finish": finish,
    "ball-size": ball_size,
    "small-ball": backlog,
    "large-ball": backlog,
    "lower-bound": lower_bound,
} | dict.fromkeys(["upper-bound", "gap", "sharper", "estimate"], bounds)


def assert_true_and_short(step, answered, moved):
    told, settings = step.told(answered, moved), step.screen(answered, moved).settings
    assert not told.has_moved, (step.id, moved)
    assert len(f"{told.words} {told.action}".split()) <= 60
    if step.id in CLAIMS:
        CLAIMS[step.id](told, view_of(settings), settings)


@pytest.mark.slow
@pytest.mark.parametrize("step", STEPS.values(), ids=STEPS)
def test_a_step_is_true_at_each_of_its_slider_values(step):
    for answered in step.stages:
        for moved in moves_of(step, answered):
            assert_true_and_short(step, answered, moved)


def test_each_step_with_a_template_has_its_claims_tested():
    templated = {step.id for step in STEPS.values() if "{{" in step.words + step.why}
    assert templated <= CLAIMS.keys()


@pytest.mark.slow
@pytest.mark.parametrize("d", range(3, 11))
def test_the_whole_tour_is_true_at_another_degree(d):
    tour = at_degree(OUR_TOUR, d)
    check_words(tour)
    for step in tour.steps.values():
        assert not step.keeps_degree(d), step.id
        for answered in step.stages:
            assert step.screen(answered).parts()
            assert_true_and_short(step, answered, {})


@pytest.mark.parametrize(
    ("id", "moved"),
    [
        ("alpha", {"c": "0.3", "n": "100", "seed": "5", "d": "5"}),
        ("play", {"c": "0.3", "x0": "7", "step": ""}),
        ("one-count", {"d": "3", "epsilon": "0.001", "n": "5000"}),
        ("finish", {"c": "0.3", "d": "5"}),
        ("large-ball", {"n": "1000", "c": "0.4"}),
        ("lower-bound", {"c": "0.2", "d": "12"}),
    ],
)
def test_words_follow_the_dashboards_other_controls(id, moved):
    assert_true_and_short(STEPS[id], True, moved)
    assert STEPS[id].told(True, moved).words != STEPS[id].told(True).words


@pytest.mark.parametrize(
    ("id", "moved"),
    [
        ("alpha", {"view": "puzzle"}),
        ("ball", {"process": "pairing"}),
        ("starting-radius", {"offset": "1"}),
        ("starting-radius", {"n": "4"}),  # which leaves no two layers to step back
        ("one-count", {"curve": "z1"}),
        ("one-count", {"phase": "50"}),
        ("one-count", {"beside": "d=6"}),
        ("one-count", {"view": "figure-1"}),
        ("phases", {"d": "3"}),  # its last phase is then not among those shown
        ("small-ball", {"offset": "1"}),
        ("how-sure", {"c": "0.3"}),
        ("gap", {"lines": "lower"}),
        ("gap", {"d": "9"}),
    ],
)
def test_words_that_cannot_follow_say_so(id, moved):
    told = STEPS[id].told(False, moved)
    assert told.has_moved and told.words == STEPS[id].told(False).words


def test_a_fixed_sentence_is_safe_by_default():
    step = Step("a", "A", "Overview?d=3&n=20", "It is cubic.", sliders={"d": [4]})
    assert [step.told(False, moved).has_moved for moved in moves_of(step, False)] == [False, True]
    assert not step.told(False, {"n": "2e1", "more": "on", "present": "on"}).has_moved
    assert Step("a", "A", "Your_graph", "Zachary's.").told(False, {"source": "paste"}).has_moved


def test_an_animation_has_moved_only_if_it_shows_another_step():
    first, last = (Step("a", "A", f"Growth?n=20&step={k}", "Look.") for k in (0, 999))
    end = str(len(last.screen(False).frames) - 1)
    assert [first.told(False, {"step": k}).has_moved for k in ("", "1")] == [False, True]
    assert [last.told(False, {"step": k}).has_moved for k in (end, "1")] == [False, True]


@pytest.mark.parametrize("process", ["greedy", "look-ahead", "pairing"])
def test_the_width_is_that_of_the_process_on_screen(process):
    step = Step("a", "A", "Growth?n=30", "ends at {{ width }}", follows=["process", "x0"])
    moved = {"process": process, "x0": "3"}
    play(step.told(False, moved), view_of(step.screen(False, moved).settings), None)


def test_a_result_is_that_of_the_library():
    step = Step("a", "A", "Overview?d=5&n=30&seed=2", "{{ width }} of {{ red }}")
    assert step.told(False).words == f"{greedy(random_regular(5, 30, 2), seed=2).width} of 15"


def test_the_bounds_are_not_named_before_their_questions():
    assert STEPS["upper-bound"].hides_figure(answered=False)
    for id in ("counting", "lower-bound"):
        shown = drawn(view_of(STEPS[id].screen(answered=False).settings))
        assert not re.search("bound|ruled out|never", shown + STEPS[id].told(False).words)
    assert "lower bound" in drawn(view_of(STEPS["lower-bound"].screen(answered=True).settings))
