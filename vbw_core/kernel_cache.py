"""numba's cache, made to survive upgrades and damage."""

import hashlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from numba.core.caching import FunctionCache

PACKAGE = Path(__file__).parent


class KernelCache(FunctionCache):
    """numba looks only at a kernel's own file, and so keeps the old code of those it calls."""

    def __init__(self, function: Any) -> None:
        super().__init__(function)
        self._cache_file._source_stamp = _stamp(Path(function.__code__.co_filename).parent)  # noqa: SLF001

    def load_overload(self, *arguments: Any) -> Any:
        try:
            return super().load_overload(*arguments)
        except Exception:  # a damaged pickle can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, *arguments: Any) -> None:
        with suppress(Exception):  # the kernel works without
            super().save_overload(*arguments)


@cache
def _stamp(folder: Path) -> bytes:
    """A kernel may use what is in its own folder, and the package's kernels and limits."""
    sources = [*sorted(folder.glob("*.py")), PACKAGE / "kernels.py", PACKAGE / "parameters.py"]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).digest()
