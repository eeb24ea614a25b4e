"""The estimate and the best rule for Your rule, as a job. The cards work meanwhile."""

from pages.widgets.jobs.queue import SHORT, Job
from pages.widgets.jobs.running import current_job, follow, start_job
from vbw_core.experiments.bounds import is_shipped
from vbw_core.figures.kept import kept_settings
from vbw_core.figures.your_rule.chart import solve_targets
from vbw_core.figures.your_rule.settings import RuleSettings


def has_targets(settings: RuleSettings) -> bool:
    """Whether they are solved, for the kept settings too. If not, the page reruns once they are.

    A solver cannot be stopped midway, so a job for another d or c ends before the next begins.
    """
    every = {(one.d, one.fraction) for one in (settings, *kept_settings(settings))}
    job = current_job("targets")
    solved = list(job.results) if job else []
    wanted = {each for each in every if not is_shipped(*each) and each not in solved}
    if not wanted:
        return True
    if job is None or not (job.running or (job.error and job.settings == wanted)):
        job = Job(wanted, solved)
        start_job("targets", job, _solve, SHORT)
    follow(job)
    return wanted <= set(job.results)


def _solve(job: Job) -> None:
    for d, fraction in job.settings:
        job.text = "Solving the estimate…"
        solve_targets(d, fraction)
        job.results.append((d, fraction))
