"""Sixteen single-precision numbers that kernels compute with as one, so that sixteen members run side by side.

LLVM does not vectorise loops with as many branches and arrays as a material law has. This type hands it the
vectors ready made, and it maps them to whatever registers the processor has. Arithmetic and comparisons work
as on floats, and a plain number stands for sixteen of itself. The functions exist only inside kernels.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, cast

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AbstractTemplate, infer_global, signature
from numba.extending import lower_builtin, models, register_model

from sidesway._jit import Function, kernel
from sidesway.units import Array

WIDTH = 16
Lanes = Any

_FLOATS, _INTEGERS, _BITS = (
    ir.VectorType(one, WIDTH) for one in (ir.FloatType(), ir.IntType(32), ir.IntType(1))
)
_MANTISSA_BITS = 23


class _Vector(types.Type):
    pass


_lanes, _mask = _Vector("Lanes"), _Vector("Mask")


@register_model(_Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _Vector) -> None:
        super().__init__(manager, kind, _FLOATS if kind == _lanes else _BITS)


def inner(compiled: Function) -> Function:
    """Mark a kernel that only kernels call. Its wrappers for Python would take most of the time to compile."""
    cast(Any, compiled).targetoptions.update(no_cpython_wrapper=True, no_cfunc_wrapper=True)
    return compiled


def record(**fields: tuple[int, ...]) -> np.dtype:
    """A structured type whose fields are lanes, or arrays of lanes of the given shapes."""
    return np.dtype([(name, np.float32, (*shape, WIDTH)) for name, shape in fields.items()])


def aligned_zeros(shape: tuple[int, ...], dtype: Any) -> Array:
    """Zeros that start on a cache line, so that no load of lanes straddles two."""
    size = math.prod(shape) * np.dtype(dtype).itemsize
    raw = np.zeros(size + 64, np.uint8)
    start = -raw.ctypes.data % 64
    return raw[start : start + size].view(dtype).reshape(shape)


def _define(function: Any, result: Any, emit: Callable[..., Any], arity: int = 0) -> None:
    """Teach numba a function. With an `arity` it is one of Python's, and is claimed only for our types."""

    class Typing(AbstractTemplate):
        key = function

        def generic(self, arguments: tuple, _: dict) -> Any:
            ours = not arity or any(isinstance(kind, _Vector) for kind in arguments)
            return signature(result, *arguments) if ours else None

    def lower(context: Any, builder: Any, call: Any, values: tuple) -> Any:
        kinds = list(call.args)
        if isinstance(kinds[0], types.Array):
            indices = [
                context.cast(builder, value, kind, types.intp)
                for value, kind in zip(values[1 : kinds[0].ndim], kinds[1:], strict=False)
            ]
            array = context.make_array(kinds[0])(context, builder, values[0])
            indices.append(context.get_constant(types.intp, 0))
            first = cgutils.get_item_pointer(context, builder, kinds[0], array, indices)
            operands, skip = [builder.bitcast(first, _FLOATS.as_pointer())], kinds[0].ndim
        else:
            operands, skip = [], 0
        for value, kind in zip(values[skip:], kinds[skip:], strict=True):
            if not isinstance(kind, _Vector):
                single = context.cast(builder, value, kind, types.float32)
                seed = builder.insert_element(_FLOATS(ir.Undefined), single, ir.IntType(32)(0))
                value = builder.shuffle_vector(seed, seed, _INTEGERS(None))
            operands.append(value)
        emitted = emit(builder, *operands)
        return context.get_dummy_value() if result is types.none else emitted

    infer_global(function, types.Function(Typing))
    patterns: dict[int, list[tuple]] = {
        0: [(types.VarArg(types.Any),)],
        1: [(_Vector,)],
        2: [(_Vector, _Vector), (_Vector, types.Number), (types.Number, _Vector)],
    }
    for pattern in patterns[arity]:
        lower_builtin(function, *pattern)(lower)


def _builtin(result: Any, emit: Callable[..., Any]) -> Callable[..., Any]:
    def function(*_: Any) -> Any:
        raise TypeError("lanes exist only inside kernels")

    _define(function, result, emit)
    return function


def _intrinsic(name: str) -> Callable[..., Any]:
    def emit(builder: Any, value: Any) -> Any:
        kind = ir.FunctionType(_FLOATS, [_FLOATS])
        return builder.call(
            cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{WIDTH}f32"), [value]
        )

    return emit


def _arithmetic(name: str) -> Callable[..., Any]:
    return lambda builder, a, b: getattr(builder, name)(a, b, flags=["contract"])


def _comparison(symbol: str) -> Callable[..., Any]:
    return lambda builder, a, b: builder.fcmp_ordered(symbol, a, b)


def _every(builder: Any, mask: Any) -> Any:
    return builder.icmp_signed("==", builder.bitcast(mask, ir.IntType(WIDTH)), ir.IntType(WIDTH)(-1))


def _exponent(builder: Any, value: Any) -> Any:
    biased = builder.lshr(builder.bitcast(value, _INTEGERS), _INTEGERS([_MANTISSA_BITS] * WIDTH))
    return builder.sitofp(builder.sub(biased, _INTEGERS([127] * WIDTH)), _FLOATS)


def _shift(builder: Any, value: Any, power: Any) -> Any:
    bits = builder.shl(builder.fptosi(power, _INTEGERS), _INTEGERS([_MANTISSA_BITS] * WIDTH))
    return builder.bitcast(builder.add(builder.bitcast(value, _INTEGERS), bits), _FLOATS)


for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    for _prefix in ("", "i"):
        _define(getattr(operator, _prefix + _name), _lanes, _arithmetic(_instruction), 2)
for _name, _symbol in {"lt": "<", "le": "<=", "gt": ">", "ge": ">="}.items():
    _define(getattr(operator, _name), _mask, _comparison(_symbol), 2)
_define(operator.neg, _lanes, lambda builder, a: builder.fneg(a), 1)
_define(abs, _lanes, _intrinsic("fabs"), 1)

# `load(array, *indices)` and `store(array, *indices, value)` index all but the last axis, which holds the lanes.
load = _builtin(_lanes, lambda builder, pointer: builder.load(pointer, align=4))
store = _builtin(types.none, lambda builder, pointer, value: builder.store(value, pointer, align=4))
spread = _builtin(_lanes, lambda builder, value: value)
where = _builtin(_lanes, lambda builder, mask, a, b: builder.select(mask, a, b))
least = _builtin(_lanes, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))
most = _builtin(_lanes, lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
every = _builtin(types.boolean, _every)
_nearest = _builtin(_lanes, _intrinsic("rint"))
_binary_exponent = _builtin(_lanes, _exponent)
_times_power_of_two = _builtin(_lanes, _shift)


@inner
@kernel
def log2(value: Lanes) -> Lanes:
    """For positive normal numbers, by the series of artanh about the nearest power of two."""
    power = _binary_exponent(value * math.sqrt(2))
    mantissa = _times_power_of_two(value, -power)
    ratio = (mantissa - 1.0) / (mantissa + 1.0)
    square = ratio * ratio
    return power + ratio * (2 / math.log(2)) * (1.0 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7))))


@inner
@kernel
def exp2(value: Lanes) -> Lanes:
    """For values up to zero, by Taylor's series about the nearest whole number. It stops short of underflow."""
    value = most(value, -60.0)
    power = _nearest(value)
    x = (value - power) * math.log(2)
    series = 1.0 + x * (1.0 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720))))))
    return _times_power_of_two(series, power)
