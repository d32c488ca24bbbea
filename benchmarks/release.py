"""How long users wait, against another checkout. The two take turns, each through its own ./run."""

import os
import resource
import subprocess
import time
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from becsat import generate_formula, write_formula
from benchmarks.timing import Rows

_HERE = Path(__file__).resolve().parents[1]
_INPUTS = "reports/inputs.csv"
_DEFAULT, _THETA = "default run, compiling included", "all, after a change of θ"
_FEW = "inputs.csv, 100 files"


class _Wait(NamedTuple):
    folder: str
    arguments: list[str]
    unit: str = "s"
    against_our: str = ""  # the wait that it is set against, if not the other checkout's


def _timed(checkout: Path, folder: Path, kernels: Path, *arguments: str) -> dict[str, float]:
    command = ["./run", "snakemake", "--cores", "2", "-d", str(folder), *arguments]
    environment = os.environ | {"NUMBA_CACHE_DIR": str(kernels)}
    before, started = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, cwd=checkout, env=environment, capture_output=True, check=True)
    wall, after = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
    return {"s": wall, "CPU s": after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime}


def _small_files(folder: Path, count: int) -> str:
    folder.mkdir()
    for number in range(count):
        write_formula(generate_formula(3, 40, 170, seed=number + 1), folder / f"{number}.cnf")
    return f"inputs={folder}"


def _waits(scratch: Path) -> dict[str, _Wait]:
    """The first compiles the kernels, and those that share its folder go on from each other."""
    few, many = (_small_files(scratch / f"{count} files", count) for count in (100, 1000))
    model = ["reports/evidence/other_models.csv", "-C", "other_models={options: [{theta: 0.5}]}"]
    return {
        _DEFAULT: _Wait("default", ["all"]),
        "one more model": _Wait("default", model, against_our=_DEFAULT),
        _THETA: _Wait("default", ["all", "-C", "model={theta: 0.5}"]),
        "all, going back": _Wait("default", ["all"], against_our=_THETA),
        "all, after a change of fit.degree": _Wait("default", ["all", "-C", "fit={degree: 5}"]),
        "fits, after a change of θ": _Wait("default", ["fits", "-C", "model={theta: 0.4}"]),
        "preset=quick": _Wait("quick", ["all", "-C", "preset=quick"]),
        _FEW: _Wait("few", [_INPUTS, "-C", few], "CPU s"),
        "inputs.csv, 1000 files": _Wait("many", [_INPUTS, "-C", many], "CPU s", _FEW),
    }


def release_ratios(other: Path, rounds: int, count: int | None) -> Rows:
    with TemporaryDirectory() as name:
        scratch, times = Path(name), defaultdict(list)
        waits = dict(list(_waits(scratch).items())[:count])
        for checkout in (other, _HERE):
            subprocess.run(["./run", "true"], cwd=checkout, check=True)
        for turn in range(rounds):
            for work, wait in waits.items():
                for side, checkout in enumerate([_HERE] if wait.against_our else [_HERE, other]):
                    base = scratch / f"{turn}-{side}"
                    taken = _timed(checkout, base / wait.folder, base / "kernels", *wait.arguments)
                    times[work, side].append(taken[wait.unit])

    for work, wait in waits.items():
        own = times[work, 0]
        theirs = times[wait.against_our, 0] if wait.against_our else times[work, 1]
        ratios = [one / another for one, another in zip(own, theirs, strict=True)]
        yield (
            f"{work}, against our {wait.against_our}" if wait.against_our else work,
            f"{median(ratios):5.2f}× ({min(ratios):.2f} to {max(ratios):.2f}); "
            f"{median(own):.1f} and {median(theirs):.1f} {wait.unit}",
        )
