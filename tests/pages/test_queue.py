"""The server's places are shared fairly, and no job ends in silence."""

import threading
import time
from contextlib import ExitStack

import pytest

from pages.widgets.jobs import queue as job_runner
from pages.widgets.jobs.queue import PLACES, SHORT_PLACES, Job, launch, place_in_queue
from tests.pages.app import assert_sound, opened
from vbw_core import InputError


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


def test_jobs_start_in_the_order_in_which_they_came(full_server):
    jobs, _ = full_server
    started = []
    for k in range(4):
        launch(Job(None), lambda _, k=k: started.append(k), 1000, lambda: True)
        time.sleep(0.13)  # not a whole number of the queue's looks
    jobs[0].stop.set()
    until(lambda: len(started) == 4)
    assert started == [0, 1, 2, 3]


@pytest.mark.parametrize(
    "link",
    [
        "?c=0.311&table=on",
        "Bounds?degrees=3&c=0.312",
        "Trajectories?n=600000",
        "Trajectories?printed=on",
    ],
)
def test_a_page_that_needs_seconds_waits_for_a_place(link):
    apps = []
    with ExitStack() as full:
        for _ in range(PLACES + SHORT_PLACES):
            full.enter_context(place_in_queue(1, lambda: None))
        threading.Thread(target=lambda: apps.append(opened(link))).start()
        until(lambda: apps or job_runner._short_line)  # noqa: SLF001
        assert not apps
    until(lambda: apps)
    assert_sound(apps[0])


@pytest.mark.parametrize("error", [InputError("Bad; mend it."), MemoryError(), KeyError("x")])
def test_every_failure_has_a_sentence(error):
    def fail(job):
        raise error

    job = Job(None)
    launch(job, fail, 1, lambda: True)
    until(lambda: not job.running)
    assert "; " in job.error
