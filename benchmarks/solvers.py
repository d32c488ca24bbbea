"""The solvers' kernels against YalSAT and against each other."""

import subprocess
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from becsat import BecsatError, Formula, generate_formula, read_formula, write_formula
from becsat.formulas import hwmcc
from becsat.formulas.download import download
from becsat.graphs.model import Model
from becsat.published import PROBABILITIES
from becsat.solvers.contest import Contest
from becsat.solvers.table import LABELS, PUBLIC, solver_named
from becsat.solvers.unsatisfied import CYCLES
from benchmarks.timing import Rows, medians, seconds

_STEPS, _ROUNDS = 10**6, 15
_LARGEST_CIRCUIT = "intel/intel_013.aig"
_RANDOM = {
    "3-SAT n = 100, α = 6": (3, 100, 600),
    "4-SAT n = 100, α = 11.5": (4, 100, 1150),
    "5-SAT n = 100, α = 23": (5, 100, 2300),
    "3-SAT n = 100000, α = 4.2": (3, 10**5, 420_000),
}


def _kernel_step(formula: Formula, solver: str, seed: int) -> float:
    run = Contest(formula, seed, Model(), PROBABILITIES, PROBABILITIES).prepare(
        solver_named(solver)
    )
    return seconds(run.advance, _STEPS) / run.tally[CYCLES]


def _yalsat_step(binary: Path, file: Path, seed: int) -> float:
    """Like ours, its time leaves out the reading and the set-up."""

    def run(flips: int) -> None:
        done = subprocess.run([binary, "-n", file, str(seed), str(flips)], capture_output=True)
        if done.returncode:
            raise RuntimeError(f"YalSAT exited with {done.returncode} before its limit of flips")

    return (seconds(run, _STEPS) - seconds(run, 1)) / _STEPS


def _compare(name: str, formula: Formula, yalsat: Path | None) -> Rows:
    measures = {solver: partial(_kernel_step, formula, solver) for solver in PUBLIC}
    with TemporaryDirectory() as folder:
        if yalsat:
            write_formula(formula, file := Path(folder, "formula.cnf"))
            measures["yalsat"] = partial(_yalsat_step, yalsat, file)
        step = medians(measures, _ROUNDS)
    pairs = [("probsat", "yalsat"), ("chainsat", "yalsat")] if yalsat else []
    for own, other in pairs + [(solver, "chainsat") for solver in PUBLIC[1:]]:
        times = f"{step[own] * 1e9:.0f} and {step[other] * 1e9:.0f} ns"
        yield (
            f"{name}: {LABELS[own]} against {LABELS.get(other, 'YalSAT')}",
            f"{step[other] / step[own]:6.2f}× ({times})",
        )


def solver_ratios(yalsat: Path | None, circuits: Path | None) -> Rows:
    for name, size in _RANDOM.items():
        yield from _compare(name, generate_formula(*size), yalsat)
    try:
        file = (circuits or hwmcc.cache_folder()) / _LARGEST_CIRCUIT
        if not circuits:
            wanted = {_LARGEST_CIRCUIT: hwmcc.checksums()[_LARGEST_CIRCUIT]}
            download(wanted, hwmcc.SOURCE, hwmcc.cache_folder(), print)
        yield from _compare(file.stem, read_formula(file, three_cnf=True), None)
    except BecsatError as error:
        yield "the large circuit is left out:", str(error)
