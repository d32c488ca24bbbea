"""Everything that is computed for the user's own files."""

import warnings
from typing import Any

import numpy as np

from becsat.compiled.seeds import derive_seed
from becsat.errors import BecsatError, ChangedFileError, MachineError
from becsat.formulas.cnf import Formula, formula_seed, widths_of
from becsat.formulas.generator import generator_seed, random_formula_of_widths
from becsat.formulas.reading import FREE_LATCHES
from becsat.graphs.cost import warn_if_slow
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.sampling import affordable_count
from becsat.runtime.notes import NOTE, tell
from becsat.solvers.solver import Solver
from becsat.stages.solvers import new_contest, run_solver, solver_names, solver_provenance
from becsat.stages.tasks import InputTask, UserFile
from becsat.stages.user_files import read_input
from becsat.storage.artifacts import write_block


def examine_inputs(task: InputTask, _: list[str], targets: list[str]) -> list[str]:
    """A bad file must not stop the others. Return those to try again: the machine failed them."""
    provisional = []
    for file, target in zip(task["files"], targets, strict=True):
        try:
            results = _examine(file, task)
        except ChangedFileError:
            raise
        except BecsatError as error:
            results = {"error": str(error)}
            if isinstance(error, MachineError):
                provisional.append(target)
        except MemoryError:
            results = {"error": f"{file['name']}: there is not enough memory for this formula"}
            provisional.append(target)
        columns = {
            key: np.array(value) for key, value in ({"file": file["name"]} | results).items()
        }
        block = {"sha256": file["sha256"]}
        write_block(target, columns, solver_provenance(task, block, input_options=task["options"]))
    return provisional


def _examine(file: UserFile, task: InputTask) -> dict[str, Any]:
    options = task["options"]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        formula, has_free_latches = read_input(file, task["paths"], options)
    remarks = [str(warning.message) for warning in caught]
    graphs = affordable_count(options["graphs"], options["clause_budget"], len(formula))
    with warnings.catch_warnings():
        warnings.showwarning = lambda text, *_, **__: tell(NOTE, f"{file['name']}: {text}")
        warnings.simplefilter("always")
        warn_if_slow(formula, Model(**task["model"]), graphs)
    results = _grow(formula, graphs, task) | _solve(formula, task)
    if has_free_latches and any(results["solved"]):
        remarks.append(f"{FREE_LATCHES}; input_options.frames asks that")
    return results | {"warning": "; ".join(remarks)}


def _grow(formula: Formula, graphs: int, task: InputTask) -> dict[str, Any]:
    """Grow graphs of the formula, and one of each of as many random formulas of its shape."""
    model, widths = Model(**task["model"]), widths_of(formula)
    size = {"variables": formula.variables, "clauses": len(formula)}
    if np.count_nonzero(widths) < 2:
        return size
    seed = formula_seed(task["seed"], "graphs", formula)
    peers = []
    for peer in range(graphs):
        peer_seed = derive_seed(seed, "peer", peer)
        random = random_formula_of_widths(formula.variables, widths, generator_seed(peer_seed))
        peers.append(summarize_graphs(random, model, peer_seed, graphs=1))
    own = summarize_graphs(formula, model, seed, graphs)
    return size | {
        "links": own.links,
        "winner_links": own.winner_links,
        "random_links": [peer.links[0] for peer in peers],
        "random_winner_links": [peer.winner_links[0] for peer in peers],
    }


def _solve(formula: Formula, task: InputTask) -> dict[str, Any]:
    contest = new_contest(formula, formula_seed(task["seed"], "solvers", formula), task)
    cycles = task["limits"]["cycles"]
    runs = [run_solver(contest, Solver(**solver), cycles, task) for solver in task["full"]]
    return {"solver": solver_names(task)} | {key: [run[key] for run in runs] for key in runs[0]}
