import pytest

from tests.pages.app import charts, opened


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("n=5000&d=3", "starting radius for d = 3, n = 5,000"),
        ("view=radii&degrees=3,6&sizes=1000,2000", "against the starting radius"),
        ("marks=off&offsets=1-3", "against n"),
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
