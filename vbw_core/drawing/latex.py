"""A table in LaTeX that fits the width of the class `article`, with booktabs and longtable alone.

A wide table first gets headings of several lines, and then closer columns and smaller type, down
to 8 points. If that is not enough, its columns continue in further tables beneath it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from vbw_core.drawing.notation import SUBSCRIPT, as_latex, unbroken_words

WIDTH, INDENT = 345, 15  # points, of a line and of a paragraph
PAGE = 44  # lines
NARROWEST_TEXT = 90  # points: a cell's words are not broken into shorter lines
MOST_KEYS = 4  # columns that are repeated in a further table
# In points, for Computer Modern at 10 points, rounded up. Any other letter counts as a capital.
LETTERS = {
    letter: points
    for letters, points in {
        "il.,;'’![]": 2.8,
        " fj-": 3.4,
        ":rst()I": 4,
        "cez₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹": 4.5,
        "0123456789ago/": 5,
        "bdhknpquvxy": 5.6,
        "m%": 8.4,
        "MW—": 10.3,
    }.items()
    for letter in letters
}
CAPITAL = 7.8


@dataclass(frozen=True)
class Setting:
    """A size of type, its letters' width as a share of the normal one, and `\\tabcolsep`."""

    size: str
    scale: float
    padding: float


NORMAL, SMALL = Setting("", 1, 6), Setting(r"\small", 0.925, 4)
SETTINGS = NORMAL, Setting("", 1, 4), SMALL, Setting(r"\footnotesize", 0.85, 2)


@dataclass(frozen=True)
class Column:
    """`side` is "r" for numbers and "l" for words."""

    heading: str
    cells: Sequence[str]
    side: str

    @cached_property
    def _widest_cells(self) -> set[str]:
        """Words break at different places, but among numbers only the longest counts."""
        return set(self.cells) if self.side == "l" else {max(self.cells, key=len, default="")}

    def lines_of(self, cell: str, limit: float) -> list[str]:
        return _wrap(cell, max(limit, NARROWEST_TEXT)) if self.side == "l" else [cell]

    def width(self, limit: float) -> float:
        """In points, if its lines are broken at `limit` points."""
        cells = (line for cell in self._widest_cells for line in self.lines_of(cell, limit))
        return max(map(_width, [*_wrap(self.heading, limit), *cells]))


def latex_table(columns: Sequence[Column], notes: Sequence[str]) -> list[str]:
    """Returns the lines of the source. The lines of `notes` stand beneath the table."""
    if sum(one.width(WIDTH) + 2 * NORMAL.padding for one in columns) <= WIDTH - INDENT:
        return _tabular(columns, notes, WIDTH, edge="")
    setting = next((each for each in SETTINGS if _fits(columns, each)), None)
    parts = [list(columns)] if setting else _parts(columns)
    setting = setting or SMALL
    source = [rf"\begingroup{setting.size}\setlength{{\tabcolsep}}{{{setting.padding}pt}}"]
    for part in parts:
        limit = next((limit for limit in range(WIDTH, 0, -5) if _fits(part, setting, limit)), 0)
        source += _tabular(part, notes if part is parts[-1] else [], limit, edge="@{}")
        source.append(r"\par\endgroup" if part is parts[-1] else r"\par\bigskip")
    return source


def _fits(columns: Sequence[Column], setting: Setting, limit: float = 0) -> bool:
    gaps = 2 * setting.padding * (len(columns) - 1)
    return setting.scale * sum(one.width(limit) for one in columns) + gaps <= WIDTH


def _parts(columns: Sequence[Column]) -> list[list[Column]]:
    """Sets of columns that fit. Each starts with those that tell the rows apart."""
    most = min(MOST_KEYS, len(columns) - 1)
    count = next((k for k in range(1, most) if _tell_rows_apart(columns[:k])), most)
    keys, rest = columns[:count], columns[count:]
    parts = [[*keys, rest[0]]]
    for column in rest[1:]:
        if _fits([*parts[-1], column], SMALL):
            parts[-1].append(column)
        else:
            parts.append([*keys, column])
    size = -(-len(rest) // len(parts))
    even = [[*keys, *rest[k : k + size]] for k in range(0, len(rest), size)]
    return even if all(_fits(part, SMALL) for part in even) else parts


def _tell_rows_apart(columns: Sequence[Column]) -> bool:
    rows = list(zip(*(one.cells for one in columns), strict=True))
    return len(set(rows)) == len(rows)


def _tabular(columns: Sequence[Column], notes: Sequence[str], limit: float, edge: str) -> list[str]:
    """A `tabular` or, past a page, a `longtable`. `edge` stands at both ends of its columns."""
    head = [_wrap(one.heading, one.width(limit)) for one in columns]
    by_column = ([one.lines_of(cell, limit) for cell in one.cells] for one in columns)
    body = list(zip(*by_column, strict=True))

    def row(cells: Sequence[list[str]], anchor: str) -> str:
        stacks = (
            _stack(lines, one.side, anchor) for lines, one in zip(cells, columns, strict=True)
        )
        return " & ".join(stacks) + r" \\"

    is_long = sum(max(map(len, cells)) for cells in [head, *body]) + len(notes) > PAGE
    kind, sides = "longtable" if is_long else "tabular", "".join(one.side for one in columns)
    indent = r"\noindent" if edge and not is_long else ""
    return [
        rf"{indent}\begin{{{kind}}}{{{edge}{sides}{edge}}}",
        r"\toprule",
        row(head, "b"),
        r"\midrule",
        *([r"\endhead"] if is_long else []),
        *(row(cells, "t") for cells in body),
        r"\bottomrule",
        *(rf"\multicolumn{{{len(columns)}}}{{{edge}l}}{{{as_latex(line)}}} \\" for line in notes),
        rf"\end{{{kind}}}",
    ]


def _stack(lines: Sequence[str], side: str, anchor: str) -> str:
    """One cell. Its top or its bottom line, by `anchor`, is level with the rest of the row."""
    text = r"\\".join(map(as_latex, lines))
    if len(lines) == 1:
        return text
    return rf"\begin{{tabular}}[{anchor}]{{@{{}}{side}@{{}}}}{text}\end{{tabular}}"


def _wrap(text: str, limit: float) -> list[str]:
    """Lines of at most `limit` points, but for a longer word. A formula stays whole."""
    first, *words = unbroken_words(text) or [""]
    lines = [first]
    for word in words:
        if _width(f"{lines[-1]} {word}") <= limit:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _width(text: str) -> float:
    return sum(LETTERS.get(letter, CAPITAL) for letter in SUBSCRIPT.sub(r"\1", text))
