"""Command lines, Python calls and the interface, to set beside those of the last release.

`0.8/promises.json` holds what that release gave, and must never be written again from later code.
"""

import inspect
import io
import json

from click.testing import CliRunner

import becsat
from becsat.cli.commands import commands

RANDOM = ["generate", "-k", "3", "-n", "20", "-m", "70", "--seed", "5"]
CIRCUIT = "aag 5 1 2 1 2\n2\n4 8\n6 4\n10\n8 2 5\n10 4 7\n"
READINGS = {
    "first_clause": "fittest",
    "distance": "position",
    "second_node": "one",
    "arrival": "random",
    "constant_fitness": True,
    "head_start": True,
}
SOLVE = ["solve", "-", "--json", "--cycles", "1e4"]


def _flag(name, value):
    flag = "--" + name.replace("_", "-")
    return [flag] if value is True else [flag, value]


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
    "solve circuit": (["solve", "-", "--free-latches"], CIRCUIT),  # 0.8 needed no flag
    "lenient": (["convert", "-", "--lenient"], "p cnf 1 5\n1\n-2 0\n3 0\n"),
    **{
        name: (["graph", "-", "--json", "--graphs", "4", *_flag(name, value)], "generate")
        for name, value in READINGS.items()
    },
    "chances": ([*SOLVE, "--p1", "0.1", "--p2", "0.2"], "generate"),
    "steered": ([*SOLVE, "--solver", "lc-chainsat", "--theta", "2", "--head-start"], "generate"),
    "cone": (["convert", "-", "--frames", "1", "--encoding", "cone"], CIRCUIT),
}


def command_outputs():
    """Give each line's exit status and output. Its input is a text, or an earlier line's output."""
    outputs = {}
    for name, (arguments, given) in COMMANDS.items():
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
        "formula": formula.clauses,
        "graph": [graph.graph, list(graph.nodes(data=True)), list(graph.edges(data=True))],
        "levels": becsat.energy_levels(graph).to_dict("list"),
        "statistics": becsat.graph_statistics(formula, graphs=3, seed=2).to_dict("list"),
        "solution": vars(solution),
        "circuit": [circuit.variables, circuit.clauses],
        "written": text.getvalue(),
    }
    return as_stored(outputs | _with_other_options())


def _with_other_options():
    formula = becsat.generate_formula(3, 12, 40, seed=4)
    solution = becsat.solve(formula, solver="lc-chainsat", p1=0.1, p2=0.2, rho=2, **READINGS)
    statistics = becsat.graph_statistics(formula, graphs=3, **READINGS)
    circuit = becsat.read_formula(io.StringIO(CIRCUIT), frames=1, encoding="cone")
    test = becsat.direct_test(lambda formula: sum(map(sum, formula)), formulas=60, seed=3)
    return {
        "graph, other options": list(becsat.build_graph(formula, **READINGS).edges),
        "statistics, other options": statistics.to_dict("list"),
        "solution, other options": vars(solution),
        "cone, other options": circuit.clauses,
        "direct_test": [test.auc, test.low, test.high],
    }


def interface():
    """List each argument with its place and default, and each flag with its choices."""
    entries = []
    for name in set(becsat.__all__) - {"BecsatError"}:
        parameters = inspect.signature(getattr(becsat, name)).parameters.values()
        for place, parameter in enumerate(parameters):
            position = place if parameter.kind is parameter.POSITIONAL_OR_KEYWORD else "keyword"
            entries.append(f"{name}: {position}: {parameter.replace(annotation=parameter.empty)}")
    for name, command in commands.commands.items():
        for option in command.params:
            for flag in option.opts:
                entries.append(f"becsat {name} {flag}")
                for choice in getattr(option.type, "choices", ()):
                    entries.append(f"becsat {name} {flag} {choice}")
    return sorted(entries)
