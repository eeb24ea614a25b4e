"""The command line that the benchmarks share."""

import sys
from collections.abc import Callable


def run_parts(usage: str | None, *parts: Callable[[], None]) -> None:
    """Run the parts that the arguments name, or all of them."""
    by_name = {part.__name__: part for part in parts}
    if not set(sys.argv[1:]) <= set(by_name):
        sys.exit(usage)
    for name in sys.argv[1:] or by_name:
        by_name[name]()
        print(flush=True)
