"""The numbers on the overview page."""

from vbw_core.figures.bound_lines import lines_for

MEANINGS = {
    "lower": "None does better than",
    "sharper": "Nor better than",
    "estimate": "The least α is likely",
    "annealed": "Annealing, a slow search, finds",
    "greedy": "The greedy reaches",
    "random": "A random colouring has",
}


def headline_numbers(d: int, fraction: float) -> str:
    """A table in Markdown."""
    rows = [f"| Large graphs, d = {d} | α | Kind |", "|---|---|---|"]
    for key, meaning in MEANINGS.items():
        for line in lines_for([key], fraction):
            if alpha := line.alpha(d, fraction):
                detail = line.detail if line.standing == "experiment" else ""
                rows.append(f"| {meaning} | **{line.text(alpha, 4)}** | {line.standing}{detail} |")
    return "\n".join(rows)
