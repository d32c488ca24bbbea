"""Command lines and Python calls as release 0.1 took them.

`outputs.json` holds what that release gave, and must never be written again from later code.
"""

import io
import json

from click.testing import CliRunner

import becsat
from becsat.cli.commands import commands

RANDOM = ["generate", "-k", "3", "-n", "20", "-m", "70", "--seed", "5"]
CIRCUIT = "aag 5 1 2 1 2\n2\n4 8\n6 4\n10\n8 2 5\n10 4 7\n"
COMMANDS = {
    "generate": (RANDOM, None),
    "planted": ([*RANDOM, "--planted"], None),
    "graph": (["graph", "-"], "generate"),
    "graph options": (
        ["graph", "-", "--theta", "0.5", "--rho", "2", "--graphs", "7", "--seed", "3", "--json"],
        "generate",
    ),
    "s2g": (["graph", "-", "--model", "s2g"], "generate"),
    **{
        solver: (["solve", "-", "--solver", solver, "--cycles", "1e5", "--seed", "2"], "generate")
        for solver in ("chainsat", "lc-chainsat", "nlc-chainsat", "probsat")
    },
    "solve json": (["solve", "-", "--json", "--cycles", "10"], "generate"),
    "convert": (["convert", "-", "--frames", "2", "--three-cnf"], CIRCUIT),
    "solve circuit": (["solve", "-"], CIRCUIT),
    "lenient": (["convert", "-", "--lenient"], "p cnf 1 5\n1\n-2 0\n3 0\n"),
}


def command_outputs(lines):
    """Give each line's exit status and output. Its input is a text, or an earlier line's output."""
    outputs = {}
    for name, (arguments, given) in lines.items():
        text = outputs[given][1] if given in outputs else given or ""
        done = CliRunner().invoke(
            commands, arguments, text, standalone_mode=False, catch_exceptions=False
        )
        outputs[name] = [done.return_value or 0, done.stdout]
    return outputs


def as_stored(values):
    return json.loads(json.dumps(values), parse_float=lambda digits: round(float(digits), 9))


def python_outputs():
    formula = becsat.generate_formula(3, 8, 12, seed=4, planted=True)
    graph = becsat.build_graph(formula, model="s2g-pa", theta=0.4, rho=2, seed=6)
    solution = becsat.solve(formula, solver="nlc-chainsat", cycles=5000, seed=7, progress=None)
    circuit = becsat.read_formula(io.StringIO(CIRCUIT), frames=1, three_cnf=False, lenient=False)
    becsat.write_formula(becsat.Formula([[1, -2]], variables=3), text := io.StringIO())
    outputs = {
        "names": becsat.__all__,
        "formula": formula.clauses,
        "graph": [graph.graph, list(graph.nodes(data=True)), list(graph.edges(data=True))],
        "levels": becsat.energy_levels(graph).to_dict("list"),
        "statistics": becsat.graph_statistics(formula, graphs=3, seed=2).to_dict("list"),
        "solution": vars(solution),
        "circuit": [circuit.variables, circuit.clauses],
        "written": text.getvalue(),
    }
    return as_stored(outputs)
