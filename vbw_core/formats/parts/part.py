"""One graph of a file, and what its title says of it."""

import re
from dataclasses import dataclass, field

from vbw_core.formats.fields import quoted

Line = tuple[int, str]
DREADNAUT = r"(?:(?:(?:[n$] *+=? *+\d+|A[a-z]|[-+]?d) *)+g\b|;n\d+(?:\$\d+)?g)"
AFTER = re.compile(r"(?<=[\]}])(,\s*\w+=[\w.:']+)*\s*+[)>]?;*+(?=\s*+\Z)")  # ends a call
ORDER = re.compile(
    r"Graph \d+, order (\d{1,9})|^(?=.*g$)(?:.*[\s;])?n *+=? *+(\d{1,9})(?!\d)|< *(\d{1,9}) *\|"
)


@dataclass
class Part:
    """One graph's lines, and those that were skipped above and beneath them."""

    data: list[Line] = field(default_factory=list)
    skipped: list[Line] = field(default_factory=list)

    @property
    def text(self) -> str:
        """Each line keeps its number."""
        starts = [1, *(line for line, _ in self.data)]
        text = "".join(
            "\n" * (k - at) + row for at, (k, row) in zip(starts, self.data, strict=False)
        )
        return AFTER.sub("", text) + "\n"

    @property
    def order(self) -> int | None:
        """The number of vertices, if a program's title gives it."""
        found = (ORDER.search(row) for line, row in self.skipped if line <= self.data[0][0])
        return next((int(one[one.lastindex or 0]) for one in found if one), None)

    @property
    def origin(self) -> int | None:
        """The first vertex in dreadnaut's lists, which need not name each one."""
        commands = " ".join(row for line, row in self.skipped if line <= self.data[0][0])
        if not re.search(DREADNAUT + "$", commands[-200:]):
            return None
        return int([0, *re.findall(r"\$ *+=? *+(\d{1,9})", commands)][-1])

    @property
    def notes(self) -> list[str]:
        shown = ", ".join(quoted(row.strip()) for _, row in self.skipped[:3])
        more = f" and {len(self.skipped) - 3:,} more" if len(self.skipped) > 3 else ""
        return [f"Skipped as a title or remark: {shown}{more}."] if shown else []


def cells(row: str) -> list[str]:
    return re.findall(r"[^\s,;|]+", row.partition(" #")[0])


def joined(rows: list[Line]) -> str:
    return "\n".join(row for _, row in rows)
