"""Describe what programs can depend on. `python -m tests.released.interface` pins today's."""

import contextlib
import dataclasses
import inspect
import io
import json
import re
from pathlib import Path

import vbw_core as vbw
from vbw_core.cli import main

PINNED = Path(__file__).with_name("interface.json")
JSON_COMMANDS = (
    "bisect -d 3 -n 20",
    "bisect -d 3 -n 20 --method anneal --sweeps 10",
    "bisect -d 3 -n 20 --method exact",
    "dem -d 4",
    "predict -d 4 -n 1000",
    "bounds --degrees 4",
)


def printed(command):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(SystemExit):
        main(command.split())
    return out.getvalue()


def arguments():
    """Each public callable's arguments, written as in its signature but without types."""
    callables = {name: getattr(vbw, name) for name in vbw.__all__ if name != "InputError"}
    for owner in (vbw.Graph, vbw.Bisection):
        for name, member in inspect.getmembers(owner, inspect.isroutine):
            if not name.startswith("_") and callable(member):
                callables[f"{owner.__name__}.{name}"] = member
    described = {}
    for name, function in callables.items():
        each = inspect.signature(function).parameters.values()
        plain = [one.replace(annotation=one.empty) for one in each]
        described[name] = {
            "positional": [str(one) for one in plain if one.kind != one.KEYWORD_ONLY],
            "keyword": [str(one) for one in plain if one.kind == one.KEYWORD_ONLY],
        }
    return described


def attributes():
    graph = vbw.random_regular(3, 20)
    greedy, run = vbw.greedy(graph, record=True), vbw.pairing_process(3, 20)
    solution, prediction, sweep = vbw.dem(4), vbw.predict(4), vbw.sweep([3], [20], graphs=1, runs=1)
    results = {
        "Graph": graph,
        "read_graph": vbw.read_graph(b"a b\nb c\n"),
        "greedy": greedy,
        "greedy.steps": greedy.steps,
        "anneal": vbw.anneal(graph, sweeps=10),
        "exact": vbw.exact(graph),
        "pairing_process": run,
        "pairing_process.completion": run.completion,
        "dem": solution,
        "dem.balls": solution.balls[0],
        "dem.phases": solution.phases[0],
        "dem.completion": solution.completion,
        "predict": prediction,
        "predict.growth": prediction.growth,
        "sweep": sweep,
        "sweep.grid": sweep.grid,
        "sweep.runs": sweep.runs[0],
    }
    assert all(map(dataclasses.is_dataclass, results.values()))
    return {name: [a for a in dir(one) if not a.startswith("_")] for name, one in results.items()}


def flags():
    def listed(command):
        return re.findall(r"^    ([a-z][\w-]*)", printed(f"{command} --help"), re.MULTILINE)

    commands = [name for name in listed("") if name not in ("app", "figure")]
    commands += [f"figure {name}" for name in listed("figure")]
    return {
        command: re.findall(r"^  (--?\w[\w-]*)", printed(f"{command} --help"), re.MULTILINE)
        for command in commands
    }


def json_keys():
    results = {command: json.loads(printed(f"{command} --json")) for command in JSON_COMMANDS}
    return {name: list(one[0] if isinstance(one, list) else one) for name, one in results.items()}


if __name__ == "__main__":
    parts = {part.__name__: part() for part in (arguments, attributes, flags, json_keys)}
    PINNED.write_text(json.dumps(parts, indent=1) + "\n", encoding="utf-8")
