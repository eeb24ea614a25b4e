"""The finding beneath a chart of bounds, in Markdown. It quotes only lines that are drawn."""

from collections.abc import Sequence

from vbw_core.experiments import bounds
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures.bounds.charts import (
    PROFILE_FRACTIONS,
    about_missing,
    slow_lines,
    with_estimate,
)
from vbw_core.figures.bounds.lines import GREEDY, REPORTED, BoundLine, lines_for

Found = dict[BoundLine, float]


def about_chart(
    name: str,
    d: int,
    degrees: tuple[int, ...],
    fraction: float,
    lines: Sequence[str],
    data: Sequence[Annealed] = (),
) -> str:
    """For the figure "bounds", "distance" or "profile"."""
    if name == "profile":
        nearest = min(PROFILE_FRACTIONS, key=lambda c: abs(c - fraction))
        holes = about_missing([(d, c) for c in PROFILE_FRACTIONS], lines)
        return f"{_finding(d, nearest, lines_for(lines, None))} {holes}".strip()
    holes = about_missing([(each, fraction) for each in degrees], slow_lines(name, lines))
    if name == "distance":
        degrees = with_estimate(degrees, fraction)
    if rows := [row for row in data if row.d in degrees and row.fraction == fraction]:
        return f"{_live_run(rows, lines)} {holes}".strip()
    if not degrees:
        return holes
    nearest_d = min(degrees, key=lambda each: abs(each - d))
    return f"{_finding(nearest_d, fraction, lines_for(lines, fraction))} {holes}".strip()


def _finding(d: int, fraction: float, lines: list[BoundLine]) -> str:
    found = {line: alpha for line in lines if (alpha := line.alpha(d, fraction)) is not None}
    sentences = [words for words in (_bounds(found), _beside_the_bounds(found)) if words]
    if not sentences:
        return ""
    first, *rest = sentences
    rest = [f"{words[0].upper()}{words[1:]}." for words in rest]
    return " ".join([f"For d = {d} and c = {fraction:g}, {first}.", *rest])


def _bounds(found: Found) -> str:
    """The best on each side. A figure that is only reported yields to one that is proved."""
    lower = max(
        (line for line in found if line.side == "lower"), key=found.__getitem__, default=None
    )
    upper = min(
        (line for line in found if line.side == "upper"),
        key=lambda line: (line.standing == REPORTED, found[line]),
        default=None,
    )
    sides = [
        f"{words} **{line.text(found[line], 3)}** ({_whose(line)})"
        for words, line in (("at least", lower), ("at most", upper))
        if line
    ]
    return f"the least α is {' and '.join(sides)}" if sides else ""


def _whose(line: BoundLine) -> str:
    authors = line.detail.strip(" ()")
    return f"{line.standing} of {authors}" if authors else line.standing


def _beside_the_bounds(found: Found) -> str:
    told = {line: f"**{line.text(alpha, 3)}**" for line, alpha in found.items() if not line.side}
    if runs := [
        f"{line.label} found {told[line]}" for line in told if line.standing == "experiment"
    ]:
        return f"in experiments, {' and '.join(runs)}"
    phrases = {
        "estimate": "we estimate the least α at",
        "prediction": "our solution of the paper's equations predicts",
    }
    said = (f"{phrases[line.standing]} {told[line]}" for line in told if line.standing in phrases)
    return next(said, "")


def _live_run(rows: Sequence[Annealed], lines: Sequence[str]) -> str:
    def told(row: Annealed) -> str:
        greedy = "greedy" in lines and bounds.greedy_limit(row.d, row.fraction)
        beside = f" (the greedy: {GREEDY.text(greedy, 3)})" if greedy else ""
        return f"**{row.alpha:.3f}** for d = {row.d}{beside}"

    found = "; ".join(map(told, rows))
    return f"Annealing just now, on {rows[0].n:,} vertices with seed {rows[0].seed}, found {found}."
