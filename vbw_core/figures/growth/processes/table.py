"""The table of the processes. The player and the print renderer know none of them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from vbw_core.figures.growth.processes.greedy import greedy_tracks
from vbw_core.figures.growth.processes.look_ahead import look_ahead_tracks
from vbw_core.figures.growth.processes.pairing import paired_graph, pairing_tracks
from vbw_core.figures.growth.processes.rule import rule_tracks
from vbw_core.figures.growth.steps import Board, Track
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import Choice

if TYPE_CHECKING:
    from vbw_core.figures.growth.settings import GrowthSettings


@dataclass(frozen=True)
class Process:
    """The first of its `tracks` sets the steps, and begins with x₀ alone red.

    A process whose step k has k + 1 red vertices can stand `beside_greedy`.
    """

    label: str
    lead: str  # the page's first sentence, in assets/texts
    tracks: Callable[[Board], list[Track]]
    beside_greedy: bool = False
    own_graph: "Callable[[GrowthSettings], Graph] | None" = None


PROCESSES = {
    "greedy": Process("Greedy (Algorithm 1)", "growth_lead", greedy_tracks),
    "look-ahead": Process("Look-ahead", "look_ahead_lead", look_ahead_tracks, beside_greedy=True),
    "rule": Process("Your rule", "rule_lead", rule_tracks, beside_greedy=True),
    "pairing": Process("Pairing process", "pairing_lead", pairing_tracks, own_graph=paired_graph),
}
PROCESS = Choice(
    "process",
    "Process",
    "A greedy on a graph, or the paper's Algorithms 2 and 3, which make the graph as they go.",
    "greedy",
    options={name: process.label for name, process in PROCESSES.items()},
)
