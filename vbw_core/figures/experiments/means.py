"""The table of a sweep's mean α, with its intervals, the prediction and the paper's Table 1."""

from vbw_core.drawing.table import Table
from vbw_core.experiments import published
from vbw_core.experiments.summary import summarise
from vbw_core.figures.experiments.variants import variant_cells, variant_columns
from vbw_core.figures.left_out import unfinished
from vbw_core.sweeps.grid import Sweep

MEANING = (
    "The mean of the graphs' mean α, with Student's 95% interval over the graphs. The greedy "
    "starts from the radius r₀ = r_c − offset, or from 0 if that is less."
)


def means_table(sweep: Sweep, note: str | None = None) -> Table:
    """The `note` says what the runs lack; by default, whether the sweep is unfinished."""
    cells = summarise(sweep)
    variants = variant_columns(sweep.grid, "offset (r_{c} − r₀)")
    columns = {"d": "d", "n": ",", **variants, "graphs": "d"}
    columns |= dict.fromkeys(["mean α", "± 95%", "predicted"], ".5f")
    rows: list[tuple[object, ...]] = [
        (
            *(cell.d, cell.n, *variant_cells(sweep.grid, cell.variant)),
            *(cell.graphs, cell.mean, cell.margin, cell.predicted),
        )
        for cell in cells
    ]
    # Its offsets are 1 and 2, which no other method than the greedy has.
    papers = published.table_1() if sweep.grid.fraction == published.FRACTION else {}
    reported = [papers.get((cell.d, cell.n, cell.offset)) for cell in cells]
    if any(reported):
        columns["paper"] = ".5f"
        rows = [(*row, alpha) for row, alpha in zip(rows, reported, strict=True)]
    return Table(columns, rows, unfinished(sweep) if note is None else note)
