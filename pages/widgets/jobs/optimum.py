"""The least width of Growth's graph, as a job. The animation plays meanwhile."""

import math
import threading

from cachetools import LRUCache

from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, follow, start_job
from vbw_core.bisection.result import Bisection
from vbw_core.figures.growth.animation import least_width
from vbw_core.figures.growth.settings import GrowthSettings

# Kept for all, because a second try may run out of time where the first found a proof.
_found: LRUCache[GrowthSettings, Bisection] = LRUCache(64)
_keeping = threading.Lock()


def optimum(shown: GrowthSettings) -> Bisection | None:
    """The best bisection, once it is found. A search that is no longer wanted is stopped."""
    settings = GrowthSettings(d=shown.d, n=shown.n, fraction=shown.fraction, seed=shown.seed)
    job = current_job("optimum")
    if job and (job.settings != settings or not shown.shows_optimum):
        job.stop.set()
    if not shown.shows_optimum:
        return None
    if best := _known(settings):
        return best
    if job is None or job.stop.is_set() or not (job.running or job.error):
        job = Job(settings)
        start_job("optimum", job, _search, math.inf)  # it may not use the short jobs' places
    follow(job)
    return _known(settings)


def _known(settings: GrowthSettings) -> Bisection | None:
    with _keeping:
        return _found.get(settings)


def _search(job: Job) -> None:
    def progress(share: float, width: int) -> None:
        job.report(share, f"Looking for the least width: {width} so far")

    if _known(job.settings):  # found by another visitor, while this one waited
        return
    best = least_width(job.settings, progress=progress, stop=job.stop)
    if not job.stop.is_set():
        with _keeping:
            _found.setdefault(job.settings, best)
