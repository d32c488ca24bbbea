"""Everything that is computed for one of the user's own files."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from becsat.artifacts import Columns
from becsat.decoding import read_file
from becsat.errors import BecsatError
from becsat.files import decode_location
from becsat.formulas.cnf import Formula, formula_seed, widths_of
from becsat.formulas.generator import generator_seed, random_formula_of_widths
from becsat.formulas.reading import parse_formula
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.sampling import affordable_count
from becsat.seeds import derive_seed
from becsat.solvers.names import SOLVERS
from becsat.stages.solvers import new_contest, run_solver


def examine_file(name: str, location: str, parameters: Mapping[str, Any]) -> Columns:
    """Give one file's results, or its `error`: a bad file must not stop the others."""
    options, path = parameters["input_options"], decode_location(location)
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            formula = parse_formula(
                read_file(path, name),
                name,
                options["frames"],
                options["three_cnf"],
                options["lenient"],
            )
        results = {"warning": "; ".join(str(warning.message) for warning in caught)}
        results |= _grow(formula, parameters) | _solve(formula, parameters)
    except BecsatError as error:
        print(error)
        results = {"error": str(error)}
    return {key: np.array(value) for key, value in ({"file": name} | results).items()}


def _grow(formula: Formula, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Grow graphs of the formula, and one of each of as many random formulas of its shape."""
    options, model, widths = (
        parameters["input_options"],
        Model(**parameters["model"]),
        widths_of(formula),
    )
    size = {"variables": formula.variables, "clauses": len(formula)}
    if np.count_nonzero(widths) < 2:
        return size
    graphs = affordable_count(options["graphs"], options["clause_budget"], len(formula))
    seed = formula_seed(parameters["seed"], "graphs", formula)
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


def _solve(formula: Formula, parameters: Mapping[str, Any]) -> dict[str, Any]:
    contest = new_contest(formula, formula_seed(parameters["seed"], "solvers", formula), parameters)
    runs = [run_solver(contest, name, parameters["solvers.cycles"], parameters) for name in SOLVERS]
    return {"solver": SOLVERS} | {key: [run[key] for run in runs] for key in runs[0]}
