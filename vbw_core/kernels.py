"""What the compiled kernels share: the decorator, random numbers and prefetching."""

import os
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba.extending import intrinsic

from vbw_core.kernel_cache import add_cache
from vbw_core.parameters import SEED

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile on first use. Kernels are serial and release the GIL, so threads run them."""
    compiled = numba.njit(function, nogil=True, error_model="numpy")
    add_cache(compiled)
    return cast(F, compiled)


def inlined(function: F) -> F:
    """Paste a part of a kernel into its caller, since a call counts references to each array."""
    return cast(F, numba.njit(function, inline="always", error_model="numpy"))


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def stream(seed: int, purpose: str, *place: int) -> np.uint64:
    """The key of a stream of random numbers; streams with other arguments are unrelated."""
    sequence = np.random.SeedSequence(SEED.check(seed), spawn_key=(*purpose.encode(), *place))
    return sequence.generate_state(1, np.uint64)[0]


@kernel
def uniform(key: np.uint64, index: int) -> float:
    """Number `index` of a stream, in [0, 1): SplitMix64 (Steele, Lea and Flood, 2014).

    With no state to carry, a kernel can look at numbers ahead and prefetch where they lead.
    """
    z = key + np.uint64(index) * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float(np.int64((z ^ (z >> np.uint64(31))) >> np.uint64(11))) * 2.0**-53


@kernel
def below(key: np.uint64, index: int, bound: int) -> int:
    """Number `index` of a stream, as a whole number in [0, bound)."""
    return int(uniform(key, index) * bound)


@kernel
def prefetch(array: np.ndarray, index: int) -> None:
    """Start loading that item of a contiguous array. Any index is safe."""
    _prefetch_address(np.intp(array.ctypes.data) + np.intp(index) * array.itemsize)


@intrinsic
def _prefetch_address(_typing_context: Any, _address: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        pointer, int32 = ir.PointerType(ir.IntType(8)), ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [pointer, int32, int32, int32])
        instruction = builder.module.declare_intrinsic("llvm.prefetch.p0", fnty=kind)
        address = builder.inttoptr(arguments[0], pointer)
        builder.call(instruction, [address, int32(0), int32(3), int32(1)])  # read, keep, data

    return numba.void(numba.intp), generate
