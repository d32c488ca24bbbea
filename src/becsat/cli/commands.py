"""The subcommands and their options. Each imports its work when called, so `--help` is quick."""

import json
import signal
import sys
import warnings
from collections.abc import Callable
from typing import Any

import click

import becsat
from becsat.cli.terminal import WHOLE_NUMBER, progress_bar, say
from becsat.errors import BecsatError
from becsat.graphs.model import ALGORITHMS, Model
from becsat.solvers.names import SOLVERS

_SATISFIABLE_EXIT = 10
_LITERALS_PER_LINE = 10

_seed = click.option("--seed", type=WHOLE_NUMBER, default=1, help="Same seed, same output.")
_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")


def _formula_file(command: Callable[..., Any]) -> Callable[..., Any]:
    for decorate in (
        click.option("--lenient", is_flag=True, help="Accept a wrong or missing DIMACS header."),
        click.option("--three-cnf", is_flag=True, help="Convert to clauses of three literals."),
        click.option(
            "--frames",
            type=WHOLE_NUMBER,
            metavar="K",
            help="Unroll a circuit through frames 0 to K; without it, latches are free.",
        ),
        click.argument("file"),
    ):
        command = decorate(command)
    return command


def _read(file: str, **options: Any) -> "becsat.Formula":
    return becsat.read_formula(sys.stdin.buffer if file == "-" else file, **options)


@click.group(context_settings={"help_option_names": ["-h", "--help"], "show_default": True})
@click.version_option(package_name="becsat")
def commands() -> None:
    """Grow graphs from SAT formulas, and solve them.

    FILE is DIMACS or AIGER, plain or compressed, or - for standard input.
    """


@commands.command()
@click.option("-k", type=WHOLE_NUMBER, default=3, help="Literals in a clause.")
@click.option("-n", type=WHOLE_NUMBER, required=True, help="Variables.")
@click.option("-m", type=WHOLE_NUMBER, required=True, help="Clauses.")
@click.option("--planted", is_flag=True, help="Hide a solution in the formula.")
@_seed
def generate(**options: Any) -> None:
    """Print a random formula as DIMACS."""
    becsat.write_formula(becsat.generate_formula(**options), sys.stdout)


@commands.command()
@_formula_file
def convert(**reading: Any) -> None:
    """Print FILE as clean DIMACS."""
    becsat.write_formula(_read(**reading), sys.stdout)


@commands.command()
@click.option("--model", type=click.Choice(ALGORITHMS), default="s2g-pa")
@click.option("--theta", default=0.33, help="What an outgoing link adds to connectivity.")
@click.option("--rho", type=WHOLE_NUMBER, default=1, help="Targets that a new node draws.")
@click.option("--graphs", type=WHOLE_NUMBER, help="Graphs to grow: 30, or down to 10 if huge.")
@_seed
@_json
@click.option("--output", metavar="G.graphml", help="Save the graph of median fraction-winner.")
@click.option("--plot", metavar="G.png", help="Draw it and its energy levels: PNG, PDF or SVG.")
@_formula_file
def graph(
    model: str,
    theta: float,
    rho: int,
    graphs: int | None,
    seed: int,
    as_json: bool,
    output: str | None,
    plot: str | None,
    **reading: Any,
) -> None:
    """Grow graphs of FILE, and say how far they condense."""
    from becsat.cli.graph_summary import check_targets, summarize

    growth_model = Model(model, theta, rho)
    check_targets(reading["file"], output, plot)
    summary = summarize(_read(**reading), growth_model, graphs, seed, output, plot)
    if as_json:
        click.echo(json.dumps(summary))
        return
    for name, value in summary.items():
        shown = f"{value:.4f}" if isinstance(value, float) else value
        click.echo(f"{name:<16} {'undefined' if value is None else shown}")


@commands.command()
@click.option("--solver", type=click.Choice(SOLVERS), default="chainsat")
@click.option(
    "--cycles", type=WHOLE_NUMBER, default=1_000_000, help="The limit; flips for probsat."
)
@_seed
@_json
@_formula_file
def solve(solver: str, cycles: int, seed: int, as_json: bool, **reading: Any) -> int:
    """Search for a solution of FILE. Exit 10 with one, and 0 without."""
    formula = _read(**reading)
    with progress_bar(cycles, "cycles") as show:
        solution = becsat.solve(formula, solver=solver, cycles=cycles, seed=seed, progress=show)
    is_solved = solution.status == "SATISFIABLE"
    facts = {"solver": solver, "variables": formula.variables, "clauses": len(formula)}
    facts |= {name: getattr(solution, name) for name in ("satisfied", "flips", "cycles")}
    if as_json:
        assignment = solution.assignment if is_solved else None
        click.echo(json.dumps({"status": solution.status, **facts, "assignment": assignment}))
    else:
        lines = [*(f"c {name} {value}" for name, value in facts.items()), f"s {solution.status}"]
        values = [*map(str, solution.assignment), "0"] if is_solved else []
        for first in range(0, len(values), _LITERALS_PER_LINE):
            lines.append("v " + " ".join(values[first : first + _LITERALS_PER_LINE]))
        click.echo("\n".join(lines))
    return _SATISFIABLE_EXIT if is_solved else 0


@commands.command(
    context_settings={"ignore_unknown_options": True, "allow_interspersed_args": False}
)
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[SNAKEMAKE ARGUMENTS]")
def workflow(arguments: tuple[str, ...]) -> None:
    """Run the whole reproduction in the current folder.

    A config.yaml there overrides the defaults. Try: becsat workflow all --config preset=quick
    """
    from becsat.cli.workflow import run_snakemake

    run_snakemake(arguments)


def main() -> None:
    # Python's own handler would wait for a kernel, or for the compiler, to return.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
    try:
        status = commands(prog_name="becsat", standalone_mode=False)
        sys.stdout.flush()
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        status = 1
    except click.ClickException as error:
        status = _fail(error.format_message())
    except (BecsatError, OSError) as error:
        status = _fail(str(error))
    except MemoryError:
        status = _fail("there is not enough memory for this formula")
    sys.exit(status)


def _fail(message: str) -> int:
    say(f"error: {message}")
    return 1
