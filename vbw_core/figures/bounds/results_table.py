"""The paper's table of results as it is printed, with our solution of its equations beside it."""

from vbw_core.drawing.table import Table
from vbw_core.experiments import bounds, published

ABOUT_RESULTS = (
    "**The paper's results table,** as printed. Its DEM entry for d = 3 is Lichev and Mitsche's "
    "bound. Our solution of the same equations differs: see docs/differences.md."
)
COLUMNS = {"DEM": "dem", "Exper": "experiment", "LB": "lower"}


def results_table() -> Table:
    printed = [published.results(column) for column in COLUMNS.values()]
    rows = [
        (d, *(column[d] for column in printed), bounds.dem_alpha(d, published.FRACTION))
        for d in printed[0]
    ]
    headings = [*COLUMNS, "our DEM solution (prediction)"]
    return Table({"d": "d"} | dict.fromkeys(headings, ".5f"), rows)
