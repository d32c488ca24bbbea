"""The small graphs whose growth the report's player replays."""

import json
import warnings
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np

from becsat.errors import BecsatError, ChangedFileError, MachineError
from becsat.formulas.cnf import Formula, widths_of
from becsat.formulas.generator import random_formula
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.replay import grow_graph, history_of
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.files import Files, write_text
from becsat.stages.inputs import read_input
from becsat.stages.instances import ModelValues
from becsat.stages.twins import small_twins

_MOST_CLAUSES, _MOST_FILES = 40, 3

Scene = tuple[str, dict[str, Formula]]  # its title, and the formulas that grow side by side


def trace_of(graph: ClauseGraph, formula: Formula, model: Model) -> list[dict[str, Any]]:
    """Give what each arriving node saw and did, and each node's fitness once it was counted.

    The order of arrival, the links, Π and fitness are the kernel's. Nothing is drawn here.
    """
    clauses = formula.clauses
    history = history_of(graph, formula, model)
    fittest = 0
    steps = []
    for node, clause in enumerate(graph.clauses.tolist()):
        is_own = graph.sources == node
        fitness = history.fitness[node, : node + 1].astype(int)
        before = fittest if node else None
        if fitness[fittest] < fitness.max():
            fittest = int(fitness.argmax())
        steps.append(
            {
                "clause": clause,
                "literals": clauses[clause],
                "fittest": before,
                "fittest_now": fittest,
                "chances": history.chances[node, :node].round(4).tolist(),
                "targets": graph.targets[is_own].tolist(),
                "weights": graph.weights[is_own].round(4).tolist(),
                "fitness": fitness.tolist(),
                "energies": np.log(fitness.max() / fitness).round(3).tolist(),
            }
        )
    return steps


def _own_files(
    checksums: dict[str, str], paths: dict[str, str], options: dict[str, Any], unread: list[str]
) -> Iterator[Scene]:
    for name, sha256 in checksums.items():
        try:
            with warnings.catch_warnings(action="ignore"):
                formula = read_input(name, sha256, paths[name], options).formula
        except ChangedFileError:
            raise
        except MachineError:
            unread.append(name)
        except BecsatError:
            continue  # the table of inputs reports what is wrong with it
        else:
            if 2 <= np.count_nonzero(widths_of(formula)) <= _MOST_CLAUSES:
                yield f"Your file {name}", {"": formula}


def trace_graphs(
    output: Files,
    seed: int,
    model: ModelValues,
    checksums: dict[str, str],
    paths: dict[str, str],
    options: dict[str, Any],
) -> bool:
    """Say if the machine failed to read one of the user's files."""
    own_model = Model(**model)
    unread: list[str] = []
    twins = dict(zip(("Unsatisfiable", "Its satisfiable twin"), small_twins(), strict=True))
    scenes: list[Scene] = [
        ("10 clauses on 6 variables", {"": random_formula(3, 6, 10, 1)}),
        ("Figure S3: 20 clauses on 30 variables", {"": random_formula(3, 30, 20, 1)}),
        ("Twins: 24 clauses on 6 variables", twins),
        *islice(_own_files(checksums, paths, options, unread), _MOST_FILES),
    ]

    def traced(label: str, formula: Formula) -> dict[str, Any]:
        graph = grow_graph(formula, own_model, derive_seed(seed, "player"))
        steps = trace_of(graph, formula, own_model)
        return {"label": label, "winner": graph.winner, "steps": steps}

    content = [
        {"title": title, "graphs": [traced(*side) for side in sides.items()]}
        for title, sides in scenes
    ]
    write_text(output.traces, json.dumps(content))
    return bool(unread)
