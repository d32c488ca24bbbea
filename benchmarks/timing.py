"""Timing several things so that a change in the machine's load touches them all alike."""

import time
from collections.abc import Callable, Iterator
from statistics import median

Rows = Iterator[tuple[str, str]]


def seconds(work: Callable[..., object], *arguments: object) -> float:
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def medians(measures: dict[str, Callable[[int], float]], rounds: int) -> dict[str, float]:
    """Take turns, each round with its own seed. Round 0 loads the kernels, and is dropped."""
    table = [[measure(seed) for measure in measures.values()] for seed in range(rounds + 1)]
    return dict(zip(measures, map(median, zip(*table[1:], strict=True)), strict=True))
