"""Kept settings: what they are, how they outlast a move, and the view that shows them all."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from vbw_core.drawing.merging import merged, unnamed
from vbw_core.errors import InputError
from vbw_core.figures.beside import BESIDE, in_words, symbol_of
from vbw_core.figures.kept_runs import runs_for
from vbw_core.figures.settings import ChartSettings, Link
from vbw_core.figures.view import View
from vbw_core.parameters import Numbers, Parameter

AnySettings = TypeVar("AnySettings", bound=ChartSettings)


def kept_settings(settings: AnySettings) -> list[AnySettings]:
    """The whole settings that each text of `beside` stands for."""
    beside, kept = settings.beside_parameter(), []
    for values in map(beside.values, settings.beside):
        symbols = {symbol_of(each) for each in beside.among if each.name in values}
        # A kept d also takes the place of the present degrees.
        cleared = {each.name: None for each in _stand_ins(settings) if symbol_of(each) in symbols}
        changes: dict[str, Any] = cleared | values
        kept.append(replace(settings, beside=(), **changes))
    return kept


def as_beside(present: ChartSettings, kept: Sequence[ChartSettings]) -> tuple[str, ...]:
    """The value of `beside` with which the `present` settings have just these `kept` ones."""
    beside, texts = present.beside_parameter(), []
    for one in kept:
        # What has just been kept differs in nothing yet, but must still stand in the link.
        changed = [each for each in beside.among if each in one.differences(present)]
        changed = changed or [beside.among[0]]
        symbols = set(map(symbol_of, changed))
        changed += [
            each
            for each in _stand_ins(one)
            if symbol_of(each) in symbols and getattr(one, each.name)
        ]
        texts.append(beside.spelt({each.name: getattr(one, each.name) for each in changed}))
    return tuple(dict.fromkeys(texts))


def beside_after_move(kind: type[ChartSettings], text: str, before: Link, after: Link) -> str:
    """The text of `beside` that keeps the same settings when the link `before` becomes `after`."""
    old, new = (kind.from_link(link, refuse=lambda *_: None) for link in (before, after))
    try:
        kept = kept_settings(replace(old, beside=kind.beside_parameter().parse(text)))
    except InputError:
        return text  # the page says what is wrong with it
    return BESIDE.text(as_beside(new, kept))


def names_of(settings: ChartSettings) -> list[str]:
    """The names of the present settings and then of each kept one, by what differs among them."""
    every = [_in_words(one) for one in (settings, *kept_settings(settings))]
    symbols = _differing(settings) or list(every[0])[:1]
    return [", ".join(each[key] for key in symbols if key in each) or "default" for each in every]


def with_kept(settings: ChartSettings, make: Callable[..., View], data: Any = None) -> View:
    """The view that `make` gives for the settings and any `data`, with the kept charts in its own.

    `make` may look whether `beside` is empty, to leave room for the others.
    """
    present, *names = names_of(settings)
    kept = dict(zip(names, kept_settings(settings), strict=True))
    kept.pop(present, None)
    every = kept | {present: settings}

    def view_for(one: ChartSettings) -> View:
        runs = runs_for(one, list(every.values()), data)
        return make(one) if runs is None else make(one, runs)

    view = view_for(settings)
    if not kept:
        return view
    charts = {present: view.chart}
    for name, one in kept.items():
        try:
            # After a move, a chosen phase keeps its role, which is what makes two comparable.
            moved = replace(one.after_move(settings), beside=settings.beside)
            charts[name] = view_for(moved).chart
        except InputError as error:
            raise InputError(f"For the kept {name}: {error}") from None
    if not view.parts:  # which point into the first panels, and so need the present chart there
        charts = {name: charts[name] for name in sorted(every, key=lambda key: _order(every[key]))}
    whose = unnamed(present, view.finding)
    finding = f"For {whose}: {view.finding}" if whose and view.finding else view.finding
    return replace(view, picture=merged(charts, present), finding=finding)


def _in_words(settings: ChartSettings) -> dict[str, str]:
    """Each value that matters to the chart, by its symbol."""
    return {
        symbol_of(each.parameter): in_words(each.parameter, value)
        for name, each in settings.declared().items()
        if each.is_kept and each.when(settings) and (value := getattr(settings, name)) is not None
    }


def _differing(settings: ChartSettings) -> list[str]:
    """The symbols whose values are not the same in the present settings and all the kept ones."""
    every = [_in_words(one) for one in (settings, *kept_settings(settings))]
    symbols = dict.fromkeys(map(symbol_of, settings.beside_parameter().among))
    return [symbol for symbol in symbols if len({words.get(symbol) for words in every}) > 1]


def _stand_ins(settings: ChartSettings) -> list[Parameter]:
    """The lists that may be left out, such as degrees, which if given stand in for a single d."""
    among = settings.beside_parameter().among
    return [each for each in among if isinstance(each, Numbers) and each.default is None]


def _order(settings: ChartSettings) -> list[tuple[bool, Any]]:
    values = [getattr(settings, each.name) for each in settings.beside_parameter().among]
    return [(value is not None, value) for value in values]
