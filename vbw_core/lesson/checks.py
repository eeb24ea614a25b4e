"""Finding a tour's mistakes before it is shown, each with its step."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from vbw_core.errors import InputError
from vbw_core.figures.growth.films import Animation
from vbw_core.figures.view import View
from vbw_core.lesson.facts import check_name
from vbw_core.lesson.markup import words_html
from vbw_core.lesson.screens import PAGES, SOURCE, Screen
from vbw_core.lesson.sliders import moves_of
from vbw_core.lesson.step import Step, Told, Tour, pairs_of
from vbw_core.lesson.templates import names_in
from vbw_core.lesson.tour import PARTS, PLAYERS_PARTS

MOST_VIEWS = 400  # in a whole tour, with every place of its sliders


def check_words(tour: Tour) -> None:
    """Check all but the views, which take longer."""
    count = 0
    for step in tour.steps.values():
        with tour.blaming(step):
            _check_names(step)
            count += len(moves_of(step, False))
            if count > MOST_VIEWS:
                raise InputError(f"the tour passes {MOST_VIEWS} views here; use fewer sliders.")
    for step in tour.steps.values():
        with tour.blaming(step):
            for told in _all_told(step):
                for text in (told.words, told.action, told.question, *told.choices):
                    words_html(text)


def check_views(tour: Tour, progress: Callable[[float], None]) -> None:
    """Make each step's view, at its own settings."""
    for done, step in enumerate(tour.steps.values(), 1):
        with tour.blaming(step):
            for answered in step.stages:
                _check_view(step, step.screen(answered))
        progress(done / len(tour.steps))


@contextmanager
def at_move(screen: Screen, keys: list[str]) -> Iterator[None]:
    """Say in a refusal where the sliders with these keys stand."""
    try:
        yield
    except InputError as error:
        place = ", ".join(f"{key} = {screen.link[key]}" for key in keys)
        raise InputError(f"at {place}, {error}" if place else str(error)) from None


def _check_names(step: Step) -> None:
    if step.page not in PAGES:
        pages = ", ".join(page.replace(" ", "_") for page in PAGES)
        raise InputError(f"there is no page {step.page[:40]}; begin the link with one of {pages}.")
    if dict(pairs_of(step.link.partition("?")[2])).get(SOURCE.key) in ("upload", "paste"):
        raise InputError("a step cannot show a visitor's own graph; use a built-in family.")
    for answered in step.stages:
        screen = step.screen(answered)
        named = [key for key in screen.link if key not in screen.parameters]
        named += [key for key in step.follows if key not in screen.values]
        if named:
            raise InputError(
                f"this view has no setting {named[0][:40]}; "
                f"take it out, or use one of {', '.join(sorted(screen.parameters))}."
            )
        for name in (name for text in step.texts for name in names_in(text)):
            check_name(screen, name)
        if screen.page == "Experiments":
            screen.grid  # noqa: B018 (it refuses one that is too large)
    lights = ["figure", *PARTS, *PLAYERS_PARTS, *screen.values]
    if step.light not in lights:
        choices = ", ".join(["figure", *PARTS, *PLAYERS_PARTS])
        raise InputError(f"light cannot be {step.light}; use {choices}, or a setting's name.")


def _all_told(step: Step) -> Iterator[Told]:
    """At a slider's value a page would forgive a template that fails. Here it is a mistake."""
    for answered in step.stages:
        yield step.told(answered)
        for moved in moves_of(step, answered):
            if moved and moved.keys() <= set(step.follows):
                screen = step.screen(answered, moved)
                with at_move(screen, list(moved)):
                    told = step.told_at(screen, answered)
                yield from [told] if told else []


def _check_view(step: Step, screen: Screen) -> None:
    views = [part for part in screen.parts() if isinstance(part, View)]
    if len(views) > 1:
        raise InputError("its link opens two charts; give each a step of its own.")
    has_player = any(isinstance(view.picture, Animation) for view in views)
    has_panel = any("one_step" in view.parts for view in views)
    if step.light in PLAYERS_PARTS and not has_player and step.light not in screen.values:
        raise InputError(f"only an animation has the part {step.light}; light another.")
    if step.light in ("one step", "equation") and not has_panel:
        raise InputError(f"this view has no {step.light}; use Trajectories?one_step=on.")
