"""Which starting radius to choose at one n, and what each of the others is predicted to cost."""

from functools import lru_cache

from vbw_core.drawing.notation import percent
from vbw_core.drawing.table import Table
from vbw_core.figures.starting_radius.names import radius_in_markdown
from vbw_core.parameters import OFFSET, red_count
from vbw_core.theory.equations.predict import balls_around_vertex, predict, predict_from

HARMLESS = 1e-4  # a rise in α below this counts as none
COLUMNS = {
    "offset": "",
    "radius r₀": "d",
    "ball's share": ".2%",
    "α": ".5f",
    "cost in α": "z.5f",
    "cost in vertices": ",d",
    "kind": "",
}


@lru_cache(maxsize=256)
def critical_radius(d: int, n: int, fraction: float) -> int:
    """The predicted r_c: the first radius whose ball holds more than cn vertices."""
    return len(predict(d, n, fraction=fraction).ball_sizes) - 1


@lru_cache(maxsize=64)
def by_radius(d: int, n: int, fraction: float) -> tuple[list[float], list[float]]:
    """The ball's share and the predicted α, for each starting radius that fits."""
    shares = predict(d, n, fraction=fraction).ball_sizes[:-1]
    balls = balls_around_vertex(d, n, fraction)
    return list(shares), [predict_from(balls, k, fraction).alpha for k in range(len(shares), 0, -1)]


def cost_table(d: int, n: int, fraction: float) -> Table:
    """The radii down to the first past the paper's that costs nothing, and no ball."""
    shares, alphas = by_radius(d, n, fraction)
    limit = predict(d, fraction=fraction).alpha
    rows: list[tuple[object, ...]] = []
    for radius in reversed(range(len(shares))):
        offset, cost = len(shares) - radius, alphas[radius] - limit
        vertices = round(cost * red_count(n, fraction))
        name = str(offset) + (" (paper)" if offset == OFFSET.default else "")
        rows.append((name, radius, shares[radius], alphas[radius], cost, vertices, "prediction"))
        if offset > OFFSET.default and (cost < HARMLESS or vertices <= 1):
            break
    return Table(COLUMNS, [*rows, ("no ball", None, None, limit, None, None, "derived in vbw")])


def which_radius(d: int, n: int, fraction: float) -> str:
    """In Markdown."""
    shares, alphas = by_radius(d, n, fraction)
    critical = len(alphas)
    papers = max(critical - OFFSET.default, 0)
    limit, red = predict(d, fraction=fraction).alpha, red_count(n, fraction)
    safe = max(r for r, alpha in enumerate(alphas) if alpha - min(alphas) < HARMLESS)
    words = (
        f"At n = {n:,}, **choose r₀ ≤ {radius_in_markdown(critical - safe)}**, for a predicted α "
        f"of {min(alphas):.4f}. The paper's {radius_in_markdown(critical - papers)} holds "
        f"{percent(shares[papers])} of the graph"
    )
    extra = round((alphas[papers] - limit) * red)
    if papers <= safe or extra <= 1:
        return f"{words}, and does as well."
    return f"{words}, and leaves {extra:,} more red vertices touching green."
