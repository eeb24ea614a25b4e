"""The finding beneath a chart of bounds, in Markdown. It quotes only lines that are drawn."""

from collections.abc import Iterable, Sequence

from vbw_core.experiments import bounds
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures.bounds.lines import REPORTED, BoundLine, Place
from vbw_core.figures.bounds.rows import GREEDY, ROWS, Row, lines_of
from vbw_core.figures.bounds.settings import (
    PROFILE_FRACTIONS,
    BoundsSettings,
    LineSettings,
    ProfileSettings,
)
from vbw_core.theory.bounds.lower_bound import random_set_alpha

Found = dict[BoundLine, float]


def about_degrees(settings: BoundsSettings, live: Sequence[Annealed]) -> str:
    """Tell of the `live` runs or, without any, of the drawn d that is nearest to the chosen one."""
    lines = lines_of(settings.rows, settings.fraction)
    if live:
        return _live_runs(live, lines)
    nearest = min(settings.degrees, key=lambda d: abs(d - settings.d))
    return _finding(nearest, settings.fraction, lines)


def about_profile(settings: ProfileSettings) -> str:
    nearest = min(PROFILE_FRACTIONS, key=lambda c: abs(c - settings.fraction))
    return _finding(settings.d, nearest, lines_of(settings.rows, None))


def about_missing(places: Sequence[Place], rows: Iterable[Row] = ROWS.values()) -> str:
    """Give a sentence for each reason why one of these rows has a hole."""
    explained = [row for row in rows if row.when_missing]
    first_holes: dict[tuple[str, str], Place] = {}
    for place in places:
        for row in explained:
            if row.alpha(*place) is None:
                first_holes.setdefault((row.when_missing, bounds.missing(*place)[row.key]), place)
    return " ".join(
        f"{name} is missing at d = {d}, c = {c:g}: {reason}."
        for (name, reason), (d, c) in first_holes.items()
    )


def about_empty(settings: LineSettings, fraction: float | None) -> str:
    """Say why each line that is on has no value at all. `fraction` is None if c varies."""
    reasons: dict[str, list[str]] = {}
    for row in settings.rows:
        values = (line.alpha(*at) for line in row.lines(fraction) for at in settings.places)
        if row.reach and all(alpha is None for alpha in values):
            reasons.setdefault(row.reach, []).append(f"“{row.label}”")
    return " ".join(
        f"Nothing is drawn for {' or '.join(labels)}: {reason}."
        for reason, labels in reasons.items()
    )


def dem_worse_than_random(places: Sequence[Place]) -> bool:
    return any((bounds.dem_alpha(d, c) or 0) > random_set_alpha(d, c) for d, c in places)


def _finding(d: int, fraction: float, lines: list[BoundLine]) -> str:
    found = {line: alpha for line in lines if (alpha := line.alpha(d, fraction)) is not None}
    sentences = [words for words in (_bounds(found), _beside_the_bounds(found)) if words]
    if not sentences:
        return ""
    first, *rest = sentences
    rest = [f"{words[0].upper()}{words[1:]}." for words in rest]
    return " ".join([f"For d = {d} and c = {fraction:g}, {first}.", *rest])


def _bounds(found: Found) -> str:
    """Quote the best bound on each side. One that is only reported yields to a proved one."""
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
        "estimate": "the least α is estimated at",
        "prediction": "the paper's equations, as solved in vbw, predict",
    }
    said = (f"{phrases[line.standing]} {told[line]}" for line in told if line.standing in phrases)
    return next(said, "")


def _live_runs(runs: Sequence[Annealed], lines: Sequence[BoundLine]) -> str:
    def told(run: Annealed) -> str:
        greedy = GREEDY in lines and bounds.greedy_limit(run.d, run.fraction)
        beside = f" (the greedy: {GREEDY.text(greedy, 3)})" if greedy else ""
        return f"**{run.alpha:.3f}** for d = {run.d}{beside}"

    found = "; ".join(map(told, runs))
    return f"Annealing just now, on {runs[0].n:,} vertices with seed {runs[0].seed}, found {found}."
