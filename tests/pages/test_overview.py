import pytest

from tests.pages.app import charts, components, opened, words
from vbw_core import Bisection, exact, greedy, random_regular
from vbw_core.figures.overview.puzzle import SEED, D, N, puzzle_data


def test_the_puzzles_answers_are_the_librarys():
    graph, data = random_regular(D, N, SEED), puzzle_data()
    run = greedy(graph, seed=SEED)
    assert data["edges"] == graph.edges().tolist()
    assert set(data["greedy"]) == run.red_nodes
    assert Bisection(graph, set(data["best"])).width == exact(graph).bound < run.width


@pytest.mark.parametrize("link", ["?d=4", "?n=20", "?c=0.3", "?seed=2", "?view=graph"])
def test_a_link_that_sets_the_graph_opens_on_it_and_stays(link):
    app = opened(link).run()
    assert charts(app) and not components(app, "puzzle")


@pytest.mark.parametrize("link", ["", "?view=puzzle&c=0.3"])
def test_the_puzzle_opens_and_asks_for_half(link):
    app = opened(link).run()
    assert components(app, "puzzle") and not charts(app)
    assert "Colour half the vertices" in words(app)
