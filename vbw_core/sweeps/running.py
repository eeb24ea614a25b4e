"""Run the methods of a grid, on threads or on any other `Executor`."""

import os
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import ExitStack, closing, nullcontext
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

from vbw_core.bisection.greedy.paper import compile_greedy
from vbw_core.bisection.methods import METHODS
from vbw_core.errors import InputError
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import random_regular
from vbw_core.kernels import core_count
from vbw_core.parameters import FRACTION, GRAPHS, MEMORY, OFFSETS, RUNS, WORKERS
from vbw_core.seeds import Seed, whole_seed
from vbw_core.sweeps.functions import (
    Function,
    FunctionError,
    Functions,
    GivenMethod,
    names_and_functions,
    recounted,
)
from vbw_core.sweeps.grid import Grid, Place, Run, Sweep
from vbw_core.sweeps.names import GREEDY, RULES, method_and_rule
from vbw_core.sweeps.output_file import output_file

TASK_RUNS = 20  # at most this many runs share one generation of their graph
Task = list[Place]
HandedIn = tuple[tuple[Run, ...], FunctionError | None]  # a task's runs, and what cut it short


class Threads(Executor):
    """Threads that hand in each run as it ends, so that nobody has to wait for them.

    A graph in the making cannot be interrupted, and a pool would wait for it, also at exit.
    """

    def __init__(self, grid: Grid) -> None:
        self.runs: deque[Run] = deque()
        self.halt = threading.Event()
        # A user's function may seed a global generator, so no two calls of one run at a time.
        self.turn = threading.Lock()
        # Not in the threads: exiting is safe during a kernel, but not during its compiling.
        graph = random_regular(3, 10)
        for d in grid.degrees:
            compile_greedy(d)
        for method in METHODS.keys() & {method_and_rule(name)[0] for name in grid.names}:
            METHODS[method].function(graph)

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **options: Any) -> Future[Any]:
        def run() -> None:
            try:
                future.set_result(work(*arguments, **options))
            except BaseException as error:
                future.set_exception(error)

        future: Future[Any] = Future()
        future.set_running_or_notify_cancel()
        threading.Thread(target=run, daemon=True).start()
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self.halt.set()


def sweep(
    degrees: Iterable[int],
    sizes: Iterable[int],
    *,
    methods: Iterable[GivenMethod] = (),
    rules: Iterable[str] = (),
    offsets: Iterable[int] = OFFSETS.default,
    graphs: int = GRAPHS.default,
    runs: int = RUNS.default,
    seed: Seed = 0,
    fraction: float = FRACTION.default,
    output: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    memory: float = MEMORY.default,
    executor: Executor | None = None,
    progress: Callable[[float, tuple[Run, ...]], None] | None = None,
    stop: threading.Event | None = None,
    resume: Sweep | None = None,
) -> Sweep:
    """Run Algorithm 1 of [1]_, or several methods, on a grid of random regular graphs.

    Parameters
    ----------
    degrees, sizes, offsets : iterable of int
        The values of d, of n, and of `greedy`'s offset. Other methods have no offset.
    methods : list, optional
        Methods to run on the same graphs, by default the greedy: ``"greedy"``, ``"look-ahead"``,
        your own function, or a pair of a name and a function. It is called with a `Graph` and a
        seed, and returns the ⌊cn⌋ red vertices, a bool for each vertex, or a `Bisection`. The
        width is recounted. Runs know a function only by its name, so rename one that you change.
    rules : list of str, optional
        Rules of `by_rule`. They follow the methods, or stand in the place of ``"rule"`` there.
    graphs, runs : int
        Graphs for each d and n, and runs on each graph for each method and offset.
    seed : int, numpy.random.Generator or None
        A run's own seed follows from this and its place in the grid.
    fraction : float
        The red share c.
    output : path, optional
        A CSV file that gets the rows as they finish. One that this grid began is finished.
    workers : int, optional
        Tasks in work at a time; by default one for each core.
    memory : float
        Gigabytes for the graphs in work. One graph always runs.
    executor : concurrent.futures.Executor, optional
        Runs the tasks in place of threads, such as Dask's. Memory is then its concern.
    progress : callable, optional
        Called in the caller's thread, with the share done and the new runs.
    stop : threading.Event, optional
        Setting it returns the runs so far.
    resume : Sweep, optional
        A stopped sweep to carry on, with the same settings and no `output`.

    Returns
    -------
    Sweep
        The `grid`, its `runs`, and whether they are `complete`. `to_pandas()` has a row a run.
        With `methods` or `rules`, the rows have the column `method`.

    Raises
    ------
    InputError
        If a function fails, or gives no red set of the right size. The runs that had ended are
        in `output`, and in the error's `finished`, which `resume` takes.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", J. Comput. Syst. Sci. 144, 103550, 2024.

    Examples
    --------
    >>> from vbw_core import greedy
    >>> result = sweep([3, 4], [1000], graphs=2, runs=2)
    >>> result.to_pandas().groupby("d").size().to_dict()
    {3: 4, 4: 4}
    >>> row = result.runs[-1]
    >>> greedy(random_regular(row.d, row.n, row.seed), seed=row.seed).width == row.width
    True
    >>> def first_half(graph, seed):
    ...     return range(graph.n // 2)
    >>> result = sweep([4], [1000], methods=["greedy", first_half], rules=["edges"], runs=1)
    >>> result.to_pandas().groupby("method").alpha.mean().sort_values().index[-1]
    'first_half'
    """
    seed = whole_seed(seed)
    names, functions = names_and_functions(methods)
    lists = tuple(degrees), tuple(sizes), tuple(offsets)
    grid = Grid(*lists, graphs, runs, seed, fraction, names, RULES.check(rules))
    workers = core_count() if workers is None else WORKERS.check(workers)
    room = float("inf") if executor else MEMORY.check(memory) * 1e9
    if resume is not None and (resume.grid != grid or output):
        raise InputError("Only a sweep with the same settings resumes; give those, and no output.")
    with ExitStack() as stack:
        earlier = resume.runs if resume else ()
        append = None
        if output:
            earlier, append = stack.enter_context(output_file(Path(output), grid))
        done, points = list(earlier), sum(run.d * run.n for run in earlier)
        if executor is None:
            executor = stack.enter_context(Threads(grid))
        tasks = _tasks(grid, {run.place for run in earlier}, workers)
        work = partial(run_task, grid, functions)
        results = _results(executor, grid, work, tasks, workers, room, stop or threading.Event())
        try:
            for new in stack.enter_context(closing(results)):
                if append:
                    append(new)
                done += new
                points += sum(run.d * run.n for run in new)
                if progress:
                    progress(points / grid.points, new)
        except FunctionError as error:
            error.finished = Sweep.of(grid, done)
            raise
    return Sweep.of(grid, done)


def runs_in_turn(grid: Grid, functions: Functions) -> Iterator[Run]:
    """Make the grid's runs one by one, in the caller's thread."""
    for _, on_one_graph in groupby(grid.places(), _graph_of):
        first, *rest = on_one_graph
        graph = random_regular(first.d, first.n, grid.seed_at(first))
        for place in (first, *rest):
            yield run_at(grid, place, graph, functions.get(place.method))


def run_task(grid: Grid, functions: Functions, task: Task, threads: Threads | None) -> HandedIn:
    """The runs go to `threads` one by one, or else are returned together."""
    runs = threads.runs if threads else deque()
    failure = None
    graph = random_regular(task[0].d, task[0].n, grid.seed_at(task[0]))
    try:
        for place in task:
            function = functions.get(place.method)
            with threads.turn if threads and function else nullcontext():
                if threads and threads.halt.is_set():
                    break
                runs.append(run_at(grid, place, graph, function))
    except FunctionError as error:
        failure = error
    return () if threads else tuple(runs), failure


def run_at(grid: Grid, place: Place, graph: Graph, function: Function | None = None) -> Run:
    """Make the run of this place on its graph, by the table of methods or a user's function."""
    seed = grid.seed_at(place)
    if function:
        result = recounted(place.method, function, graph, seed, grid.fraction)
    else:
        method, rule = method_and_rule(place.method)
        own = {"offset": place.offset} if method == GREEDY else {"rule": rule} if rule else {}
        result = METHODS[method].function(graph, fraction=grid.fraction, seed=seed, **own)
    return grid.row_at(place, result.width, getattr(result, "ball_sizes", ()))


def task_bytes(grid: Grid, d: int, n: int) -> int:
    """The graph, a method's buckets at their fullest, and its arrays over the vertices."""
    return n * (8 * d + 30 if grid.is_greedy_alone else 10 * d + 50)


def _graph_of(place: Place) -> tuple[int, int, int]:
    return place.d, place.n, place.graph


def _tasks(grid: Grid, finished: set[Place], workers: int) -> deque[Task]:
    size = min(max((grid.count - len(finished)) // workers, 1), TASK_RUNS)
    left = (place for place in grid.places() if place not in finished)
    on_graphs = (list(places) for _, places in groupby(left, _graph_of))
    return deque(places[k : k + size] for places in on_graphs for k in range(0, len(places), size))


def _results(
    executor: Executor,
    grid: Grid,
    work: Callable[[Task, Threads | None], HandedIn],
    tasks: deque[Task],
    workers: int,
    room: float,
    stop: threading.Event,
) -> Generator[tuple[Run, ...], None, None]:
    """The runs that have ended, several times a second, and a last time after a stop."""
    running: dict[Future[HandedIn], int] = {}
    failures: list[FunctionError] = []
    threads = executor if isinstance(executor, Threads) else None
    runs = threads.runs if threads else deque()

    def ended() -> tuple[Run, ...]:
        for future in [future for future in running if future.done()]:
            del running[future]
            new, failure = future.result()
            runs.extend(new)
            failures.extend([failure] if failure else [])
        return tuple(runs.popleft() for _ in range(len(runs)))

    try:
        yield ()
        while (tasks or running) and not stop.is_set() and not failures:
            while tasks and len(running) < workers:
                needed = task_bytes(grid, tasks[0][0].d, tasks[0][0].n)
                if running and sum(running.values()) + needed > room:
                    break
                running[executor.submit(work, tasks.popleft(), threads)] = needed
            wait(running, timeout=0.2, return_when=FIRST_COMPLETED)
            yield ended()
        if running:
            yield ended()
        if failures:
            raise failures[0]
    except KeyboardInterrupt:
        yield ended()
        raise
    finally:
        for future in running:
            future.cancel()
