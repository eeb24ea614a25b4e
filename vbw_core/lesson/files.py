"""The tour as a file to take home."""

from collections.abc import Callable
from pathlib import Path

from vbw_core.errors import InputError

LESSON_TYPES = {"html": "text/html", "pdf": "application/pdf"}


def lesson_kind(path: Path) -> str:
    if (kind := path.suffix[1:].lower()) not in LESSON_TYPES:
        raise InputError(f"Cannot write the lesson as {path.name}; end the name in html or pdf.")
    return kind


def lesson_file(kind: str, progress: Callable[[float], None] = lambda _: None) -> bytes:
    # Imported late, since the page that offers these files must open quickly.
    if kind == "pdf":
        from vbw_core.lesson.slides import lesson_slides

        return lesson_slides(progress)
    from vbw_core.lesson.web_page import lesson_page

    return lesson_page(progress).encode()
