"""A sweep's methods and offsets, as the columns of a table and as names in a chart."""

from vbw_core.drawing.notation import verbatim
from vbw_core.figures.starting_radius.names import offset_name
from vbw_core.parameters import NO_BALL, OFFSET
from vbw_core.sweeps.grid import Grid, Variant
from vbw_core.sweeps.names import GREEDY


def variant_columns(grid: Grid, offset_heading: str = "offset") -> dict[str, str]:
    return ({"method": ""} if grid.methods else {}) | {offset_heading: ">"}


def variant_cells(grid: Grid, variant: Variant) -> tuple[object, ...]:
    """Only the greedy has an offset."""
    if variant.method != GREEDY:
        return variant.method, None
    offset = "no ball" if variant.offset == NO_BALL else variant.offset
    return (GREEDY, offset) if grid.methods else (offset,)


def variant_name(grid: Grid, variant: Variant) -> str:
    if variant.method != GREEDY:
        return verbatim(variant.method)
    if grid.offsets == (OFFSET.default,):
        return "greedy (Algorithm 1)"
    return f"greedy, {offset_name(variant.offset)}"
