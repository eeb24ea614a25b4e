"""Trajectories as pandas data frames. pandas is loaded only when one is asked for."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import pandas as pd


def class_columns(letter: str, shares: np.ndarray) -> dict[str, np.ndarray]:
    return {f"{letter}{i}": column for i, column in enumerate(shares.T)}


def phase_frame(phase: Any) -> "pd.DataFrame":
    import pandas as pd

    return pd.DataFrame({"t": phase.t} | class_columns("r", phase.r) | class_columns("z", phase.z))


def run_frame(phases: Sequence[Any], completion: Any) -> "pd.DataFrame":
    """The last of the `phases` passes c, and is undone."""
    import pandas as pd

    frames = []
    for number, phase in enumerate([*phases, completion], 1):
        stage = "finish" if phase is completion else "undone" if number == len(phases) else "ball"
        frames.append(phase_frame(phase))
        frames[-1].insert(0, "stage", stage)
        frames[-1].insert(0, "phase", number)
    return pd.concat(frames, ignore_index=True)
