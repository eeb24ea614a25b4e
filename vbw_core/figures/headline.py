"""The numbers on the overview page."""

from vbw_core.figures.bound_lines import lines_for

MEANINGS = {
    "lower": "No colouring does better",
    "annealed": "A long computer search finds",
    "greedy": "The greedy reaches",
    "random": "Colouring at random gives",
}


def headline_numbers(d: int, fraction: float) -> str:
    """A table in Markdown."""
    rows = [f"| On large graphs with d = {d} | α | This is |", "|---|---|---|"]
    for key, meaning in MEANINGS.items():
        for line in lines_for([key], fraction):
            if alpha := line.alpha(d, fraction):
                detail = line.detail if line.standing == "experiment" else ""
                rows.append(f"| {meaning} | **{alpha:.4f}** | {line.standing}{detail} |")
    return "\n".join(rows)
