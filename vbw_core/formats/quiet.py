"""Silence for a parser's warnings, in one thread only.

`warnings.catch_warnings` swaps the filters of all threads, and a plain filter would hide the
caller's own warnings for good. Ours stays in place, but matches only inside `quietly`.
"""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_is_quiet = ContextVar("is_quiet", default=False)


class _MatchesWhileQuiet(type):
    def __subclasscheck__(cls, subclass: type) -> bool:
        return _is_quiet.get()


class _ParserWarning(Warning, metaclass=_MatchesWhileQuiet):
    pass


@contextmanager
def quietly() -> Iterator[None]:
    warnings.simplefilter("ignore", _ParserWarning)  # each time, to stay ahead of newer filters
    token = _is_quiet.set(True)
    try:
        yield
    finally:
        _is_quiet.reset(token)
