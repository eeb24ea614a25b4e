"""What a step's words may say of the view on screen. The top of assets/tour.toml lists it.

Each fact is a plain value, or None where the view does not have it.
"""

from collections.abc import Callable
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

from vbw_core.bisection.greedy.pairing import pairing_process
from vbw_core.bisection.greedy.paper import GreedyBisection, greedy
from vbw_core.drawing.notation import cut_off, red_part, rounded_up
from vbw_core.errors import InputError
from vbw_core.experiments import bounds
from vbw_core.experiments.trajectories import MAX_POINTS, matching_tree
from vbw_core.figures.options import SHOWN_OFFSET
from vbw_core.figures.overview.bisection import BisectionSettings
from vbw_core.figures.starting_radius.advice import HARMLESS
from vbw_core.figures.starting_radius.backlog import BacklogSettings, fate_of_backlog
from vbw_core.figures.starting_radius.ball_share import BallShareSettings, flat_share, share_curve
from vbw_core.figures.trajectories.settings import EquationSettings, TrajectorySettings
from vbw_core.graphs.random_regular import random_regular
from vbw_core.lesson.screens import Screen
from vbw_core.parameters import OFFSET, THEORY_DEGREE
from vbw_core.theory.equations.predict import predict

DIGITS = 3
Fact = Callable[[Screen], Any]


def value_of(screen: Screen, name: str) -> Any:
    """A fact, or a setting by its name in the link."""
    if name in FACTS:
        return FACTS[name](screen)
    check_name(screen, name)
    return screen.values[name]


def check_name(screen: Screen, name: str) -> None:
    known = [*FACTS, *(key for key in screen.parameters if key not in ("step", "points"))]
    if name not in known:
        near = "".join(f"{each}, or " for each in get_close_matches(name, known, 1))
        raise InputError(
            f"a template uses {name[:40]}, which is no setting or result of this view; "
            f"use {near}a name from the top of the file that vbw lesson --output tour.toml writes."
        )


def _greedy_run(screen: Screen) -> GreedyBisection | None:
    values = screen.values
    if screen.page == "Your graph":
        graph = screen.graph
    elif isinstance(screen.settings, BisectionSettings) or values.get("process") == "greedy":
        graph = random_regular(values["d"], values["n"], values["seed"])
    else:
        return None
    offset, x0 = values.get("offset", OFFSET.default), values.get("x0")
    return greedy(graph, offset=offset, fraction=values["c"], x0=x0, seed=values["seed"])


def _of_run(read: Callable[[GreedyBisection], Any]) -> Fact:
    return lambda screen: None if (run := _greedy_run(screen)) is None else read(run)


def _of(kind: type, read: Callable[[Any], Any]) -> Fact:
    return lambda screen: read(screen.settings) if isinstance(screen.settings, kind) else None


def _first(*facts: Fact) -> Fact:
    return lambda screen: next((one for fact in facts if (one := fact(screen)) is not None), None)


def _at_degree(read: Callable[[int, float], Any], rounding: Any = None) -> Fact:
    """A bound comes as a Decimal, rounded the safe way, so that no template rounds it otherwise."""

    def fact(screen: Screen) -> Any:
        d, c = screen.values.get("d"), screen.values.get("c")
        value = read(d, c) if d and c and d <= THEORY_DEGREE.high else None
        return Decimal(rounding(value, DIGITS)) if rounding and value is not None else value

    return fact


def _layer_step(screen: Screen) -> int | None:
    values = screen.values
    if values.get("process") != "pairing":
        return None
    run = pairing_process(
        values["d"], values["n"], fraction=values["c"], seed=values["seed"], samples=1
    )
    return len(run.phases[0].edges) + 1 if len(run.phases) > 1 else None


def _has_run(settings: TrajectorySettings) -> bool:
    skipped, tree = matching_tree(settings.equations, settings.n)
    fits = settings.d * settings.n <= MAX_POINTS and settings.d * settings.n % 2 == 0
    return settings.simulate and fits and tree is not None and skipped < settings.stage


def _from_ball(settings: BacklogSettings) -> Any:
    return predict(settings.d, settings.n, offset=settings.offset, fraction=settings.fraction)


def _fate(settings: BacklogSettings, offset: int) -> str:
    return fate_of_backlog(settings.d, settings.n, settings.fraction, offset)


def _cleared_offset(settings: BacklogSettings) -> int | None:
    offsets = range(1, int(SHOWN_OFFSET.high) + 1)
    return next((k for k in offsets if _fate(settings, k) in ("none", "cleared")), None)


def _ball_matters(settings: BallShareSettings) -> bool:
    _, alphas = share_curve(settings.d, settings.fraction)
    return bool(alphas.max() - alphas[0] >= HARMLESS)


FACTS: dict[str, Fact] = {
    "half": lambda screen: red_part(screen.values["c"]) if "c" in screen.values else None,
    "alpha": _first(
        _of_run(lambda run: float(run.alpha)),
        _of(EquationSettings, lambda each: float(each.equations.alpha)),
        _of(BacklogSettings, lambda each: float(_from_ball(each).alpha)),
    ),
    "width": _of_run(lambda run: int(run.width)),
    "red": _of_run(lambda run: int(run.red.sum())),
    "ball_sizes": _of_run(lambda run: tuple(map(int, run.ball_sizes))),
    "start_radius": _of_run(lambda run: run.start_radius),
    "layer_step": _layer_step,
    "last_phase": _of(EquationSettings, lambda each: each.equations.kept),
    "has_run": _of(TrajectorySettings, _has_run),
    "flat_share": _of(BallShareSettings, lambda each: flat_share(each.d, each.fraction)),
    "ball_matters": _of(BallShareSettings, _ball_matters),
    "ball_share": _of(BacklogSettings, lambda each: float(_from_ball(each).growth.rho[0])),
    "backlog": _of(BacklogSettings, lambda each: _fate(each, each.offset)),
    "cleared_offset": _of(BacklogSettings, _cleared_offset),
    "limit": _at_degree(lambda d, c: float(predict(d, fraction=c).alpha)),
    "lower": _at_degree(bounds.lower, cut_off),
    "sharper": _at_degree(bounds.sharper, cut_off),
    "estimate": _at_degree(bounds.estimated, lambda alpha, digits: f"{alpha:.{digits}f}"),
    "greedy": _at_degree(bounds.greedy_limit, rounded_up),
    "upper": _at_degree(lambda d, c: bounds.upper(d, c).alpha, rounded_up),
    "upper_source": _at_degree(lambda d, c: bounds.upper(d, c).source),
}
OF_THE_RUN = {"alpha", "width", "ball_sizes", "start_radius"}  # these change with the start x₀
