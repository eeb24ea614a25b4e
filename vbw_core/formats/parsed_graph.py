"""What every reader returns: the vertices and edges as the file lists them."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field

from vbw_core.errors import InputError
from vbw_core.formats.fields import fault, whole
from vbw_core.graphs.graph import check_size

MOST_MARKS = 12


@dataclass
class ParsedGraph:
    """Edges as a file lists them. Without `names`, the vertices are called 1 to n."""

    n: int = 0
    names: Sequence[str] | None = None
    ends: array = field(default_factory=lambda: array("i"))
    directed: int = 0
    weighted: int = 0
    zeros: int = 0  # rows that were no edge, for their weight
    is_numbered: bool = False  # every name is known to be a whole number
    notes: list[str] = field(default_factory=list)
    marks: dict[int, int] = field(default_factory=dict)  # the edges up to each of the first lines

    @property
    def edge_count(self) -> int:
        return len(self.ends) // 2

    @property
    def words(self) -> list[str]:
        """The names that are not whole numbers. Mostly there are none, which is quick to see."""
        names = () if self.is_numbered else self.names or ()
        return [] if "".join(names).isdigit() else [name for name in names if not name.isdigit()]

    def add(self, u: int, v: int, *, directed: bool = False, weighted: bool = False) -> None:
        self.ends.extend((u, v))
        self.directed += directed
        self.weighted += weighted

    def mark(self, line: int) -> None:
        """The edges added since the last mark came from this line."""
        if len(self.marks) < MOST_MARKS:
            self.marks[line] = self.edge_count

    def named_edge(self, k: int) -> tuple[str, str]:
        u, v = self.ends[2 * k : 2 * k + 2]
        return (self.names[u], self.names[v]) if self.names else (str(u + 1), str(v + 1))

    def named_edges(self) -> frozenset[frozenset[str]]:
        edges = (frozenset(self.named_edge(k)) for k in range(self.edge_count))
        return frozenset(edge for edge in edges if len(edge) == 2)

    def vertex(self, text: str, line: int, first: int = 1) -> int:
        """The vertex that `text` numbers, in a file whose header gave the count."""
        number = whole(text, line)
        if not first <= number < first + self.n:
            cause = f"vertex {number} is outside the header's {first} to {first + self.n - 1}"
            raise fault(line, cause, "correct the line or the header")
        return number - first


def declared(n: int, edges: int, line: int) -> ParsedGraph:
    """An empty graph for a header's counts, which are checked before anything is allocated."""
    try:
        check_size(n, edges)
    except InputError as error:
        raise InputError(f"Line {line}: {error}") from None
    return ParsedGraph(n)


def names_or_ids(parsed: ParsedGraph, labels: list[str], ids: list[str]) -> None:
    """Name the vertices by their labels, if these tell them apart."""
    distinct = len(set(labels)) == len(labels)
    parsed.names = labels if distinct else ids
    if not distinct:
        parsed.notes.append("Some labels repeat, so the vertices are named by their ids.")
