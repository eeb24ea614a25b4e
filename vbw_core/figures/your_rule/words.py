"""What is said of a rule: what it reaches, and how that compares."""

from collections.abc import Sequence

from vbw_core.drawing.notation import rounded_up
from vbw_core.figures.your_rule.courses import SolvedRule
from vbw_core.theory.bounds.best_rule import TRUSTED_DECIMALS

NOISE = 5e-4  # the solver's rounding moves α by less; see docs/upper-bound.md


def shown(alpha: float) -> str:
    return rounded_up(alpha, TRUSTED_DECIMALS)


def finding(solved: SolvedRule, papers: float, best: float | None) -> str:
    """In Markdown. `papers` and `best` are the α of the paper's greedy and of the best rule."""
    alpha = solved.course.alpha
    reaches = f"reaches **α ≤ {shown(alpha)}**, an upper bound (derived in vbw)."
    if solved.is_papers:
        return f"This rule plays as the paper's greedy, and {reaches}"
    if _is_below(alpha, papers, NOISE):
        verdict = f"**That beats the paper's {shown(papers)}**{_against_best(alpha, best)}."
    elif _is_below(papers, alpha, NOISE + 1 / solved.rounds):  # rounds add up to this much
        verdict = f"The paper's greedy does better, with {shown(papers)}."
    else:
        verdict = f"It is level with the paper's {shown(papers)}, within the solver's error."
    return f"This rule {reaches} {verdict}"


def _against_best(alpha: float, best: float | None) -> str:
    """Both values are solved in rounds, so their errors add up."""
    if best is None:
        return ""
    if _is_below(alpha, best, 2 * NOISE):
        return f", and even the {shown(best)} of the best rule that vbw knows"
    if _is_below(best, alpha, 2 * NOISE):
        return f"; the best rule known reaches {shown(best)}"
    return ", and is level with the best rule known"


def _is_below(alpha: float, other: float, error: float) -> bool:
    """Whether it is less by more than the error, and also looks less."""
    return alpha < other - error and shown(alpha) != shown(other)


def about_dropped(names: Sequence[str], d: int) -> str:
    if not names:
        return ""
    listed = " and ".join(names) if len(names) <= 2 else f"{names[0]} and {len(names) - 1} more"
    return f"Left out of the rule, as no vertex has over {d} neighbours: {listed}."
