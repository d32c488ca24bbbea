"""How long users wait, against another checkout. The two take turns, each through its own ./run."""

import os
import resource
import subprocess
import time
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from becsat import generate_formula, write_formula
from benchmarks.timing import Rows

_HERE = Path(__file__).resolve().parents[1]
_INPUTS = "reports/inputs.csv"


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


def release_ratios(other: Path, rounds: int) -> Rows:
    with TemporaryDirectory() as name:
        scratch, times = Path(name), defaultdict(list)
        few, many = (_small_files(scratch / f"{count} files", count) for count in (100, 1000))
        # The first run of a round compiles the kernels, and the next three change its folder.
        works = {
            "default run, compiling included": ("default", "s", ["all"]),
            "all, after a change of fit.degree": ("default", "s", ["all", "-C", "fit={degree: 5}"]),
            "all, after a change of θ": ("default", "s", ["all", "-C", "model={theta: 0.5}"]),
            "fits, after a change of θ": ("default", "s", ["fits", "-C", "model={theta: 0.4}"]),
            "preset=quick": ("quick", "s", ["all", "-C", "preset=quick"]),
            "inputs.csv, 100 files": ("few", "CPU s", [_INPUTS, "-C", few]),
            "inputs.csv, 1000 files": ("many", "CPU s", [_INPUTS, "-C", many]),
        }
        for checkout in (other, _HERE):
            subprocess.run(["./run", "true"], cwd=checkout, check=True)
        for turn in range(rounds):
            for work, (folder, unit, arguments) in works.items():
                for side, checkout in enumerate((_HERE, other)[: 1 if folder == "many" else 2]):
                    base = scratch / f"{turn}-{side}"
                    taken = _timed(checkout, base / folder, base / "kernels", *arguments)
                    times[work, side].append(taken[unit])

    times["inputs.csv, 1000 files", 1] = times["inputs.csv, 100 files", 0]
    for work, (folder, unit, _) in works.items():
        own, theirs = times[work, 0], times[work, 1]
        ratios = [one / another for one, another in zip(own, theirs, strict=True)]
        yield (
            work + ", against our 100" * (folder == "many"),
            f"{median(ratios):5.2f}× ({min(ratios):.2f} to {max(ratios):.2f}); "
            f"{median(own):.1f} and {median(theirs):.1f} {unit}",
        )
