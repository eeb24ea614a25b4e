"""Each view of the dashboard as a step: on its page, in the web page and on the slides."""

import json

import pytest

from pages.widgets.inputs.link import PAGES
from tests.pages.app import charts, components, opened
from vbw_core.drawing.matplotlib_renderer import render_pages
from vbw_core.drawing.plotly_renderer import chart_json
from vbw_core.figures.links import TABS
from vbw_core.figures.view import View
from vbw_core.graphs.families import FAMILY
from vbw_core.lesson import screens
from vbw_core.lesson.checks import check_views, check_words
from vbw_core.lesson.glossary import PAPER_PARTS
from vbw_core.lesson.slides import slides_of
from vbw_core.lesson.tour import TOUR_VARIABLE
from vbw_core.lesson.tour_file import read_tour
from vbw_core.lesson.web_page import _screen_data

QUICKER = {"profile": "&lines=lower,greedy", "radii": "&n=2000"}
OWN = "Experiments?preset=own&degrees=3&sizes=200,400&graphs=2"
LINKS = [
    *(f"{page}?view={tab.key}{QUICKER.get(tab.key, '')}" for page in TABS for tab in TABS[page]),
    *(f"{page}?{key}=on" for page, keys in screens.SECTIONS.items() for key in keys),
    "Trajectories?view=run&beside=d=3",
    "Growth?process=look-ahead&n=20",
    "Your_graph?family=petersen",
    "Your_graph?family=grid&n=900",
    "Experiments",
    *(OWN + more for more in ("", "&balls=on", "&table=small-n")),
    "http://localhost:8501/Paper_and_glossary",
]


def tour_with(link, folder):
    step = f'[[step]]\nid = "a"\ntitle = "A"\nlink = "{link}"\nwords = "See."'
    (path := folder / "tour.toml").write_text(f"format = 1\n{step}", "utf-8")
    return read_tour(path)


def curves(figure):
    return [(trace["x"], trace["y"]) for trace in figure["data"]]


def test_a_step_can_be_on_every_page():
    assert sorted(screens.PAGES) == sorted(PAGES)


@pytest.mark.parametrize("part", PAPER_PARTS, ids=lambda part: part.name)
def test_each_part_of_the_paper_can_be_a_step(part, tmp_path):
    check_words(tour_with(part.link, tmp_path))


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILY.options)
def test_each_family_can_be_a_step(family, tmp_path):
    check_views(tour_with(f"Your_graph?family={family}&n=16", tmp_path), lambda _: None)


@pytest.mark.slow
@pytest.mark.parametrize("link", LINKS)
def test_the_files_show_what_the_page_shows(link, tmp_path, monkeypatch):
    tour = tour_with(link, tmp_path)
    check_words(tour)
    step = tour.steps["a"]
    monkeypatch.setenv(TOUR_VARIABLE, str(tmp_path / "tour.toml"))
    app = opened(f"{step.page}?tour=a")
    assert not (app.exception or app.error or app.warning or components(app, "tour")[0]["hasMoved"])
    for part in step.screen(False).parts() if not link.startswith(OWN) else []:  # it waits for Run
        if not isinstance(part, View):
            if part.table and app.dataframe:
                assert part.table.cells() in [
                    each.value.to_numpy().tolist() for each in app.dataframe
                ]
        elif charts(app) and not part.parts:
            ours = curves(json.loads(chart_json(part.chart, 500, 1000)))
            assert ours in [curves(chart) for chart in charts(app)]
    assert any(_screen_data(step.screen(False)).values())
    assert render_pages(slides_of(step, False)[:2], "slide", "").startswith(b"%PDF")
