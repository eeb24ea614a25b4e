"""The numbers on the overview page."""

from vbw_core.figures.bounds.rows import ROWS

PLAINLY = {
    "derived in vbw": "derived in vbw, not checked by others",
    "estimate": "estimate: calculated, but not proved",
    "prediction": "prediction: equations, tested by runs",
}


def headline_numbers(d: int, fraction: float) -> str:
    """A table in Markdown of the rows that have a headline, from the least α to the greatest."""
    found = [
        (alpha, row.headline, line)
        for row in ROWS.values()
        for line in row.lines(fraction)[:1]
        if row.headline and (alpha := line.alpha(d, fraction))
    ]
    table = [f"| Large graphs, d = {d} | α | Kind |", "|---|---|---|"]
    for alpha, headline, line in sorted(found, key=lambda each: each[0]):
        detail = line.detail if line.standing == "experiment" else ""
        kind = PLAINLY.get(line.standing, line.standing + detail)
        table.append(f"| {headline} | **{line.text(alpha, 4)}** | {kind} |")
    return "\n".join(table)
