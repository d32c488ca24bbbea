"""What release 0.2 added to the command line and to Python, and a way to list an interface.

`0.2/promises.json` holds what these gave on that release, with its targets and its reference's
claims and columns. Nothing in `0.2/` may be written again from later code.
"""

import inspect
import io

import becsat
from becsat.cli.commands import commands
from tests.released.calls import CIRCUIT, RANDOM, as_stored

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
    **{
        name: (["graph", "-", "--json", "--graphs", "4", *_flag(name, value)], "generate")
        for name, value in READINGS.items()
    },
    "chances": ([*SOLVE, "--p1", "0.1", "--p2", "0.2"], "generate"),
    "steered": ([*SOLVE, "--solver", "lc-chainsat", "--theta", "2", "--head-start"], "generate"),
    "cone": (["convert", "-", "--frames", "1", "--encoding", "cone"], CIRCUIT),
}


def python_outputs():
    formula = becsat.generate_formula(3, 12, 40, seed=4)
    solution = becsat.solve(formula, solver="lc-chainsat", p1=0.1, p2=0.2, rho=2, **READINGS)
    outputs = {
        "graph": list(becsat.build_graph(formula, **READINGS).edges),
        "statistics": becsat.graph_statistics(formula, graphs=3, **READINGS).to_dict("list"),
        "solution": vars(solution),
        "cone": becsat.read_formula(io.StringIO(CIRCUIT), frames=1, encoding="cone").clauses,
    }
    return as_stored(outputs)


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
