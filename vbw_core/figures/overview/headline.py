"""The numbers on the overview page."""

from vbw_core.figures.bounds.lines import LICHEV_MITSCHE, lines_for

MEANINGS = {
    "lower": "Lower bound: none is below",
    "sharper": "Sharper: none is below",
    "estimate": "The least α is probably",
    "annealed": "Annealing, a long search by swaps, finds",
    "upper": "Upper bound: Lichev and Mitsche reach",
    "greedy": "Upper bound: the greedy reaches",
    "dem": "The simpler process gives at most",
    "random": "A random colouring has",
}
PLAINLY = {
    "our derivation": "our derivation, not checked by others",
    "estimate": "estimate: calculated, but not proved",
    "prediction": "prediction: equations, tested by runs",
}


def headline_numbers(d: int, fraction: float) -> str:
    """A table in Markdown."""
    rows = [f"| Large graphs, d = {d} | α | Kind |", "|---|---|---|"]
    for key, meaning in MEANINGS.items():
        # Elsewhere the best upper bound is the greedy's, which has its own row.
        for line in [LICHEV_MITSCHE] if key == "upper" else lines_for([key], fraction):
            if alpha := line.alpha(d, fraction):
                detail = line.detail if line.standing == "experiment" else ""
                kind = PLAINLY.get(line.standing, line.standing + detail)
                rows.append(f"| {meaning} | **{line.text(alpha, 4)}** | {kind} |")
    return "\n".join(rows)
