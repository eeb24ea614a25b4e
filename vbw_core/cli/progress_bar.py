"""A progress bar on standard error, and a word while kernels compile."""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext

QUIET = 0.5  # seconds before a bar appears
LOG_INTERVAL = 5.0  # seconds between updates where standard error is not a terminal


def preparing_notice(wanted: bool) -> AbstractContextManager[object]:
    """Say why a first run is slow, above any bar."""
    if not wanted:
        return nullcontext()
    from tqdm import tqdm

    from vbw_core.compiling import PREPARING, on_first_compile

    return on_first_compile(lambda: tqdm.write(PREPARING, file=sys.stderr))


@contextmanager
def progress_bar() -> Iterator[Callable[..., None]]:
    """Gives `show(share done, text="")`. The first share may be above 0, as on resuming."""
    from tqdm import tqdm

    bar = None

    def show(share: float, text: str = "") -> None:
        nonlocal bar
        if bar is None:
            in_terminal = sys.stderr.isatty()
            bar = tqdm(
                total=1,
                initial=share,
                bar_format="{percentage:3.0f}% |{bar:24}| {remaining} left  {desc}",
                delay=QUIET if in_terminal else LOG_INTERVAL,
                mininterval=0.1 if in_terminal else LOG_INTERVAL,
                miniters=0,
                leave=not in_terminal,
            )
            stack.enter_context(bar)
        bar.set_description_str(text, refresh=False)
        bar.update(min(share, 1) - bar.n)

    with ExitStack() as stack:
        yield show
