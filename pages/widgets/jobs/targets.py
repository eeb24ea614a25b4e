"""The estimate and the best rule for Your rule, as a job. The cards work meanwhile."""

from streamlit.delta_generator import DeltaGenerator

from pages.widgets.jobs.queue import SHORT, Job
from pages.widgets.jobs.running import current_job, follow, start_job
from vbw_core.experiments.bounds import is_shipped
from vbw_core.figures.kept import kept_settings
from vbw_core.figures.your_rule.chart import solve_targets
from vbw_core.figures.your_rule.settings import RuleSettings


def has_targets(settings: RuleSettings, place: DeltaGenerator) -> bool:
    """Whether they are solved, for the kept settings too. If not, the page reruns once they are.

    A solver cannot be stopped midway, so a job for another d or c ends before the next begins.
    """
    every = {(one.d, one.fraction) for one in (settings, *kept_settings(settings))}
    wanted = {each for each in every if not is_shipped(*each)}
    job = current_job("targets")
    if not wanted or (job and wanted <= set(job.results)):
        return True
    if job is None or not (job.running or (job.error and job.settings == wanted)):
        job = Job(wanted)
        start_job("targets", job, _solve, SHORT)
    with place:
        follow(job)
    return wanted <= set(job.results)


def _solve(job: Job) -> None:
    for d, fraction in job.settings:
        job.text = "Solving the estimate and the best rule…"
        solve_targets(d, fraction)
        job.results.append((d, fraction))
