"""Command lines and Python calls as the released version took them.

`outputs.json` holds what commit 23679ea gave. It was written by running this file on that commit,
and must never be written again from later code.
"""

import io
import json
import subprocess
import sys

import becsat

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


def command_outputs():
    outputs = {}
    for name, (arguments, given) in COMMANDS.items():
        text = outputs[given][1] if given in outputs else given or ""
        command = [sys.executable, "-m", "becsat", *arguments]
        done = subprocess.run(command, input=text, capture_output=True, text=True)
        outputs[name] = [done.returncode, done.stdout]
    return outputs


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
    return json.loads(json.dumps(outputs), parse_float=lambda digits: round(float(digits), 9))


if __name__ == "__main__":
    print(json.dumps({"commands": command_outputs(), "python": python_outputs()}))
