"""The server's places are shared fairly, and no job ends in silence."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from types import SimpleNamespace

import pytest
import streamlit as st

from pages.widgets.jobs import drawings
from pages.widgets.jobs import queue as job_runner
from pages.widgets.jobs.queue import PLACES, SHORT_PLACES, Job, launch, place_in_queue
from pages.widgets.outputs import lesson
from tests.pages.app import assert_sound, components, opened
from vbw_core import InputError
from vbw_core.figures.growth.films import Animation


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


@pytest.mark.slow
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
@pytest.mark.slow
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


@pytest.fixture
def drawing(monkeypatch):
    """Films and lessons are drawn until `may_end` is set.

    Only one AppTest can run at a time. So until then a page's run ends once it has asked, as that
    of a closed tab does, and the server's patience keeps its job.
    """
    state = SimpleNamespace(begun=[], ended=[], may_end=threading.Event())

    def draw(name, progress):
        state.begun.append(name)
        try:
            while not state.may_end.wait(0.01):
                progress(0.5)
        finally:
            state.ended.append(name)
        return b"drawn"

    def sleep(_):
        if not state.may_end.is_set():
            st.stop()
        time.sleep(0.01)

    jobs = {}
    monkeypatch.setattr(job_runner, "PATIENCE", 1000)
    monkeypatch.setattr(drawings, "_drawings", jobs)
    monkeypatch.setattr(drawings, "time", SimpleNamespace(sleep=sleep))
    monkeypatch.setattr(lesson, "_made", {})
    monkeypatch.setattr(lesson, "lesson_file", draw)
    monkeypatch.setattr(Animation, "file", lambda _, kind, width, name, hear: draw(name, hear))
    yield state
    state.may_end.set()
    until(lambda: not any(job.running for job in jobs.values()))


def ask(app, key):
    """Click a download button, and give the content of each file that the page then sends."""
    tokens = [sent["token"] for sent in components(app.button(key).click().run(), "download")]
    return [each.content for each in app.session_state.visitor.parcels if each.token in tokens]


@pytest.mark.slow
def test_five_long_gifs_leave_places_for_your_graph_and_all_are_drawn(drawing):
    for seed in range(5):
        ask(opened(f"Growth?export=on&n=200&seed={seed}"), "growth gif")
    app = opened("Your_graph?seconds=6")  # which is long work
    assert_sound(app)
    app.button("start methods").click().run()
    comparison = app.session_state.visitor.jobs["methods"]
    until(lambda: comparison.results)
    comparison.stop.set()
    assert len(drawing.begun) == 1
    drawing.may_end.set()
    until(lambda: len(set(drawing.ended)) == 5)


@pytest.mark.slow
def test_a_short_gif_passes_a_long_one(drawing):
    ask(opened("Growth?export=on&n=200"), "growth gif")
    short = opened("Growth?export=on&n=200")
    next(each for each in short.slider if each.label == "Steps").set_range(0, 3).run()
    ask(short, "growth gif")
    until(lambda: len(drawing.begun) == 2)


@pytest.mark.parametrize(("link", "key"), [("", "lesson.pdf"), ("Growth?export=on", "growth gif")])
def test_a_drawing_needs_no_place_of_other_work(drawing, link, key):
    app = opened(link)
    with ExitStack() as full:
        for _ in range(PLACES + SHORT_PLACES):
            full.enter_context(place_in_queue(1, lambda: None))
        ask(app, key)
        until(lambda: drawing.begun)


def test_a_lesson_is_made_once_for_all_who_ask(drawing):
    for _ in range(2):
        assert not ask(opened(""), "lesson.pdf")
    drawing.may_end.set()
    assert ask(opened(""), "lesson.pdf") == ask(opened(""), "lesson.pdf") == [b"drawn"]
    assert drawing.begun == ["pdf"]


@pytest.mark.parametrize(("link", "key"), [("", "lesson.html"), ("Growth?export=on", "growth pdf")])
def test_a_file_is_given_up_when_nobody_waits_and_can_be_asked_for_again(
    drawing, monkeypatch, link, key
):
    assert not ask(opened(link), key)
    until(lambda: drawing.begun)
    monkeypatch.setattr(job_runner, "PATIENCE", 0)
    until(lambda: drawing.ended)
    drawing.may_end.set()
    assert ask(opened(link), key) == [b"drawn"]
    assert len(drawing.begun) == 2


@pytest.mark.slow
def test_a_shared_file_goes_on_for_the_visitor_who_stays(monkeypatch):
    begun, has_left, leaving = [], threading.Event(), threading.current_thread()

    def draw(progress):
        begun.append(True)
        has_left.wait()
        for _ in range(10):  # past the server's patience
            time.sleep(0.1)
            progress(0.5)
        return b"drawn"

    def sleep(seconds):
        if threading.current_thread() is leaving:
            has_left.set()
            raise ConnectionError
        time.sleep(seconds)

    monkeypatch.setattr(job_runner, "PATIENCE", 0.1)
    monkeypatch.setattr(drawings, "time", SimpleNamespace(sleep=sleep))
    wait = partial(drawings.drawn_file, object(), draw, 1, "Drawing")
    with ThreadPoolExecutor() as visitors:
        staying = visitors.submit(wait)
        until(lambda: begun)
        with pytest.raises(ConnectionError):
            wait()
        assert staying.result() == b"drawn"
    assert len(begun) == 1


@pytest.mark.parametrize("error", [InputError("Bad; mend it."), MemoryError(), KeyError("x")])
def test_every_failure_has_a_sentence(error):
    def fail(job):
        raise error

    job = Job(None)
    launch(job, fail, 1, lambda: True)
    until(lambda: not job.running)
    assert "; " in job.error
