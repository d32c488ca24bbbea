"""SplitMix64 (Steele, Lea and Flood), the kernels' random stream: one word of explicit state."""

import numpy as np

from becsat.plumbing.compiled.jit import signed, step, unsigned

Stream = np.ndarray

HALF_RANGE = 2**32
_INCREMENT = np.uint64(0x9E3779B97F4A7C15)


def new_stream(seed: int) -> Stream:
    return np.array([seed], dtype=np.uint64)


@step
def _mix(word: np.uint64) -> np.uint64:
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return word ^ (word >> np.uint64(31))


@step
def draw_word(stream: Stream) -> np.uint64:
    stream[0] += _INCREMENT
    return _mix(stream[0])


@step
def peek_halves(stream: Stream, ahead: int) -> tuple[int, int]:
    """Give what call number `ahead` of `draw_halves` will give, counted from 1."""
    word = _mix(stream[0] + np.uint64(ahead) * _INCREMENT)
    return signed(word >> np.uint64(32)), signed(word & np.uint64(HALF_RANGE - 1))


@step
def draw_halves(stream: Stream) -> tuple[int, int]:
    """Draw two independent numbers below `HALF_RANGE` for the price of one."""
    stream[0] += _INCREMENT
    return peek_halves(stream, 0)


@step
def scale(half: int, bound: int) -> int:
    """Turn a drawn half into 0 to `bound` - 1; each chance is within 2**-32 of 1 / `bound`."""
    return signed(unsigned(half * signed(bound)) >> np.uint64(32))


@step
def draw_below(stream: Stream, bound: int) -> int:
    return scale(draw_halves(stream)[0], bound)


@step
def draw_unit(stream: Stream) -> float:
    """Draw uniformly from [0, 1)."""
    return signed(draw_word(stream) >> np.uint64(11)) * 2.0**-53


@step
def start_substream(stream: Stream, seed: int, index: int) -> None:
    """Start child `index` of `seed`, which does not depend on how many children there are."""
    stream[0] = np.uint64(seed) + np.uint64(index) * _INCREMENT
    stream[0] = draw_word(stream)
