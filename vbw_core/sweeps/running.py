"""Run Algorithm 1 over a grid, on threads or on any other `Executor`."""

import os
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import ExitStack, closing
from itertools import groupby
from pathlib import Path
from typing import Any

from vbw_core.bisection.greedy.paper import compile_greedy, greedy
from vbw_core.errors import InputError
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import random_regular
from vbw_core.kernels import core_count
from vbw_core.parameters import FRACTION, GRAPHS, MEMORY, OFFSETS, RUNS, WORKERS
from vbw_core.seeds import Seed, whole_seed
from vbw_core.sweeps.grid import Grid, Place, Run, Sweep
from vbw_core.sweeps.output_file import output_file

TASK_RUNS = 20  # at most this many runs share one generation of their graph
Task = list[Place]


class Threads(Executor):
    """Threads that hand in each run as it ends, so that nobody has to wait for them.

    A graph in the making cannot be interrupted, and a pool would wait for it, also at exit.
    """

    def __init__(self, grid: Grid) -> None:
        self.runs: deque[Run] = deque()
        self.halt = threading.Event()
        # Not in the threads: exiting is safe during a kernel, but not during its compiling.
        random_regular(3, 10)
        for d in grid.degrees:
            compile_greedy(d)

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
    """Run Algorithm 1 of [1]_ on random regular graphs, over a grid.

    Parameters
    ----------
    degrees, sizes, offsets : iterable of int
        The values of d, of n, and of `greedy`'s offset.
    graphs, runs : int
        Graphs for each d and n, and runs on each graph for each offset.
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

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", J. Comput. Syst. Sci. 144, 103550, 2024.

    Examples
    --------
    >>> result = sweep([3, 4], [1000], graphs=2, runs=2)
    >>> result.to_pandas().groupby("d").size().to_dict()
    {3: 4, 4: 4}
    >>> row = result.runs[-1]
    >>> greedy(random_regular(row.d, row.n, row.seed), seed=row.seed).width == row.width
    True
    """
    seed = whole_seed(seed)
    grid = Grid(tuple(degrees), tuple(sizes), tuple(offsets), graphs, runs, seed, fraction)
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
        results = _results(executor, grid, tasks, workers, room, stop or threading.Event())
        for new in stack.enter_context(closing(results)):
            if append:
                append(new)
            done += new
            points += sum(run.d * run.n for run in new)
            if progress:
                progress(points / grid.points, new)
    return Sweep(grid, tuple(sorted(done)))


def run_task(grid: Grid, task: Task, threads: Threads | None) -> tuple[Run, ...]:
    """The runs go to `threads` one by one, or else are returned together."""
    graph = random_regular(task[0].d, task[0].n, grid.seed_at(task[0]))
    runs = threads.runs if threads else deque()
    for place in task:
        if threads and threads.halt.is_set():
            break
        runs.append(run_at(grid, place, graph))
    return () if threads else tuple(runs)


def run_at(grid: Grid, place: Place, graph: Graph) -> Run:
    """Make the run of this place in the grid, on that place's graph."""
    seed = grid.seed_at(place)
    result = greedy(graph, offset=place.offset, fraction=grid.fraction, seed=seed)
    balls = (0, 0, *result.ball_sizes)[-3:]
    return Run(*place, seed, result.width, result.alpha, *balls)


def task_bytes(d: int, n: int) -> int:
    """The graph, Algorithm 1's buckets at their fullest, and its arrays over the vertices."""
    return n * (8 * d + 30)


def _tasks(grid: Grid, finished: set[Place], workers: int) -> deque[Task]:
    size = min(max((grid.count - len(finished)) // workers, 1), TASK_RUNS)
    left = (place for place in grid.places() if place not in finished)
    on_graphs = (list(places) for _, places in groupby(left, lambda p: (p.d, p.n, p.graph)))
    return deque(places[k : k + size] for places in on_graphs for k in range(0, len(places), size))


def _results(
    executor: Executor,
    grid: Grid,
    tasks: deque[Task],
    workers: int,
    room: float,
    stop: threading.Event,
) -> Generator[tuple[Run, ...], None, None]:
    """The runs that have ended, several times a second, and a last time after a stop."""
    running: dict[Future[tuple[Run, ...]], int] = {}
    threads = executor if isinstance(executor, Threads) else None
    runs = threads.runs if threads else deque()

    def ended() -> tuple[Run, ...]:
        for future in [future for future in running if future.done()]:
            del running[future]
            runs.extend(future.result())
        return tuple(runs.popleft() for _ in range(len(runs)))

    try:
        yield ()
        while (tasks or running) and not stop.is_set():
            while tasks and len(running) < workers:
                needed = task_bytes(tasks[0][0].d, tasks[0][0].n)
                if running and sum(running.values()) + needed > room:
                    break
                running[executor.submit(run_task, grid, tasks.popleft(), threads)] = needed
            wait(running, timeout=0.2, return_when=FIRST_COMPLETED)
            yield ended()
        if running:
            yield ended()
    except KeyboardInterrupt:
        yield ended()
        raise
    finally:
        for future in running:
            future.cancel()
