"""What kernels need and numba lacks: operations on words and sets of bits, and on the machine."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from becsat.plumbing.compiled.jit import step, unsigned

TURNS_UNHEEDED = 1024


@intrinsic
def choose(_typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """Select one of two words without a branch, for a condition that is hard to predict."""

    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        selected = builder.select(*arguments)
        selected.set_metadata("unpredictable", builder.module.add_metadata([]))
        return selected

    return types.int64(types.boolean, types.int64, types.int64), generate


@intrinsic
def count_bits(_typing: Any, word: Any) -> Any:
    """Count the set bits of a word."""

    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.ctpop(arguments[0])

    return types.int64(types.int64), generate


@intrinsic
def lowest_bit(_typing: Any, word: Any) -> Any:
    """Give the position of the lowest set bit of a word that is not zero."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], context.get_constant(types.boolean, True))

    return types.int64(types.int64), generate


def _nth_bit_by_clearing(word: int, rank: int) -> int:
    for _ in range(rank):
        word &= word - 1
    return lowest_bit(word)


@intrinsic
def nth_bit(_typing: Any, word: Any, rank: Any) -> Any:
    """Give the position of a word's set bit number `rank`, counted from 0."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        if "+bmi2" not in context.codegen().magic_tuple()[2]:
            return context.compile_internal(builder, _nth_bit_by_clearing, signature, arguments)
        # x86 can deposit a bit at that place, which spares a loop that is hard to predict.
        word, rank = arguments
        kind = ir.FunctionType(word.type, [word.type, word.type])
        deposit = builder.module.declare_intrinsic("llvm.x86.bmi.pdep.64", fnty=kind)
        only_bit = builder.call(deposit, [builder.shl(word.type(1), rank), word])
        return builder.cttz(only_bit, context.get_constant(types.boolean, True))

    return types.int64(types.int64, types.int64), generate


@step
def bit_of(member: int) -> int:
    """Give the mask of `member` within its word."""
    return 1 << (member & 63)


@step
def word_of(member: int) -> int:
    return unsigned(member >> 6)


@intrinsic
def prefetch(_typing: Any, array: Any, position: Any) -> Any:
    """Start loading `array[position]`. It changes no result, whatever the position."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), ir.IntType(8).as_pointer())
        flag = ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [address.type, flag, flag, flag])
        hint = builder.module.declare_intrinsic("llvm.prefetch", [address.type], kind)
        builder.call(hint, [address, flag(0), flag(3), flag(1)])  # read, keep close, data
        return context.get_dummy_value()

    return types.void(array, types.int64), generate


@intrinsic
def heed_interrupt(_typing: Any) -> Any:
    """Run Python's signal handlers, and leave the kernel if one raises, as that of Ctrl-C does."""

    def generate(context: Any, builder: Any, _signature: Any, _arguments: Any) -> Any:
        python = context.get_python_api(builder)
        kind = ir.FunctionType(ir.IntType(32), [])
        lock = python.gil_ensure()
        check = cgutils.get_or_insert_function(builder.module, kind, "PyErr_CheckSignals")
        status = builder.call(check, [])
        python.gil_release(lock)
        with builder.if_then(cgutils.is_not_null(builder, status), likely=False):
            context.call_conv.return_exc(builder)
        return context.get_dummy_value()

    return types.void(), generate


@step
def allow_interrupt(turn: int) -> None:
    """Call this at each turn of a loop that can take long."""
    if turn & (TURNS_UNHEEDED - 1) == 0:
        heed_interrupt()
