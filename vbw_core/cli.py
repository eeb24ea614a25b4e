"""The command line, `vbw`: its arguments and its exits. vbw_core/commands.py does the work."""

import argparse
import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from vbw_core import parameters as p
from vbw_core.files import DASHBOARD


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        if "; " not in message:
            message += f"; see {self.prog} --help."
        raise ValueError(message)

    def add_parameters(self, *parameters: p.Parameter, required: bool = False) -> None:
        for each in parameters:
            shown = "" if required or each.default is None else each.text(each.default)
            options: dict[str, Any] = (
                {"nargs": "?", "const": True} if isinstance(each, p.Switch) else {}
            )
            self.add_argument(
                each.flag,
                type=_reader(each),
                default=each.default,
                required=required,
                metavar=each.key.upper(),
                help=f"{each.help} Takes {each.allowed}{f'; default {shown}' * bool(shown)}.",
                **options,
            )


def _reader(parameter: p.Parameter) -> Callable[[str], Any]:
    def read(text: str) -> Any:
        try:
            return parameter.parse(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return read


def _parser() -> Parser:
    parser = Parser("vbw", description="Vertex bisection width of random regular graphs.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, json: bool = False) -> Parser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if json:
            added.add_argument("--json", action="store_true", help="Print JSON, not a table.")
        return added

    command("app", "start the dashboard; takes the flags of streamlit run")

    bisect = command("bisect", "bisect a graph file, or a random regular graph", json=True)
    bisect.add_argument("file", nargs="?", type=Path, metavar="FILE", help="Or give -d and -n.")
    bisect.add_parameters(replace(p.DEGREE, default=None), replace(p.SIZE, default=None))
    bisect.add_parameters(p.SEED, p.OFFSET, p.FRACTION, p.METHOD, p.SECONDS, p.SWEEPS)
    bisect.add_parameters(p.WORKERS, p.FORMAT)
    bisect.add_argument("--output", type=Path, metavar="SIDES.csv", help="Write each side.")
    bisect.add_argument("--save-graph", type=Path, metavar="EDGES.txt", help="Write the edges.")

    dem = command("dem", "solve the equations of Algorithms 2 and 3", json=True)
    dem.add_parameters(p.THEORY_DEGREE, required=True)
    dem.add_parameters(p.EPSILON, p.FRACTION)

    predict = command("predict", "predict Algorithm 1; without -n, with no ball", json=True)
    predict.add_parameters(p.THEORY_DEGREE, required=True)
    predict.add_parameters(replace(p.THEORY_SIZE, default=None), p.OFFSET, p.FRACTION)

    bounds = command("bounds", "tabulate the bounds on α", json=True)
    bounds.add_parameters(p.DEGREES, p.FRACTION)

    sweep = command("sweep", "run Algorithm 1 over a grid; the same command resumes")
    sweep.add_parameters(p.DEGREES, p.SIZES, required=True)
    sweep.add_parameters(p.OFFSETS, p.GRAPHS, p.RUNS, p.SEED, p.FRACTION, p.WORKERS, p.MEMORY)
    sweep.add_argument("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
    sweep.add_argument("--output", type=Path, required=True, metavar="RUNS.csv")

    annealed = command("annealed", "anneal one random graph for each degree, repeatably")
    annealed.add_parameters(p.ANNEALED_DEGREES, p.ANNEALED_SIZE, p.FRACTION, p.SEED)
    annealed.add_parameters(p.ANNEALED_SWEEPS)
    annealed.add_argument("--output", type=Path, required=True, metavar="ANNEALED.csv")

    command("figure", "write a chart of the dashboard, or the animation")
    return parser


def _figure_parser() -> Parser:
    """Apart from the rest, because the catalog is slow to import."""
    from vbw_core.figures.catalog import FIGURES
    from vbw_core.figures.options import WIDTH

    parser = Parser("vbw figure", description="Write a chart of the dashboard, or the animation.")
    names = parser.add_subparsers(dest="name", required=True, metavar="NAME")
    for name, figure in FIGURES.items():
        added = names.add_parser(name, help=figure.summary, allow_abbrev=False)
        added.add_parameters(*figure.parameters, WIDTH)
        if source := figure.input:
            added.add_argument("--input", type=Path, required=source.required, help=source.help)
        added.add_argument(
            "--output", type=Path, required=True, help="A pdf, svg, png, html or csv."
        )
    parser.set_defaults(command="figure", input=None)
    return parser


def _start_app(flags: Sequence[str]) -> int:
    """Streamlit reads the settings in .streamlit beside the script, from any directory."""
    command = [sys.executable, "-m", "streamlit", "run", str(DASHBOARD / "app.py"), *flags]
    if os.name == "posix":
        os.execv(sys.executable, command)
    import subprocess

    return subprocess.call(command)


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    if words[0] == "app":
        return _start_app(words[1:])
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")  # a Windows pipe has no α
    try:
        parser, words = (
            (_figure_parser(), words[1:]) if words[0] == "figure" else (_parser(), words)
        )
        options = vars(parser.parse_args(words))
        from vbw_core.commands import COMMANDS

        COMMANDS[options.pop("command")](**options)
        sys.stdout.flush()
    except BrokenPipeError:  # as after `| head`; Python would complain once more on leaving
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except ValueError as error:
        return _refuse(str(error))
    except OSError as error:
        return _refuse(f"Cannot write {error.filename or 'the file'}: {error.strerror}; check it.")
    except MemoryError:
        return _refuse("There is not enough memory; use a smaller graph or fewer workers.")
    except KeyboardInterrupt:
        print("\nvbw: Interrupted.", file=sys.stderr)
        return 130
    return 0


def _refuse(message: str) -> int:
    print(f"vbw: {message}", file=sys.stderr)
    return 2
