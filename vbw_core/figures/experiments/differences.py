"""The table of each method's mean α, and of its paired difference from the first method."""

from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.differences import Difference, differences
from vbw_core.figures.experiments.variants import variant_cells, variant_columns
from vbw_core.figures.left_out import unfinished
from vbw_core.sweeps.grid import Sweep

MEANING = (
    "The difference is a method's α less the first one's, run by run on the same graphs; below 0 "
    "is better. ±\u00a095% is Student's interval for it, in which each graph counts once."
)


def differences_table(sweep: Sweep) -> Table:
    grid = sweep.grid
    if len(grid.variants) < 2:
        raise InputError("This sweep has only one method; run one with several, or with a rule.")
    found = differences(sweep)
    columns = {"d": "d", "n": ",", **variant_columns(grid), "graphs": "d", "mean α": ".5f"}
    columns |= {"difference": "+.5f", "± 95%": ".5f"}
    rows: list[tuple[object, ...]] = [
        (
            *(one.d, one.n, *variant_cells(grid, one.variant), one.alpha.graphs, one.alpha.mean),
            *((one.exceeds.mean, one.exceeds.margin) if one.exceeds else (None, None)),
        )
        for one in found
    ]
    if any(one.unpaired for one in found):
        columns["paired graphs"] = "d"
        paired = [one.exceeds.graphs if one.exceeds else None for one in found]
        rows = [(*row, count) for row, count in zip(rows, paired, strict=True)]
    return Table(columns, rows, " ".join(filter(None, [unfinished(sweep), *_caveats(found)])))


def _caveats(found: list[Difference]) -> list[str]:
    sentences = []
    if unpaired := sum(one.unpaired for one in found):
        sentences.append(
            f"Runs that the first method has not made yet ({unpaired:,}) count in the means, "
            "but not in the differences."
        )
    if any(one.exceeds and one.exceeds.margin is None for one in found):
        sentences.append("A difference on one graph has no interval.")
    if any(one.exceeds and one.exceeds.is_degenerate for one in found):
        sentences.append("A margin of 0 only says that these graphs all gave the same difference.")
    return sentences
