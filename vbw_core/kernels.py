"""What the compiled kernels share: the decorator, random numbers and prefetching."""

import os
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

from vbw_core.kernel_cache import KernelCache
from vbw_core.parameters import SEED

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile on first use. Kernels are serial and release the GIL, so threads run them."""
    compiled = numba.njit(function, nogil=True, error_model="numpy")
    with suppress(RuntimeError):  # nowhere to write a cache: compile in each process
        compiled._cache = KernelCache(function)  # noqa: SLF001
    return cast(F, compiled)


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


@intrinsic
def prefetch(_typing_context: Any, array: Any, index: Any) -> Any:
    """In a kernel, `prefetch(array, index)` starts loading that item. Any index is safe."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        position = context.cast(builder, arguments[1], signature.args[1], numba.intp)
        address = builder.bitcast(builder.gep(data, [position]), cgutils.voidptr_t)
        int32 = cgutils.int32_t
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, int32, int32, int32])
        instruction = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(instruction, [address, int32(0), int32(3), int32(1)])  # read, keep, data
        return context.get_dummy_value()

    return numba.void(array, index), generate
