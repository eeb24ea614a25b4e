"""What each command of `vbw` does. A command imports what it needs, to start quickly."""

import json as jsonlib
import sys
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import Any

from vbw_core.cli.progress_bar import preparing_notice, progress_bar
from vbw_core.cli.terminal import spelled
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.files import check_writable, is_stream, write_file
from vbw_core.formats.known import HAS_HEADER
from vbw_core.parameters import OFFSET


def bisect(
    file: Path | None,
    d: int | None,
    n: int | None,
    format: str,
    columns: tuple[int | str, int | str] | None,
    header: str,
    index: int,
    method: str,
    rule: str | None,
    x0: str | None,
    output: Path | None,
    save_graph: Path | None,
    json: bool,
    **options: Any,
) -> None:
    from vbw_core.bisection import methods
    from vbw_core.formats.edge_list_writer import edge_lines
    from vbw_core.formats.read import GraphFile, read_graph
    from vbw_core.graphs.random_regular import random_regular

    if rule is not None:
        if method != "rule":
            raise InputError(f"The method {method} has no rule; add --method rule, or drop --rule.")
        options["rule"] = rule
    _check_outputs(file, output, save_graph)
    if file is None and d is not None and n is not None:
        read = GraphFile(random_regular(d, n, options["seed"]), "", ())
    elif file is not None and d is None and n is None:
        with progress_bar() as show:
            read = read_graph(
                file,
                format=format,
                columns=columns,
                header=HAS_HEADER[header],
                index=index,
                progress=partial(show, text="reading"),
            )
        print(f"Read {file.name} as {read.format}.", *read.notes, file=sys.stderr)
    else:
        raise InputError("One graph is needed; give either a FILE, or both -d and -n.")
    graph = read.graph
    # A terminal hears of compiling in every command; a log only here, where it delays --seconds.
    with preparing_notice(not sys.stderr.isatty()), progress_bar() as show:
        options["progress"] = lambda share, width: show(share, f"best width {width:,}")
        if x0 is None:
            result = methods.bisect(graph, method, **options)
        else:
            result = methods.bisect_from(graph, method, x0, **options)
    if output:
        write_file(output, result.to_csv().encode())
    if save_graph:
        write_file(save_graph, map(str.encode, edge_lines(graph)))
    facts: dict[str, Any] = {"vertices": graph.n, "edges": graph.edge_count, "method": method}
    facts |= {"seed": options["seed"], "fraction": result.fraction}
    facts |= {"width": result.width, "green_width": result.green_width, "alpha": result.alpha}
    facts |= {name: getattr(result, name) for name in methods.METHODS[method].facts}
    if file and json:
        facts |= {"format": read.format, "graphs": read.count, "notes": read.notes}
    elif read.notes:
        facts["as_read"] = " ".join(read.notes)
    _print(facts, json)
    if methods.METHODS[method].searches:
        print(f"Width {result.width:,}: {read.verdict_on(result.verdict)}.", file=sys.stderr)


def dem(d: int, epsilon: float, fraction: float, json: bool) -> None:
    from vbw_core.experiments.trajectories import Algorithm3, solved
    from vbw_core.figures.trajectories.words import phase_table

    equations = solved(d, epsilon, fraction, Algorithm3())
    solution = equations.solution
    facts: dict[str, Any] = {"d": d, "epsilon": epsilon, "fraction": fraction}
    facts |= {"alpha": solution.alpha, "alpha_closed": solution.alpha_closed}
    facts |= {"red_share_when_l_empties": solution.completion.empty_share}
    if not json:
        print(phase_table(equations).to_text(spelled), end="\n\n")
    _print(facts | {"ball_sizes": solution.ball_sizes} if json else facts, json)


def predict(
    d: int, n: int | None, offset: int, rule: str | None, fraction: float, json: bool
) -> None:
    if rule is None:
        _predict_greedy(d, n, offset, fraction, json)
    elif n is None and offset == OFFSET.default:
        _predict_rule(d, rule, fraction, json)
    else:
        raise InputError("A rule is solved for huge graphs and no ball; leave out -n and --offset.")


def _predict_rule(d: int, rule: str, fraction: float, json: bool) -> None:
    from vbw_core.drawing.notation import rounded_up
    from vbw_core.theory.bounds.best_rule import TRUSTED_DECIMALS
    from vbw_core.theory.equations.predict_rule import FULL_ROUNDS, predict_rule

    result = predict_rule(d, rule, fraction)
    facts: dict[str, Any] = {"d": d, "rule": rule, "fraction": fraction, "rounds": result.rounds}
    if result.rounds < FULL_ROUNDS:
        fewer = f"{result.rounds:,} rounds, not {FULL_ROUNDS:,}"
        print(f"To save time, d = {d} gets {fewer}; α is a little higher for it.", file=sys.stderr)
    if json:
        shares = {"rho": result.rho.tolist(), "r": result.r.tolist(), "z": result.z.tolist()}
        _print(facts | {"alpha": result.alpha, "served": result.served} | shares, json)
        return
    standing = "an upper bound on the least α, rounded up: derived in vbw"
    _print(facts | {"alpha": rounded_up(result.alpha, TRUSTED_DECIMALS), "kind": standing}, json)
    final = {"R": result.r[-1], "G": result.z[-1]}
    rows = [(name, steps, final[name[0]][int(name[1:])]) for name, steps in result.served.items()]
    columns = {"class": "", "share of the steps": ".4f", "final share of the vertices": ".4f"}
    print("", Table(columns, rows).to_text(spelled), sep="\n")


def _predict_greedy(d: int, n: int | None, offset: int, fraction: float, json: bool) -> None:
    from vbw_core.theory.equations import predict

    result = predict.predict(d, n, offset=offset, fraction=fraction)
    facts: dict[str, Any] = {"d": d, "n": n, "offset": offset if n else None, "fraction": fraction}
    facts |= {"alpha": result.alpha, "start_radius": result.start_radius}
    switches = [{"rho": rho, "served": m} for rho, m in result.growth.switches]
    _print(facts | {"ball_sizes": result.ball_sizes, "switches": switches} if json else facts, json)
    if not json:
        columns = {"from red share": ".6f", "class served": "d"}
        print("", Table(columns, result.growth.switches).to_text(spelled), sep="\n")


def bounds(degrees: tuple[int, ...], fraction: float, json: bool) -> None:
    from vbw_core.experiments.bounds import bounds
    from vbw_core.figures.bounds.captions import about_missing
    from vbw_core.figures.bounds.tables import narrow_table

    if json:
        print(jsonlib.dumps([asdict(bounds(d, fraction)) for d in degrees]))
    else:
        table, key = narrow_table(degrees, fraction)
        print(table.to_text(spelled), key, sep="\n\n")
    if holes := about_missing([(d, fraction) for d in degrees]):
        print(holes, file=sys.stderr)


def sweep(scheduler: str | None, output: Path, workers: int | None, **settings: Any) -> None:
    from vbw_core.figures.experiments.differences import differences_table
    from vbw_core.figures.experiments.runs import experiments_table
    from vbw_core.sweeps import running
    from vbw_core.sweeps.cluster import dask_cluster

    connecting = dask_cluster(scheduler, partial(print, file=sys.stderr)) if scheduler else None
    try:
        with connecting or nullcontext() as cluster, progress_bar() as show:

            def progress(share: float, _: object) -> None:
                show(share)
                if cluster:
                    cluster.watch()

            result = running.sweep(
                **settings,
                output=output,
                workers=workers or (cluster.tasks if cluster else None),
                executor=cluster.executor if cluster else None,
                progress=progress,
            )
    except KeyboardInterrupt:
        print(f"\nThe same command will finish {output}.", end="", file=sys.stderr)
        raise
    summary = differences_table if len(result.grid.names) > 1 else experiments_table
    print(summary(result).to_text(spelled))


def annealed(output: Path, **settings: Any) -> None:
    from vbw_core.experiments.annealed import anneal_degrees

    rows = _write_annealed(output, partial(anneal_degrees, **settings), len(settings["degrees"]))
    columns = {"d": "d", "width": ",", "α": ".5f"}
    print(Table(columns, [(row.d, row.width, row.alpha) for row in rows]).to_text(spelled))


def small_graphs(output: Path, **settings: Any) -> None:
    from vbw_core.experiments.small_graphs import anneal_sizes
    from vbw_core.figures.bounds.convergence import convergence_table

    count = settings["graphs"] * len(settings["sizes"])
    rows = _write_annealed(output, partial(anneal_sizes, **settings), count)
    print(convergence_table(rows).to_text(spelled))


def _write_annealed(output: Path, run: Callable[..., Iterable[Any]], count: int) -> tuple[Any, ...]:
    """The file holds every run that has ended. Fewer than `count` means Ctrl-C."""
    from vbw_core.experiments.annealed import annealed_text

    check_writable(output)
    rows: tuple[Any, ...] = ()
    with progress_bar() as show:
        for row in run(progress=show):
            rows += (row,)
            if not is_stream(output):
                write_file(output, annealed_text(rows).encode())
    if is_stream(output):  # which cannot take back what it was given
        write_file(output, annealed_text(rows).encode())
    if len(rows) < count:
        raise KeyboardInterrupt
    return rows


def figure(name: str, input: Path | None, output: Path, **parameters: Any) -> None:
    from vbw_core.figures import notebook

    notebook.file_kind(output, is_animation=name == "growth")
    _check_outputs(input, output)
    _check_outputs(parameters.get("points"), output)
    drawn = notebook.figure(name, data=input, **parameters)
    with progress_bar() as show:
        drawn.save(output, progress=show)


def lesson(tour: Path | None, d: int | None, output: Path) -> None:
    from vbw_core.lesson.checks import check_views, check_words
    from vbw_core.lesson.files import lesson_file, lesson_kind
    from vbw_core.lesson.tour import OUR_TOUR
    from vbw_core.lesson.tour_file import at_degree, read_tour

    kind = lesson_kind(output)
    _check_outputs(tour, output)
    if kind == "toml" and output.is_file() and output.stat().st_size and not is_stream(output):
        raise InputError(f"{output} exists, and may hold your edits; delete it, or name another.")
    chosen = read_tour(tour) if tour else OUR_TOUR
    chosen = at_degree(chosen, d) if d else chosen
    with progress_bar() as show:
        if chosen is not OUR_TOUR:
            check_words(chosen)
            check_views(chosen, lambda share: show(share, "checking the tour"))
    with progress_bar() as show:
        write_file(output, lesson_file(kind, show, chosen))
    if fixed := [id for id, step in chosen.steps.items() if d and step.keeps_degree(d)]:
        print(f"These steps do not follow d, and keep theirs: {', '.join(fixed)}.", file=sys.stderr)


def table(name: str, input: Path | None, output: Path | None, seed: int) -> None:
    from vbw_core.figures.experiments import differences, means
    from vbw_core.figures.experiments.paper_tables import TABLES
    from vbw_core.sweeps import running
    from vbw_core.sweeps.file_format import read_sweep

    if output and output.suffix.lower() not in (".csv", ".tex"):
        raise InputError(f"Cannot write it as {output.name}; end the name in csv or tex.")
    _check_outputs(input, output)
    paper = TABLES.get(name)
    if input:
        runs = read_sweep(input)
    elif paper is None:
        raise InputError(f"The {name} need runs; give --input, a file from vbw sweep.")
    else:
        with progress_bar() as show:
            settings = asdict(replace(paper.grid, seed=seed))
            runs = running.sweep(**settings, progress=lambda share, _: show(share))
    if paper:
        made, meaning = paper.make(runs), paper.meaning
    elif name == "means":
        made, meaning = means.means_table(runs), means.MEANING
    else:
        made, meaning = differences.differences_table(runs), differences.MEANING
    if not runs.complete:
        print(f"The sweep has only {len(runs.runs):,} of its runs.", file=sys.stderr)
    if output is None:
        print(made.to_text(spelled))
        print(meaning, file=sys.stderr)
    elif output.suffix.lower() == ".csv":
        write_file(output, made.to_csv().encode("utf-8-sig"))
    else:
        source = "From a sweep in Python" if runs.grid.function_names else runs.grid.command()
        write_file(output, made.to_latex(f"{source}\n{meaning}").encode())


def _check_outputs(source: Path | None, *outputs: Path | None) -> None:
    taken = [source.resolve()] if source else []
    for output in filter(None, outputs):
        check_writable(output)
        if output.resolve() in taken and not is_stream(output):
            raise InputError(f"{output} is named twice and would be lost; name another output.")
        taken.append(output.resolve())


def _print(facts: dict[str, Any], json: bool) -> None:
    if json:
        print(jsonlib.dumps(facts))
        return
    width = max(map(len, facts))
    for name, value in facts.items():
        if value is not None:
            is_rounded = isinstance(value, float) and name != "fraction"  # c must not read as 1
            text = f"{value:.6g}" if is_rounded else value
            print(f"{name.replace('_', ' '):<{width}}  {text}")


COMMANDS: dict[str, Callable[..., None]] = {
    command.__name__.replace("_", "-"): command
    for command in (
        *(bisect, dem, predict, bounds, sweep, annealed, small_graphs),
        *(figure, table, lesson),
    )
}
