"""The sentence and the table that compare methods."""

from collections.abc import Sequence

from vbw_core.bisection.methods import METHOD
from vbw_core.drawing.table import Table
from vbw_core.experiments.comparison import Outcome
from vbw_core.formats.read import GraphFile


def widths_found(outcomes: Sequence[Outcome], file: GraphFile) -> str:
    """In Markdown."""
    widths = ", ".join(f"{METHOD.options[o.method].lower()} {o.result.width:,}" for o in outcomes)
    last = outcomes[-1]
    proof = f" ({file.verdict_on(last.result.verdict)})" if last.method == "exact" else ""
    if len(outcomes) == 1:
        return f"The greedy reaches **width {last.result.width:,}**, α = {last.result.alpha:.3f}."
    return f"**Widths found: {widths}**{proof}."


def methods_table(outcomes: Sequence[Outcome], file: GraphFile) -> Table:
    columns = {
        "method": "",
        "width": ",",
        "green vertices that touch red": ",",
        "α": ".5f",
        "seconds": ".2f",
    }
    rows = [
        (
            METHOD.options[outcome.method],
            *(outcome.result.width, outcome.result.green_width, outcome.result.alpha),
            *(outcome.seconds, file.verdict_on(outcome.result.verdict)),
        )
        for outcome in outcomes
    ]
    return Table(columns | {"how it ended": ""}, rows)
