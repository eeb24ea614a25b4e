"""A Dask cluster as an `Executor`, checked before and during the work."""

import logging
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from threading import Thread
from typing import Any

from vbw_core.errors import InputError
from vbw_core.version import __version__

CONNECT_SECONDS, WORKER_SECONDS, LOOK_EVERY = 5, 30, 1.0
AGAIN = "and run the same command again."


@dataclass
class Cluster:
    """Dask waits for ever for a worker that can run a task, so call `watch` now and then."""

    client: Any
    say: Callable[[str], None]
    checked: set[str] = field(default_factory=set)
    looked: float = -LOOK_EVERY
    alone_since: float | None = None

    @property
    def executor(self) -> Executor:
        return self.client.get_executor(pure=False)

    @property
    def tasks(self) -> int:
        """How many keep the workers busy."""
        return min(4 * max(sum(self._ask(self.client.nthreads).values()), 1), 1024)

    def start(self) -> None:
        self._check_pythons()
        _check_version("The scheduler", self._ask(self.client.run_on_scheduler, _version_there()))
        while not self.checked:
            self.watch()
            time.sleep(0.05)

    def watch(self) -> None:
        if time.monotonic() < self.looked + LOOK_EVERY:
            return
        workers, self.looked = set(self._ask(self.client.nthreads)), time.monotonic()
        if new := sorted(workers - self.checked):
            self._check_pythons()
            answers = self._ask(self.client.run, _version_there(), workers=new, on_error="ignore")
            for worker, version in answers.items():
                _check_version(f"The worker {worker}", version)
                self.checked.add(worker)
        if workers & self.checked:
            self.alone_since = None
        elif self.alone_since is None:
            self.alone_since = self.looked
            self.say(f"The cluster has no worker; waiting {WORKER_SECONDS} seconds for one.")
        elif self.looked > self.alone_since + WORKER_SECONDS:
            raise InputError(f"The cluster has no worker; start one, {AGAIN}")

    def _check_pythons(self) -> None:
        """Check before our code travels, since on another Python it fails or ends the process."""
        versions, ours = self._ask(self.client.get_versions), "{}.{}".format(*sys.version_info)
        workers = {f"The worker {name}": each for name, each in versions["workers"].items()}
        for who, there in {"The scheduler": versions["scheduler"], **workers}.items():
            theirs = ".".join(there["host"]["python"].split(".")[:2])
            if theirs != ours:
                raise InputError(
                    f"{who} has Python {theirs}, and this command {ours}; "
                    f"use the same Python on both, {AGAIN}"
                )

    def _ask(self, question: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        answer: Future[Any] = Future()

        def ask() -> None:
            try:
                answer.set_result(question(*arguments, **options))
            except Exception as error:
                answer.set_exception(error)

        Thread(target=ask, daemon=True).start()  # Dask's own calls have no time limit
        try:
            return answer.result(timeout=WORKER_SECONDS)
        except (OSError, CancelledError):  # a timeout is an OSError too
            raise InputError(f"The cluster does not answer; check it, {AGAIN}") from None
        except Exception as error:
            raise InputError(
                f"The cluster answers with an error ({type(error).__name__}); check that it runs, "
                f"with the same Dask as here, {AGAIN}"
            ) from None


@contextmanager
def dask_cluster(address: str, say: Callable[[str], None]) -> Iterator[Cluster]:
    """`say` is told of a wait. Dask reruns a lost worker's tasks."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            'Dask is not installed; add it with pip install "dask[distributed]".'
        ) from None
    with ExitStack() as stack:
        log = logging.getLogger("distributed")
        stack.callback(log.setLevel, log.level)
        log.setLevel(logging.CRITICAL + 1)  # its tracebacks would bury our one sentence
        try:
            client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError):
            raise InputError(
                f"No Dask scheduler answers at {address}; start one, or correct the address."
            ) from None
        cluster = Cluster(stack.enter_context(client), say)
        cluster.start()
        try:
            yield cluster
        except Exception as error:
            from_dask = type(error).__module__.startswith(("distributed", "tornado"))
            if not (from_dask or isinstance(error, CancelledError | ImportError)):
                raise
            raise InputError(
                f"The cluster failed ({type(error).__name__}); check that its scheduler runs and "
                f"its workers have enough memory, {AGAIN}"
            ) from None


def _version_there() -> Callable[[], str | None]:
    """A nested function travels as code, and so runs where vbw is missing."""

    def version() -> str | None:
        try:
            return getattr(__import__("vbw_core"), "__version__", "0.1.0")
        except ImportError:
            return None

    return version


def _check_version(who: str, version: str | None) -> None:
    if version != __version__:
        has = f"vbw {version}" if version else "no vbw"
        raise InputError(f"{who} has {has}; install vbw {__version__} there, {AGAIN}")
