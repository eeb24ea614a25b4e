"""The tour as a file to take home."""

from collections.abc import Callable
from pathlib import Path

from vbw_core.errors import InputError
from vbw_core.lesson.step import Tour
from vbw_core.lesson.tour import shown_tour

LESSON_TYPES = {"html": "text/html", "pdf": "application/pdf"}


def lesson_kind(path: Path) -> str:
    if (kind := path.suffix[1:].lower()) not in (*LESSON_TYPES, "toml"):
        raise InputError(
            f"Cannot write the lesson as {path.name}; end the name in html, pdf or toml."
        )
    return kind


def lesson_file(
    kind: str, progress: Callable[[float], None] = lambda _: None, tour: Tour | None = None
) -> bytes:
    """By default, of the tour that the dashboard shows."""
    tour = tour or shown_tour()
    if kind == "toml":
        return tour.text.encode()
    # Imported late, since the page that offers these files must open quickly.
    if kind == "pdf":
        from vbw_core.lesson.slides import lesson_slides

        return lesson_slides(tour, progress)
    from vbw_core.lesson.web_page import lesson_page

    return lesson_page(tour, progress).encode()
