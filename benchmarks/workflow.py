"""Whole runs of the workflow: wall time, start-up, memory, disk, and the gain from cores."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import Rows


def _run(folder: Path, options: list[str], kernels: Path) -> tuple[float, str]:
    folder.mkdir(parents=True)
    command = [sys.executable, "-m", "becsat", "workflow", "all", *options]
    environment = os.environ | {"NUMBA_CACHE_DIR": str(kernels)}
    started = time.perf_counter()
    with (folder / "snakemake.log").open("w") as log:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
    wall, cpu = time.perf_counter() - started, usage.ru_utime + usage.ru_stime
    if status:
        raise RuntimeError((folder / "snakemake.log").read_text()[-3000:])
    logs = "".join(path.read_text() for path in folder.glob("results/logs/**/*.log"))
    work = [float(value) for value in re.findall(r"([\d.]+) s to work", logs)]
    disk = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
    # All that is not a job's work counts as start-up: imports, compiling and Snakemake itself.
    return wall, (
        f"{wall:.0f} s; {len(work)} jobs; start-up {1 - sum(work) / cpu:.1%} of {cpu:.0f} CPU s; "
        f"largest job {usage.ru_maxrss / 1024:.0f} MiB; {disk / 2**20:.0f} MiB written"
    )


def _tables(folder: Path) -> dict[Path, bytes]:
    return {path.relative_to(folder): path.read_bytes() for path in folder.glob("reports/**/*.csv")}


def workflow_ratios(runs: list[str], circuits: Path | None, keep: Path | None) -> Rows:
    """Each of `runs` is PRESET:CORES. Only the first has to compile the kernels."""
    with TemporaryDirectory() as scratch:
        earlier: dict[str, tuple[str, float, Path]] = {}
        for number, run in enumerate(runs, start=1):
            preset, _, cores = run.partition(":")
            options = ["--cores", cores or "all", "--config", f"preset={preset}"]
            options += [f"circuits={circuits}"] if circuits and preset in ("paper", "full") else []
            folder = (keep or Path(scratch)) / f"{number}-{preset}"
            wall, summary = _run(folder, options, Path(scratch, "kernels"))
            yield run + ("" if earlier else ", compiling included"), summary
            if preset in earlier:
                other, other_wall, other_folder = earlier[preset]
                same = "identical" if _tables(folder) == _tables(other_folder) else "DIFFERENT"
                yield f"{run} against {other}", f"{wall / other_wall:.2f}× the time; tables {same}"
            earlier[preset] = run, wall, folder
