"""Every result follows from a whole number, its seed."""

import numpy as np

from vbw_core.parameters import SEED

Seed = int | np.random.Generator | None


def whole_seed(seed: Seed) -> int:
    """A generator gives its next number, and None a fresh one."""
    if seed is None or isinstance(seed, np.random.Generator | np.random.RandomState):
        return int(np.random.default_rng(seed).integers(int(SEED.high)))
    return SEED.check(seed)
