"""Links with settings at their limits. Each must open, unless `REFUSED` says why it cannot."""

import itertools
import json
from fnmatch import fnmatchcase

import pytest

from pages.widgets.inputs.link import split_link
from tests.pages.app import WITH_FIGURES, assert_drawable, assert_sound, opened
from vbw_core import InputError
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.plotly_renderer import chart_json
from vbw_core.figures.catalog import view_of
from vbw_core.figures.links import TABS, tab_for

pytestmark = pytest.mark.slow


def links(page, **choices):
    settings = itertools.product(
        *([f"{key}={v}" for v in values] for key, values in choices.items())
    )
    return [f"{page}?{'&'.join(setting)}" for setting in settings]


DEGREES, FRACTIONS = (3, 30), (0.01, 0.99)
AWKWARD = [
    *links("", d=DEGREES, n=(4, 31, 32, 500), c=FRACTIONS),
    *links("Growth", d=(3, 30), n=(4, 33, 200), c=(0.01, 0.5, 0.99), process=("greedy", "pairing")),
    *links("Growth", n=(6, 20), offset=(1, 8), compare=["on"], second_offset=[8], optimum=["on"]),
    *links("Trajectories", d=DEGREES, epsilon=(1e-12, 1e-2), c=FRACTIONS, scale=("linear", "log")),
    *links(
        "Trajectories", d=DEGREES, c=FRACTIONS, finish=["greedy"], offset=(1, 8), view=["phases"]
    ),
    *links("Trajectories", d=DEGREES, view=["phase"], phase=(1, 50), simulate=["on"], n=(100, 101)),
    *links("Trajectories", d=DEGREES, finish=("completion", "greedy"), simulate=["on"], n=[10**6]),
    *links("Trajectories", d=DEGREES, c=FRACTIONS, table=["on"], printed=["on"]),
    *links("Trajectories", d=DEGREES, c=FRACTIONS, against_epsilon=["on"]),
    *links("Bounds", degrees=(3, 1000, "3-50"), c=FRACTIONS),
    *links("Bounds", degrees=["3-40"], c=FRACTIONS, lines=("paper", "dem,edge"), table=["on"]),
    *links("Trajectories", d=DEGREES, phase=(1, 50), curve=("r0", "z0", "z3", "r30"), more=["on"]),
    *links("Trajectories", view=("run", "phases", "phase"), lines=["reached"], phase=[50]),
    *links("Starting_radius", d=DEGREES, offsets=["1-8"], sizes=(1000, "1000,1e7"), about=["on"]),
    *links("Bounds", view=["distance"], degrees=(3, 50), c=FRACTIONS, table=["on"]),
    *links("Bounds", view=["convergence"], d=DEGREES, c=FRACTIONS, table=["on"]),
    *links("Bounds", view=["profile"], d=DEGREES),
    *links("Starting_radius", d=DEGREES, c=FRACTIONS, n=(1000, 10**7)),
    *links("Starting_radius", view=["cost"], degrees=(3, "3-30"), c=FRACTIONS),
    *links("Starting_radius", view=["backlog"], d=DEGREES, c=FRACTIONS, offset=(1, 8)),
    *links("Your_rule", d=DEGREES, c=(0.001, 0.999), rule=["G3,R30"], targets=["off"], n=[1000]),
    *links("Experiments", preset=("table-1", "small-n", "appendix-b"), c=FRACTIONS),
    *links("Experiments", preset=["own"], degrees=(3, 50), sizes=(4, 51, 52), offsets=(1, 10**6)),
    *links(
        "Your_graph", family=("hypercube", "tree", "regular", "gnm", "attachment"), n=(10, 20000)
    ),
    *links("Your_graph", family=("regular", "gnm", "geometric"), d=[30], n=[10], c=FRACTIONS),
    *links("Your_graph", source=("upload", "paste"), format=("auto", "gml")),
]
# These lie beyond the stops of a slider, so they try the page's controls too.
EXTREME_FRACTIONS = 1e-300, 1e-9, 1 - 1e-9, 1 - 1e-16
EXTREME = [
    f"{name.replace(' ', '_')}?c={c}"
    for name in WITH_FIGURES
    for c in EXTREME_FRACTIONS
    if name != "Your rule"
]
# The words of each refusal, and the links that get it. The first that matches holds.
REFUSED = {
    "n·d is odd": ["*d=3&n=3[13]&*", "Trajectories?d=3&*&n=101", "*degrees=3&sizes=51&*"],
    "use d below n": [
        "*d=30&n=4&*",
        "*degrees=50&sizes=4&*",
        "Your_graph?family=regular&d=30&n=10&*",
    ],
    "leaves no vertex to colour red": [
        "*&n=4&c=0.01*",
        "*&n=10&c=0.01",
        "*&n=3[123]&c=0.01*",
        *(f"{page}?c=1e-*" for page in ("Overview", "Growth", "Your_graph")),
        *(f"{page}?c=1e-*" for page in ("Starting_radius", "Experiments")),
    ],
    "is within 1e-12 of 0 or 1": [
        *(f"{page}?c=1e-300" for page in ("Trajectories", "Bounds")),
        *(f"{page}?c={1 - 1e-16}" for page in ("Trajectories", "Bounds")),
        *(f"{page}?c={1 - 1e-16}" for page in ("Starting_radius", "Experiments")),
    ],
    "is already larger than c": ["Trajectories?*epsilon=0.01&c=0.01&*", "Trajectories?c=1e-09"],
    "The simulated run is limited": ["Trajectories?d=30&*&n=1000000"],
    "The finish has none of the chosen curves": ["Trajectories?view=phase&lines=reached&*"],
    "None of the chosen lines has a value": ["Bounds?*&lines=paper&*"],
    "There is no estimate": ["Bounds?view=distance&*"],
    "the file ends before": ["Your_graph?source=paste&format=gml"],  # the example is no GML
    "The range of n is too narrow": ["Starting_radius?*&sizes=1000&*"],
}
# These keys open a part of the page that is not in its view.
BESIDE_THE_VIEW = {"more", "about", "printed", "against_epsilon", "optimum"}


def reason_to_refuse(link):
    for words, patterns in REFUSED.items():
        if any(fnmatchcase(link, pattern) for pattern in patterns):
            return words
    return None


def refusals_of_page(link):
    app = opened(link)
    assert_sound(app)
    assert not app.warning
    return [error.value for error in app.error]


def refusals_of_view(page, query):
    settings = tab_for(page, query).settings.from_link(query)
    try:
        view = view_of(settings)
    except InputError as error:
        assert "; " in str(error) and str(error).endswith(".")
        return [str(error)]
    if isinstance(view.picture, Chart):
        assert_drawable(json.loads(chart_json(view.chart, 510, 1000)))
    else:
        assert view.animation.page()
    if "table" in query:
        assert view.tables and all(make().to_csv() for make in view.tables.values())
    return []


@pytest.mark.parametrize("link", AWKWARD + EXTREME)
def test_an_awkward_link_opens_or_is_refused_for_its_reason(link):
    page, query = split_link(link)
    page = page or "Overview"
    if page not in TABS or link in EXTREME or BESIDE_THE_VIEW & set(query):
        refusals = refusals_of_page(link)
    else:
        refusals = refusals_of_view(page, query)
    if reason := reason_to_refuse(link):
        assert refusals and reason in refusals[0]
    else:
        assert not refusals


@pytest.mark.parametrize("c", EXTREME_FRACTIONS)
def test_a_fraction_beyond_the_rules_range_gives_the_default_and_says_so(c):
    app = opened(f"Your_rule?c={c}")
    assert_sound(app)
    assert "use a number from 0.001 to 0.999" in app.warning[0].value and not app.error


def test_every_pattern_of_a_refusal_has_a_link():
    for pattern in itertools.chain(*REFUSED.values()):
        assert any(fnmatchcase(link, pattern) for link in AWKWARD + EXTREME), pattern
