"""Everything that is computed for the user's own files."""

import warnings
from typing import Any

import numpy as np

from becsat.errors import BecsatError, ChangedFileError, MachineError
from becsat.formulas.cnf import Formula, formula_seed, widths_of
from becsat.formulas.generator import generator_seed, random_formula_of_widths
from becsat.formulas.options import ReadOptions
from becsat.formulas.reading import FREE_LATCHES, Parsed, parse_formula
from becsat.graphs.cost import warn_if_slow
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.sampling import affordable_count
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.jobs.notes import NOTE, tell
from becsat.plumbing.storage.artifacts import write_block
from becsat.plumbing.storage.decoding import read_file
from becsat.plumbing.storage.files import Files
from becsat.solvers.solver import Solver
from becsat.stages.solvers import Solving, new_contest, run_solver, solver_names, solver_provenance


def read_input(name: str, sha256: str, path: str, options: dict[str, Any]) -> Parsed:
    """Read a file as it was when the run was planned."""
    content = read_file(path, name, sha256)
    if not sha256:
        raise ChangedFileError(f"{name} could not be read when the run was planned; run again")
    reading = ReadOptions(
        options["frames"], options["three_cnf"], options["lenient"], options["encoding"]
    )
    return parse_formula(content, name, reading)


def examine_inputs(
    output: Files,
    checksums: dict[str, str],
    paths: dict[str, str],
    options: dict[str, Any],
    solving: Solving,
) -> bool:
    """A bad file must not stop the others. Say if it was the machine that failed one."""
    should_be_tried_again = False
    for (name, sha256), archive in zip(checksums.items(), output.archives, strict=True):
        try:
            results = _examine(name, sha256, paths[name], options, solving)
        except ChangedFileError:
            raise
        except BecsatError as error:
            results = {"error": str(error)}
            should_be_tried_again |= isinstance(error, MachineError)
        except MemoryError:
            results = {"error": f"{name}: there is not enough memory for this formula"}
            should_be_tried_again = True
        columns = {key: np.array(value) for key, value in ({"file": name} | results).items()}
        metadata = solver_provenance(solving, {"sha256": sha256}, input_options=options)
        write_block(archive, columns, metadata)
    return should_be_tried_again


def _examine(
    name: str, sha256: str, path: str, options: dict[str, Any], solving: Solving
) -> dict[str, Any]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        formula, has_free_latches = read_input(name, sha256, path, options)
    remarks = [str(warning.message) for warning in caught]
    graphs = affordable_count(options["graphs"], options["clause_budget"], len(formula))
    with warnings.catch_warnings():
        warnings.showwarning = lambda text, *_, **__: tell(NOTE, f"{name}: {text}")
        warnings.simplefilter("always")
        warn_if_slow(formula, Model(**solving["model"]), graphs)
    results = _grow(formula, graphs, solving) | _solve(formula, solving)
    if has_free_latches and any(results["solved"]):
        remarks.append(f"{FREE_LATCHES}; input_options.frames asks that")
    return results | {"warning": "; ".join(remarks)}


def _grow(formula: Formula, graphs: int, solving: Solving) -> dict[str, Any]:
    """Grow graphs of the formula, and one of each of as many random formulas of its shape."""
    model, widths = Model(**solving["model"]), widths_of(formula)
    size = {"variables": formula.variables, "clauses": len(formula)}
    if np.count_nonzero(widths) < 2:
        return size
    seed = formula_seed(solving["seed"], "graphs", formula)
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


def _solve(formula: Formula, solving: Solving) -> dict[str, Any]:
    contest = new_contest(formula, formula_seed(solving["seed"], "solvers", formula), solving)
    cycles = solving["limits"]["cycles"]
    runs = [run_solver(contest, Solver(**solver), cycles, solving) for solver in solving["full"]]
    return {"solver": solver_names(solving)} | {key: [run[key] for run in runs] for key in runs[0]}
