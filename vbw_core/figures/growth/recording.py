"""A process on a graph, which can be run from any vertex and written out for the player."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.bisection.result import Bisection
from vbw_core.figures.growth.looks import looks_of
from vbw_core.figures.growth.processes.greedy import greedy_beside
from vbw_core.figures.growth.processes.table import PROCESSES
from vbw_core.figures.growth.record import BLANK, Record, first_vertex, run_record
from vbw_core.figures.growth.steps import Board, Track
from vbw_core.figures.options import PLAYER, START
from vbw_core.files import visible
from vbw_core.graphs.graph import Graph

if TYPE_CHECKING:
    from vbw_core.figures.growth.settings import GrowthSettings

MOST_IN_RINGS = 1000  # edges; with more, the animation opens with the sides pulled apart


@dataclass(frozen=True, eq=False)
class Recording:
    """The `settings` choose the process. A finished bisection, `best`, can stand beside it."""

    graph: Graph
    settings: "GrowthSettings"
    title: str
    command: str = ""
    best: Track | None = None

    def beside(self, best: Bisection, verdict: str = "") -> "Recording":
        name = "Best possible" if getattr(best, "optimal", False) else "Best found"
        sentence = f"{name}: width {best.width} ({verdict or best.verdict})."
        step = Board(self.graph, self.settings, None).step(np.flatnonzero(best.red), sentence)
        return replace(self, best=Track(name, [step]))

    @cached_property
    def defaults(self) -> Record:
        """The values of `PLAYER` where none is given."""
        layout = "rings" if self.graph.edge_count <= MOST_IN_RINGS else "sides"
        own = {"x0": first_vertex(self._seeded), "layout": layout}
        return {each.name: each.default for each in PLAYER} | own

    @cached_property
    def _seeded(self) -> list[Track]:
        return self._tracks(None)

    def tracks(self, x0: int | None = None) -> list[Track]:
        """What stands side by side. The seed's own start gives the run of `vbw bisect`."""
        if x0 is None or x0 == self.defaults["x0"]:
            return self._seeded
        return self._tracks(replace(START, high=self.graph.n - 1).check(x0))

    def _tracks(self, x0: int | None) -> list[Track]:
        process, board = PROCESSES[self.settings.process], Board(self.graph, self.settings, x0)
        tracks = process.tracks(board)
        if process.beside_greedy and self.settings.with_greedy:
            tracks.append(greedy_beside(replace(board, x0=first_vertex(tracks))))
        return [*tracks, self.best] if self.best else tracks

    @cached_property
    def run(self) -> Callable[[int | None, tuple[str, ...]], Record]:
        """Gives the record from a start, in some layouts. A page asks for the same one often."""
        return lru_cache(1)(lambda x0, layouts: run_record(self.graph, self.tracks(x0), layouts))

    @cached_property
    def looks(self) -> Record:
        return looks_of(self.graph.n, self.graph.edge_count)

    @cached_property
    def nodes(self) -> list[Record]:
        from pyvis.network import Network

        network = Network()
        for v, name in enumerate(self.graph.names):
            network.add_node(v, label=visible(str(name)) or " ")
        return list(network.nodes)

    def as_json(self, runs: Iterable[Record]) -> str:
        """All that the player needs for these runs. No name in it can end a page's element."""
        record = {
            "title": self.title,
            "command": self.command,
            "defaults": self.defaults,
            "nodes": self.nodes,
            "looks": self.looks,
            "blank": BLANK,
            "runs": {run["x0"]: run for run in runs},
        }
        return compact(record).replace("<", "\\u003c")


def compact(record: Record) -> str:
    return json.dumps(record, separators=(",", ":"))
