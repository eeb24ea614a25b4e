"""Every figure's link, command and file name follow from its settings."""

import shlex
from dataclasses import replace

import pytest

from vbw_core import InputError
from vbw_core.cli.arguments import figure_parser
from vbw_core.command import Command
from vbw_core.figures.catalog import FIGURES, command_of
from vbw_core.figures.links import tab_for
from vbw_core.parameters import SEED, Choice, Choices, Number, Numbers, Switch
from vbw_core.sweeps.grid import Grid


def other_values(parameter):
    match parameter:
        case Number(whole=True):
            values = [parameter.low, parameter.high]
        case Number():
            values = [(parameter.low + parameter.high) / 3]
        case Numbers():
            values = [[parameter.each.low], [parameter.each.low, parameter.each.high]]
        case Choice() | Choices():
            values = list(parameter.options)
        case Switch():
            values = [True, False]
        case _:
            values = []
    return [value for value in map(parameter.check, values) if value != parameter.default]


def variants(name):
    """The default settings, and others that differ from them in one flag."""
    default = FIGURES[name].settings()
    changes = [{each.name: value} for each in default.flags() for value in other_values(each)]
    return [default, *(replace(default, **change) for change in changes)]


@pytest.mark.parametrize("name", FIGURES)
def test_the_link_and_the_command_give_the_settings_back(name):
    parser = figure_parser()
    for settings in variants(name):
        values = {each: value for each, value in settings.values().items() if value is not None}
        link = {each.key: each.text(value) for each, value in values.items()}
        assert values.items() <= settings.from_link(link).values().items()
        command = command_of(settings).reading("x" if FIGURES[name].input else "").writing("f.pdf")
        given = vars(parser.parse_args(shlex.split(str(command))[2:]))
        assert (
            replace(settings, **{each.name: given[each.name] for each in settings.flags()})
            == settings
        )


def test_no_two_figures_share_a_name_and_defaults_add_nothing():
    stems = [command_of(settings).stem for name in FIGURES for settings in variants(name)]
    assert len(set(stems)) == len(stems)
    assert [command_of(entry.settings()).stem for entry in FIGURES.values()] == list(FIGURES)


def test_a_name_that_is_cut_still_tells_seeds_apart():
    sizes = tuple(range(1000, 90_000, 1000))
    sweeps = [Grid(sizes=sizes, seed=seed).as_command() for seed in (7, 8)]
    stems = {Command("figure balls").reading(sweep).stem for sweep in sweeps}
    assert len(stems) == 2 and all(len(stem.encode()) < 200 for stem in stems)
    assert Command("figure bisection", {SEED: 7}).stem == "bisection_seed=7"


def test_a_bad_value_is_refused_or_reported_and_ignored():
    kind, refused = FIGURES["bisection"].settings, []
    with pytest.raises(InputError, match="d cannot be 2"):
        kind.from_link({"d": "2"})
    settings = kind.from_link({"d": "2", "n": "60"}, lambda each, _: refused.append(each.key))
    assert (settings, refused) == (kind(n=60), ["d"])


@pytest.mark.parametrize(
    ("page", "link", "key"),
    [
        ("Overview", {}, "puzzle"),
        ("Overview", {"d": "3"}, "graph"),
        ("Overview", {"d": "3", "view": "puzzle"}, "puzzle"),
        ("Starting radius", {"offsets": "1-3"}, "sawtooth"),
        ("Starting radius", {"sizes": "1000,1e5"}, "sawtooth"),
        ("Starting radius", {"offsets": "1-3", "view": "share"}, "share"),
    ],
)
def test_a_link_names_its_view_or_implies_it(page, link, key):
    assert tab_for(page, link).key == key
