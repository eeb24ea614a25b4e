"""The numbers on the overview page."""

from vbw_core.drawing.table import Table
from vbw_core.figures.bounds.rows import ROWS

PLAINLY = {
    "derived in vbw": "derived in vbw, not checked by others",
    "estimate": "estimate: calculated, but not proved",
    "prediction": "prediction: equations, tested by runs",
}


def headline_numbers(d: int, fraction: float) -> str:
    """`headline_table` in Markdown."""
    table = headline_table(d, fraction)
    rows = [f"| {headline} | **{alpha}** | {kind} |" for headline, alpha, kind in table.rows]
    return "\n".join([f"| {' | '.join(table.headings)} |", "|---|---|---|", *rows])


def headline_table(d: int, fraction: float) -> Table:
    """The rows that have a headline, from the least α to the greatest."""
    found = [
        (alpha, row.headline, line)
        for row in ROWS.values()
        for line in row.lines(fraction)[:1]
        if row.headline and (alpha := line.alpha(d, fraction))
    ]
    rows = []
    for alpha, headline, line in sorted(found, key=lambda each: each[0]):
        detail = line.detail if line.standing == "experiment" else ""
        kind = PLAINLY.get(line.standing, line.standing + detail)
        rows.append((headline, line.text(alpha, 4), kind))
    return Table(dict.fromkeys([f"Large graphs, d = {d}", "α", "Kind"], ""), rows)
