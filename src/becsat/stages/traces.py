"""The small graphs whose growth the report's player replays."""

import json
import warnings
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np

from becsat.compiled.seeds import derive_seed
from becsat.errors import BecsatError, ChangedFileError, MachineError
from becsat.formulas.cnf import Formula, widths_of
from becsat.formulas.generator import random_formula
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.graphs.trace import trace_of
from becsat.stages.tasks import TraceTask
from becsat.stages.twins import small_twins
from becsat.stages.user_files import read_input
from becsat.storage.files import write_text

_MOST_CLAUSES, _MOST_FILES = 40, 3

Scene = tuple[str, dict[str, Formula]]  # its title, and the formulas that grow side by side


def _own_files(task: TraceTask, unread: list[str]) -> Iterator[Scene]:
    for file in task["files"]:
        assert task["options"] is not None
        try:
            with warnings.catch_warnings(action="ignore"):
                formula = read_input(file, task["paths"], task["options"]).formula
        except ChangedFileError:
            raise
        except MachineError:
            unread.append(file["name"])
        except BecsatError:
            continue  # the table of inputs reports what is wrong with it
        else:
            if 2 <= np.count_nonzero(widths_of(formula)) <= _MOST_CLAUSES:
                yield f"Your file {file['name']}", {"": formula}


def trace_graphs(task: TraceTask, _: list[str], targets: list[str]) -> list[str]:
    model = Model(**task["model"])
    seed = derive_seed(task["seed"], "player")
    unread: list[str] = []
    twins = dict(zip(("Unsatisfiable", "Its satisfiable twin"), small_twins(), strict=True))
    scenes: list[Scene] = [
        ("10 clauses on 6 variables", {"": random_formula(3, 6, 10, 1)}),
        ("The paper's formula of Figure S3: 20 clauses on 30", {"": random_formula(3, 30, 20, 1)}),
        ("Twins: 24 clauses on 6 variables", twins),
        *islice(_own_files(task, unread), _MOST_FILES),
    ]

    def traced(label: str, formula: Formula) -> dict[str, Any]:
        graph = grow_graph(formula, model, seed)
        return {"label": label, "winner": graph.winner, "steps": trace_of(graph, formula, model)}

    content = [
        {"title": title, "graphs": [traced(*side) for side in sides.items()]}
        for title, sides in scenes
    ]
    write_text(targets[0], json.dumps(content))
    return targets if unread else []
