"""Choosing the runs that a chart or a table shows, with a note on what it lacks.

Whatever takes a user's runs chooses them here, and passes the note on to its `Chart` or `Table`.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from vbw_core.sweeps.grid import Sweep
from vbw_core.sweeps.names import GREEDY

MOST_NAMED = 4  # values of one setting
# A note holds only our own words, and a method's name may be a user's.
UNNAMED = {"method": "a method other than the greedy", "variant": "further methods or offsets"}
AnyRun = TypeVar("AnyRun")


def choose_runs(runs: Sequence[AnyRun], **shown: Collection[Any]) -> tuple[list[AnyRun], str]:
    """The runs whose settings are among those `shown`, as in `d=[3, 4]`, and a note on the rest."""
    kept, reasons = list(runs), []
    for setting, values in shown.items():
        if others := sorted({getattr(run, setting) for run in kept} - set(values)):
            reasons.append(UNNAMED.get(setting) or _named(setting, others))
            kept = [run for run in kept if getattr(run, setting) in values]
    reason = "with " + " or ".join(reasons)
    return kept, left_out(len(runs) - len(kept), len(runs), reason)


def choose_from_sweep(
    sweep: Sweep, fraction: float | None = None, **shown: Collection[Any]
) -> tuple[Sweep, str]:
    """Like `choose_runs`, for one c if it is given. The note also tells of an unfinished sweep.

    Only the greedy's runs are chosen, unless a `variant` is among what is `shown`.
    """
    count = len(sweep.runs)
    if fraction not in (None, sweep.grid.fraction):
        reason = f"with {_named('fraction', [sweep.grid.fraction])}"
        return replace(sweep, runs=()), left_out(count, count, reason)
    shown = shown if "variant" in shown else {"method": [GREEDY], **shown}
    kept, note = choose_runs(sweep.runs, **shown)
    return replace(sweep, runs=tuple(kept)), f"{unfinished(sweep)} {note}".strip()


def unfinished(sweep: Sweep) -> str:
    """A sentence, or "" for a sweep that has all its runs."""
    if sweep.complete:
        return ""
    if not sweep.runs:
        return "The sweep has no runs yet."
    return f"Unfinished sweep: {len(sweep.runs):,} of {sweep.grid.count:,} runs."


def left_out(count: int, given: int, reason: str) -> str:
    """A sentence, or "" if the count is 0."""
    return f"Left out: {count:,} of {given:,} runs, {reason}." if count else ""


def _named(setting: str, values: Sequence[float]) -> str:
    listed = [*map(str, values[:MOST_NAMED]), *["…"] * (len(values) > MOST_NAMED)]
    return f"{'c' if setting == 'fraction' else setting} = {', '.join(listed)}"
