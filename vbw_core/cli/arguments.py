"""The commands and their flags. Only the standard library is imported, so that --help is quick."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

import vbw_core.parameters as p
from vbw_core.bisection.methods import METHOD, START_NAME
from vbw_core.errors import InputError
from vbw_core.files import readable
from vbw_core.formats.known import COLUMNS, FORMAT, HEADER, INDEX
from vbw_core.rules import RULE
from vbw_core.sweeps.names import METHOD_NAMES, RULES
from vbw_core.version import __version__

APP = "start the dashboard; takes --tour FILE.toml, and the flags of streamlit run"
TOUR_HELP = "Your own tour; vbw lesson --output mine.toml writes one to begin with."
TOUR_DEGREE = replace(p.THEORY_DEGREE, help="Turn the tour to this degree.", default=None, high=10)


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        if "; " not in message:
            message += f"; see {self.prog} --help."
        raise InputError(message)

    def add_parameters(self, *parameters: p.Parameter, required: bool = False) -> None:
        for each in parameters:
            takes = each.allowed
            if not required and each.default is not None:
                takes += f"; default {each.text(each.default)}"
            options: dict[str, Any] = (
                {"nargs": "?", "const": True} if isinstance(each, p.Switch) else {}
            )
            if is_list := each.default == ():  # it grows with each use of its flag
                takes, options = each.allowed, {"action": "extend"}
            self.add_argument(
                each.flag,
                dest=each.name,
                type=_reader(each),
                default=[] if is_list else each.default,
                required=required,
                metavar=each.key.upper(),
                help=f"{each.help} Takes {takes}.",
                **options,
            )


def _reader(parameter: p.Parameter) -> Callable[[str], Any]:
    def read(text: str) -> Any:
        try:
            return parameter.parse(readable(text))
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return read


def main_parser() -> Parser:
    parser = Parser("vbw", description="Vertex bisection width of random regular graphs.")
    parser.add_argument("--version", action="version", version=f"vbw {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, json: bool = False) -> Parser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if json:
            added.add_argument("--json", action="store_true", help="Print JSON, not a table.")
        return added

    command("app", APP)

    bisect = command("bisect", "bisect a graph file, or a random regular graph", json=True)
    bisect.add_argument("file", nargs="?", type=Path, metavar="FILE", help="Or give -d and -n.")
    bisect.add_parameters(replace(p.DEGREE, default=None), replace(p.SIZE, default=None))
    bisect.add_parameters(p.SEED, p.OFFSET, p.FRACTION, METHOD, START_NAME, p.SECONDS, p.SWEEPS)
    bisect.add_parameters(replace(RULE, default=None, help=f"{RULE.help} Default {RULE.default}."))
    bisect.add_parameters(p.WORKERS, FORMAT, COLUMNS, HEADER, INDEX)
    bisect.add_argument("--output", type=Path, metavar="SIDES.csv", help="Write each side.")
    bisect.add_argument("--save-graph", type=Path, metavar="EDGES.txt", help="Write the edges.")

    dem = command("dem", "solve the equations of Algorithms 2 and 3", json=True)
    dem.add_parameters(p.THEORY_DEGREE, required=True)
    dem.add_parameters(p.EPSILON, p.FRACTION)

    predict = command("predict", "predict Algorithm 1 (without -n, no ball), or a rule", json=True)
    predict.add_parameters(p.THEORY_DEGREE, required=True)
    predict.add_parameters(replace(p.THEORY_SIZE, default=None), p.OFFSET, p.FRACTION)
    predict.add_parameters(replace(RULE, default=None))

    bounds = command("bounds", "tabulate the bounds on α", json=True)
    bounds.add_parameters(p.DEGREES, p.FRACTION)

    sweep = command("sweep", "run the greedy, or several methods, over a grid; it resumes")
    sweep.add_parameters(p.DEGREES, p.SIZES, required=True)
    sweep.add_parameters(METHOD_NAMES, replace(RULES, symbol="rule"))
    sweep.add_parameters(p.OFFSETS, p.GRAPHS, p.RUNS, p.SEED, p.FRACTION, p.WORKERS, p.MEMORY)
    sweep.add_argument("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
    sweep.add_argument("--output", type=Path, required=True, metavar="RUNS.csv")

    annealed = command("annealed", "anneal one random graph for each degree, repeatably")
    annealed.add_parameters(p.ANNEALED_DEGREES, p.ANNEALED_SIZE, p.FRACTION, p.SEED)
    annealed.add_parameters(p.ANNEALED_SWEEPS)
    annealed.add_argument("--output", type=Path, required=True, metavar="ANNEALED.csv")

    small = command("small-graphs", "anneal many small graphs of growing n, to test the estimate")
    small.add_parameters(p.THEORY_DEGREE, p.SMALL_SIZES, p.SMALL_GRAPHS, p.FRACTION, p.SEED)
    small.add_parameters(p.SMALL_SWEEPS)
    small.add_argument("--output", type=Path, required=True, metavar="ANNEALED.csv")

    table = command("table", "make a sweep's means, its methods' differences, or a paper's table")
    names = "means", "differences", *p.PAPER_TABLES
    table.add_argument("name", choices=names, metavar="NAME", help="One of %(choices)s.")
    table.add_argument("--input", type=Path, help="A sweep file; else the paper's grid is run.")
    table.add_parameters(p.SEED)
    table.add_argument("--output", type=Path, help="A csv or tex; else the table is printed.")

    lesson = command("lesson", "write the tour as one web page, as slides, or as a file to edit")
    lesson.add_argument("--tour", type=Path, metavar="FILE.toml", help=TOUR_HELP)
    lesson.add_parameters(TOUR_DEGREE)
    lesson.add_argument("--output", type=Path, required=True, help="An html, a pdf or a toml.")

    command("figure", "write a chart of the dashboard, or the animation")
    return parser


def app_parser() -> Parser:
    """It takes its own flag, and leaves the rest to Streamlit."""
    parser = Parser("vbw app", add_help=False, allow_abbrev=False)
    parser.add_argument("--tour", type=Path, metavar="FILE.toml", help=TOUR_HELP)
    return parser


def figure_parser() -> Parser:
    """Apart from the rest, because the catalog is slow to import."""
    from vbw_core.figures.catalog import FIGURES
    from vbw_core.figures.points.parameter import POINTS

    parser = Parser("vbw figure", description="Write a chart of the dashboard, or the animation.")
    names = parser.add_subparsers(dest="name", required=True, metavar="NAME")
    for name, figure in FIGURES.items():
        added = names.add_parser(name, help=figure.summary, allow_abbrev=False)
        added.add_parameters(*(each for each in figure.settings.flags() if each != POINTS))
        if POINTS in figure.settings.flags():
            about = f"{POINTS.help} Takes {POINTS.allowed}."
            added.add_argument(POINTS.flag, type=Path, metavar="FILE", help=about)
        if source := figure.input:
            added.add_argument("--input", type=Path, required=source.required, help=source.help)
        kinds = (
            "An html, gif, pdf, svg or png."
            if name == "growth"
            else "A pdf, svg, png, html or csv."
        )
        added.add_argument("--output", type=Path, required=True, help=kinds)
    parser.set_defaults(command="figure", input=None)
    return parser
