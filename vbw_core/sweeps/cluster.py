"""A Dask cluster as an `Executor`."""

from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import contextmanager

CONNECT_SECONDS = 5


@contextmanager
def dask_executor(address: str) -> Iterator[tuple[Executor, int]]:
    """The executor, and how many tasks keep its workers busy. Dask reruns a lost worker's tasks."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise ValueError(
            'Dask is not installed; add it with pip install "dask[distributed]".'
        ) from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise ValueError(
            f"No Dask scheduler answers at {address}; start one, or correct the address."
        ) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=6 * CONNECT_SECONDS)
        except TimeoutError:
            raise ValueError(f"The scheduler at {address} has no workers; start some.") from None
        try:
            yield client.get_executor(pure=False), min(4 * sum(client.nthreads().values()), 1024)
        except (CancelledError, KilledWorker, ImportError) as error:
            raise ValueError(
                f"The cluster failed ({type(error).__name__}); check that its workers have vbw "
                "and enough memory, and run the same command again."
            ) from None
