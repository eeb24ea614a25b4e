"""numba's cache, made to survive upgrades and damage: our only use of numba's private parts.

With `cache=True`, numba watches only a kernel's own file, and so keeps the old code of the kernels
that it calls; and a damaged file raises. Its documented settings mend only the first, and would
change the cache of the user's own functions too. If the private parts change, kernels go uncached.

If the package is read-only, the cache goes to the user's cache folder.
"""

import hashlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).parent


def add_cache(compiled: Any) -> None:
    """With nowhere to write, or an unfamiliar numba, the kernel is compiled in each process."""
    with suppress(Exception):
        compiled._cache = _cache_for(compiled.py_func)  # noqa: SLF001


def _cache_for(function: Any) -> Any:
    from numba.core.caching import FunctionCache

    class ForgivingCache(FunctionCache):
        def load_overload(self, *arguments: Any, **options: Any) -> Any:
            with suppress(Exception):  # a damaged pickle can raise anything
                return super().load_overload(*arguments, **options)
            with suppress(Exception):
                self.flush()
            return None

        def save_overload(self, *arguments: Any, **options: Any) -> None:
            with suppress(Exception):  # the kernel works without
                super().save_overload(*arguments, **options)

    made = ForgivingCache(function)
    index = made._cache_file  # noqa: SLF001
    # Reading the old stamp raises if numba has renamed it, where setting it would do nothing.
    index._source_stamp = index._source_stamp, _stamp(function.__module__.split(".")[1])  # noqa: SLF001
    return made


@cache
def _stamp(layer: str) -> bytes:
    """A kernel may use its own layer, such as all of `theory`, and these two shared files."""
    shared = [PACKAGE / "kernels.py", PACKAGE / "parameters.py"]
    sources = [*sorted((PACKAGE / layer).rglob("*.py")), *shared]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).digest()
