"""The tour that is shown, ours or a lecturer's, and what its card shows at each step."""

import os
from functools import cache
from pathlib import Path
from typing import Any

from vbw_core.figures.settings import Link
from vbw_core.files import ASSETS
from vbw_core.lesson.markup import words_html
from vbw_core.lesson.step import Step, Tour
from vbw_core.lesson.tour_file import read_tour

OUR_TOUR = read_tour(ASSETS / "tour.toml")
STEPS = OUR_TOUR.steps
TOUR_VARIABLE = "VBW_TOUR"  # in the environment: how `vbw app --tour` tells the pages
PLAYERS_PARTS = "code", "bars", "curve"
# The player lights its own parts. Any other name is a control's.
PARTS = {
    "strip": "[class*=st-key-strip]",
    "finding": "[class*=st-key-caption]",
    "one step": ".st-key-one-step",
    "equation": ".st-key-one-step",
}


def shown_tour() -> Tour:
    """The dashboard's. A lecturer's file is read once, so a slip in editing it stops no class."""
    path = os.environ.get(TOUR_VARIABLE)
    return _lecturers_tour(path) if path else OUR_TOUR


@cache
def _lecturers_tour(path: str) -> Tour:
    return read_tour(Path(path))


def card(tour: Tour, step: Step, answer: int | None, moved: Link | None = None) -> dict[str, Any]:
    """For assets/components/tour. The `answer` counts from 1, and 0 asked to be shown.

    `moved` has the settings that the visitor has changed since the step opened.
    """
    ids = list(tour.steps)
    place, chapters = ids.index(step.id), dict[str, list[dict[str, str]]]()
    for each in tour.steps.values():
        chapters.setdefault(each.chapter, []).append({"id": each.id, "title": each.title})
    is_answered = bool(step.question) and answer is not None
    told = step.told(is_answered, moved)
    marks_terms = is_answered or not step.question  # a term's meaning could give the answer away
    return {
        "id": step.id,
        "title": step.title,
        "light": step.light,
        "lit": lit_selector(step),
        "position": f"{place + 1} of {len(ids)}",
        "words": words_html(f"{told.words} {told.action}", marks_terms),
        "question": words_html(told.question),
        "choices": [words_html(choice) for choice in told.choices],
        "answer": answer if is_answered else None,
        "right": told.right,
        "hasMoved": told.has_moved,
        "stays": {} if told.has_moved else step.outlasting_answer(moved or {}),
        "back": ids[place - 1] if place else None,
        "next": ids[place + 1] if place + 1 < len(ids) else None,
        "chapters": [{"title": title, "steps": steps} for title, steps in chapters.items()],
    }


def lit_selector(step: Step) -> str:
    """Finds the lit part on the page. It finds nothing if that is the figure, or in the player."""
    return PARTS.get(step.light, f".st-key-controls .st-key-{step.light}")


def lighting(step: Step, answered: bool) -> str:
    """The values that assets/tour.css leaves open."""
    figure = "hidden" if step.hides_figure(answered) else "visible"
    finding = 0 if step.question and not answered else 1  # it would give the answer away
    equation = "block" if step.light == "equation" else "none"
    lit = lit_selector(step)
    return (
        f":root {{ --lit-part: {step.light}; --figure: {figure}; --finding: {finding};"
        f" --equation: {equation} }}"
        f"{lit}, .st-key-controls > :has({lit.split()[-1]}) {{ --dim: 1; --order: -2 }}"
        f"{lit} {{ outline: 2px solid #e0a400; outline-offset: 3px; border-radius: 0.4rem }}"
    )
