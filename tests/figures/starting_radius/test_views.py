import pytest

from tests.pages.app import charts, opened


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("n=5000", "against the starting ball"),
        ("view=cost", "cost of a starting ball"),
        ("view=backlog&offset=3", "backlog over time"),
        ("marks=off", "against the starting ball"),
        ("offsets=1-3", "against n"),
        ("sizes=1000,1e5", "against n"),
        ("view=share&offsets=1-3", "against the starting ball"),
    ],
)
@pytest.mark.slow
def test_a_link_opens_one_figure(query, title):
    app = opened(f"Starting_radius?{query}")
    assert not app.exception and not app.error and not app.warning
    (chart,) = charts(app)
    assert title in chart["title"]
