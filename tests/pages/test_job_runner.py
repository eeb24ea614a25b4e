"""The server's places are shared fairly, and no job ends in silence."""

import threading
import time

import pytest

from pages.widgets import job_runner
from pages.widgets.job_runner import PLACES, Job, launch


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def endless(job):
    job.results.append("begun")
    job.stop.wait()


@pytest.fixture
def full_server(monkeypatch):
    """Gives the long jobs that hold every place, and an event that closes their tabs."""
    monkeypatch.setattr(job_runner, "PATIENCE", 0.1)
    closed, jobs = threading.Event(), [Job(None) for _ in range(PLACES)]
    for job in jobs:
        launch(job, endless, 1000, lambda: not closed.is_set())
    until(lambda: all(job.results for job in jobs))
    yield jobs, closed
    closed.set()
    until(lambda: not any(job.running for job in jobs))


def test_a_short_job_passes_long_ones_and_a_long_one_waits_until_they_are_abandoned(full_server):
    jobs, closed = full_server
    long, short = Job(None), Job(None)
    launch(long, lambda job: job.results.append("done"), 1000, lambda: True)
    launch(short, lambda job: job.results.append("done"), 1, lambda: True)
    until(lambda: short.results)
    assert not long.results and all(job.running for job in jobs)
    closed.set()
    until(lambda: long.results and all(job.abandoned for job in jobs))


@pytest.mark.parametrize("error", [ValueError("Bad; mend it."), MemoryError(), KeyError("x")])
def test_every_failure_has_a_sentence(error):
    def fail(job):
        raise error

    job = Job(None)
    launch(job, fail, 1, lambda: True)
    until(lambda: not job.running)
    assert "; " in job.error
