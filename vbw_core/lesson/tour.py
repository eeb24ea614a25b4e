"""The tour's steps, from assets/tour.toml, and what its card shows at each."""

import html
import re
import tomllib
from dataclasses import dataclass, field
from functools import cache
from typing import Any
from urllib.parse import parse_qsl

from jinja2 import Environment, StrictUndefined

from vbw_core.errors import InputError
from vbw_core.figures.links import TABS, tab_for
from vbw_core.figures.settings import Link, Settings
from vbw_core.files import ASSETS
from vbw_core.lesson.glossary import with_terms
from vbw_core.lesson.numbers import NUMBERS

# The player lights its own parts. Any other name is a control's.
PARTS = {
    "strip": "[class*=st-key-strip]",
    "finding": "[class*=st-key-caption]",
    "one step": ".st-key-one-step",
    "equation": ".st-key-one-step",
}


@dataclass(frozen=True)
class Step:
    """The top of assets/tour.toml explains the fields."""

    id: str
    chapter: str
    title: str
    link: str
    words: str
    light: str = "figure"
    question: str = ""
    choices: list[str] = field(default_factory=list)
    right: int = 0
    why: str = ""
    reveal: str = ""
    sliders: dict[str, list[float]] = field(default_factory=dict)

    @property
    def page(self) -> str:
        return self.link.partition("?")[0].replace("_", " ")

    def settings(self, answered: bool) -> dict[str, str]:
        queries = [self.link.partition("?")[2], self.reveal if answered else ""]
        return dict(parse_qsl(computed("&".join(queries))))

    def figure_settings(self, link: Link) -> Settings:
        """The settings of the figure that the step's page shows for this link."""
        if self.page not in TABS:
            raise InputError(f"{self.page} needs the dashboard; take its step out of the tour.")
        return tab_for(self.page, link).settings.from_link(link)

    def hides_figure(self, answered: bool) -> bool:
        return bool(self.question) and not answered and not self.reveal


_TOUR = tomllib.loads((ASSETS / "tour.toml").read_text(encoding="utf-8"))
STEPS = {entry["id"]: Step(**entry) for entry in _TOUR["step"]}


def card(step: Step, answer: int | None) -> dict[str, Any]:
    """For assets/components/tour. The `answer` counts from 1, and 0 asked to be shown."""
    ids = list(STEPS)
    place, chapters = ids.index(step.id), dict[str, list[dict[str, str]]]()
    for each in STEPS.values():
        chapters.setdefault(each.chapter, []).append({"id": each.id, "title": each.title})
    is_answered = bool(step.question) and answer is not None
    return {
        "id": step.id,
        "title": step.title,
        "position": f"{place + 1} of {len(ids)}",
        "words": with_terms(as_html(step.why if is_answered else step.words)),
        "question": as_html(step.question),
        "choices": [as_html(choice) for choice in step.choices],
        "answer": answer if is_answered else None,
        "right": step.right,
        "back": ids[place - 1] if place else None,
        "next": ids[place + 1] if place + 1 < len(ids) else None,
        "chapters": [{"title": title, "steps": steps} for title, steps in chapters.items()],
    }


def lighting(step: Step, answered: bool) -> str:
    """The values that assets/tour.css leaves open."""
    figure = "hidden" if step.hides_figure(answered) else "visible"
    finding = 0 if step.question and not answered else 1  # it would give the answer away
    equation = "block" if step.light == "equation" else "none"
    lit = PARTS.get(step.light, f".st-key-controls .st-key-{step.light}")
    return (
        f":root {{ --lit-part: {step.light}; --figure: {figure}; --finding: {finding};"
        f" --equation: {equation} }}"
        f"{lit}, .st-key-controls > :has({lit.split()[-1]}) {{ --dim: 1 }}"
        f"{lit} {{ outline: 2px solid #e0a400; outline-offset: 3px; border-radius: 0.4rem }}"
    )


def as_html(words: str) -> str:
    return with_bold(computed(words))


def with_bold(text: str) -> str:
    return re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", html.escape(text, quote=False))


@cache
def computed(text: str, live: bool = True) -> str:
    """With its numbers filled in, on one line. What is in [brackets] needs `live` controls."""
    text = re.sub(r"(?<!\S)\[(.*?)\]", r"\1" if live else "", text, flags=re.DOTALL)
    template = Environment(undefined=StrictUndefined).from_string(text)
    return " ".join(template.render(NUMBERS).split())
