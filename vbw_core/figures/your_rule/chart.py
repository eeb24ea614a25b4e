"""A rule's boundary over time beside the paper's greedy's, and the values to aim for."""

from collections.abc import Iterator
from dataclasses import replace

from vbw_core.drawing.chart import Axis, Chart, Curve, Line, Panel, Points
from vbw_core.experiments import bounds
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import DERIVED, BoundLine
from vbw_core.figures.bounds.rows import ROWS, RULE
from vbw_core.figures.view import View
from vbw_core.figures.your_rule.cards import cards_data
from vbw_core.figures.your_rule.courses import Course, papers_course, random_run, solved_rule
from vbw_core.figures.your_rule.settings import RuleSettings
from vbw_core.figures.your_rule.words import about_dropped, finding, shown
from vbw_core.theory.bounds.best_rule import TRUSTED_DECIMALS

# The rows of Bounds that stand at the chart's end, with their labels and markers
LOWER_BOUND = "lower", "lower bound", "triangle"
TARGETS = ("estimate", "least α", "circle"), ("upper", "best rule known", "star")
Y_TITLES = {"red": "boundary / red = α", "all": "boundary / all"}


def rule_view(settings: RuleSettings) -> View:
    d, c = settings.d, settings.fraction
    solved, papers = solved_rule(d, settings.order, c), papers_course(d, c)
    curves = [
        _solution("paper's greedy", papers, colours.GREEDY, weight=1.0),
        _solution("this rule", solved.course, colours.BOUNDARY, weight=1.5),
        *_run(settings),
        *_ends(settings),
    ]
    x = Axis("time: the red share", low=0, high=c, percent=True)
    y = Axis(Y_TITLES[settings.among], percent=settings.among == "all")
    chart = Chart(
        f"A rule beside the paper's greedy, for d = {d}, c = {c:g}",
        [Panel([_as_drawn(curve, settings) for curve in curves], x, y)],
        caption=f"This rule serves the classes in the order {' '.join(settings.order)}.",
        note=about_dropped(settings.dropped, d),
    )
    best = bounds.rule_alpha(d, c) if settings.targets else None
    return View(chart, finding(solved, papers.alpha, best), parts={"cards": cards_data(solved, d)})


def solve_targets(d: int, fraction: float) -> None:
    """Do the view's slow work ahead. Its results are cached."""
    for key, _, _ in TARGETS:
        ROWS[key].alpha(d, fraction)


def _solution(label: str, course: Course, colour: str, weight: float) -> Line:
    name = f"{label}, α ≤ {shown(course.alpha)}: {DERIVED}"
    return Line(
        name,
        course.red,
        course.alphas,
        colour,
        weight=weight,
        name_at_end=True,
        rounding=RULE.rounding,
    )


def _run(settings: RuleSettings) -> Iterator[Line]:
    if settings.simulate:
        n, seed = settings.n, settings.seed
        run = random_run(settings.d, settings.order, settings.fraction, n, seed)
        name = f"this rule's run, n = {n:,}, seed {seed}"
        yield Line(name, run.red, run.alphas, colours.SIMULATED, weight=0.55)


def _ends(settings: RuleSettings) -> Iterator[Points]:
    d, c = settings.d, settings.fraction
    for key, label, marker in (LOWER_BOUND, *(TARGETS if settings.targets else ())):
        line = ROWS[key].lines(c)[0]
        if (alpha := line.alpha(d, c)) is not None:
            yield Points(
                f"{label}{_relation(line)}{line.text(alpha, TRUSTED_DECIMALS)}: {line.standing}",
                [c],
                [alpha],
                line.colour,
                marker,
                size=1.3,
                name_at_end=True,
                rounding=line.rounding,
            )


def _relation(line: BoundLine) -> str:
    return {"lower": ", α ≥ ", "upper": ", α ≤ ", "": " ≈ "}[line.side]


def _as_drawn(curve: Curve, settings: RuleSettings) -> Curve:
    """On the chosen scale. Beside kept settings, the names are too long for the margin."""
    red, alphas = curve.columns[:2]
    return replace(
        curve,
        y=alphas * red if settings.among == "all" else alphas,
        name_at_end=curve.name_at_end and not settings.beside,
    )
