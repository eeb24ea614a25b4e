"""A step of a tour, and what it tells at the settings that are on screen."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from urllib.parse import unquote_plus

from vbw_core.errors import InputError
from vbw_core.figures.settings import Link
from vbw_core.lesson.facts import value_of
from vbw_core.lesson.screens import ASIDES, SECTIONS, Screen
from vbw_core.lesson.templates import filled, is_template

# Settings that change how a view looks or is saved, but nothing that words could say of it
HARMLESS = {"width", "steps", "speed", "layout", "title", "caption", *ASIDES}


@dataclass(frozen=True)
class Told:
    """A step's texts in Markdown, with their templates filled in."""

    words: str
    action: str
    question: str
    choices: list[str]
    right: int
    has_moved: bool = False  # if so, these are the texts for the step's own settings


@dataclass(frozen=True)
class Step:
    """The top of assets/tour.toml explains the fields."""

    id: str
    title: str
    link: str
    words: str
    chapter: str = ""
    action: str = ""
    light: str = "figure"
    follows: list[str] = field(default_factory=list)
    only_if: str = ""
    sliders: dict[str, list[float]] = field(default_factory=dict)
    question: str = ""
    choices: list[str] = field(default_factory=list)
    right: int | str = 0
    why: str = ""
    reveal: str = ""

    @property
    def page(self) -> str:
        """The link may be a whole address, as copied from the browser."""
        return self.link.partition("?")[0].rpartition("/")[2].replace("_", " ") or "Overview"

    @property
    def stages(self) -> tuple[bool, ...]:
        """The values that `answered` can have."""
        return (False, True) if self.question else (False,)

    def settings(self, answered: bool) -> dict[str, str]:
        return dict(self._revealed if answered and self.question else self._opening)

    @cached_property
    def _opening(self) -> Link:
        return self._with_query({}, self.link.partition("?")[2])

    @cached_property
    def _revealed(self) -> Link:
        return self._with_query(self._opening, self.reveal)

    def _with_query(self, link: Link, query: str) -> Link:
        """Plain values come first. Each template then sees those, and the templates before it."""
        pairs = pairs_of(query)
        link = {**link, **{key: unquote_plus(text) for key, text in pairs if not is_template(text)}}
        for key, text in pairs:
            if is_template(text):
                values = partial(value_of, Screen(self.page, link))
                link = {**link, key: filled(text, values, for_link=True)}
        return link

    def screen(self, answered: bool, moved: Link | None = None) -> Screen:
        """What is shown once the visitor has `moved` these settings. It forgives their slips."""
        link = {**self.settings(answered), **(moved or {})}
        return Screen(self.page, link, forgives=bool(moved))

    def outlasting_answer(self, moved: Link) -> Link:
        """The moved settings that stay when the question is answered, as it was asked of them."""
        revealed = dict(pairs_of(self.reveal))
        return {key: moved[key] for key in self.follows if key in moved and key not in revealed}

    def keeps_degree(self, d: int) -> bool:
        """Whether it shows other degrees than this one."""
        values = self.screen(answered=False).values
        return values.get("d", d) != d or ("d" not in values and "degrees" in values)

    def hides_figure(self, answered: bool) -> bool:
        return bool(self.question) and not answered and not self.reveal

    def told(self, answered: bool, moved: Link | None = None) -> Told:
        """The texts for the screen or, if they cannot follow it, for the step's own settings."""
        own, shown = self.screen(answered), self.screen(answered, moved)
        if moved_keys(own, shown) <= set(self.follows):
            with suppress(InputError):
                if told := self.told_at(shown, answered):
                    return told
        if told := self.told_at(own, answered):
            return replace(told, has_moved=True)
        raise InputError("only_if is false at the step's own settings; change it or the link.")

    def told_at(self, screen: Screen, answered: bool) -> Told | None:
        """It is None where `only_if` is false."""
        fill = partial(filled, value_of=partial(value_of, screen))
        if not fill(self.condition):
            return None
        is_asking, right = bool(self.question) and not answered, fill(str(self.right))
        if self.question and right not in map(str, range(1, len(self.choices) + 1)):
            raise InputError(f"right is {right[:20]}; use a number from 1 to {len(self.choices)}.")
        return Told(
            words=fill(self.why if self.question and answered else self.words),
            action="" if is_asking else fill(self.action),
            question=fill(self.question),
            choices=[fill(choice) for choice in self.choices],
            right=int(right),
        )

    @property
    def condition(self) -> str:
        """`only_if` as a template, which gives nothing where it is false."""
        return f"{{% if {self.only_if} %}}yes{{% endif %}}" if self.only_if else "yes"

    @property
    def texts(self) -> list[str]:
        """Each field that may have templates, but for the link and `reveal`."""
        said = self.words, self.action, self.question, *self.choices, self.why
        return [*said, str(self.right), self.condition]


@dataclass(frozen=True, eq=False)
class Tour:
    """`text` is the whole file, and `name` is the file's."""

    name: str
    text: str
    title: str
    steps: dict[str, Step]

    @contextmanager
    def blaming(self, step: Step) -> Iterator[None]:
        """Name the file and the step in a refusal."""
        with in_step(self.name, list(self.steps).index(step.id) + 1, step.id):
            yield


@contextmanager
def in_step(file: str, number: int, id: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        where, cause = f"step {number} ({id})" if id else f"step {number}", str(error)
        raise InputError(f"In {file}, {where}: {cause[0].lower()}{cause[1:]}") from None


def pairs_of(query: str) -> list[tuple[str, str]]:
    """The keys of a query and their values, as they are written."""
    parts = [part.partition("=") for part in query.split("&") if part.strip()]
    return [(key.strip(), text.strip()) for key, _, text in parts]


def moved_keys(own: Screen, shown: Screen) -> set[str]:
    """The settings that differ between the two. A section counts only once it is closed."""
    if type(own.settings) is not type(shown.settings):
        return {"another view"}  # which no step can follow
    harmless = HARMLESS | {*SECTIONS.get(own.page, ())} - {*own.sections}
    return {key for key, value in own.values.items() if value != shown.values[key]} - harmless
