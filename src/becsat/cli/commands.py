"""The subcommands and their options. Each imports its work when called, so `--help` is quick."""

import json
import signal
import sys
import warnings
from typing import Any

import click

import becsat
from becsat.cli import options
from becsat.cli.console import WHOLE_NUMBER, progress_bar, say
from becsat.errors import BecsatError
from becsat.graphs.arguments import model_from
from becsat.plumbing.terminal.streams import spell_out_missing_signs
from becsat.solvers.table import PUBLIC

_SATISFIABLE_EXIT = 10
_LITERALS_PER_LINE = 10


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
@options.seed
def generate(**shape: Any) -> None:
    """Print a random formula as DIMACS."""
    becsat.write_formula(becsat.generate_formula(**shape), sys.stdout)


@commands.command()
@options.formula_file
def convert(**reading: Any) -> None:
    """Print FILE as clean DIMACS."""
    becsat.write_formula(options.read(reading).formula, sys.stdout)


@commands.command()
@options.model
@click.option("--graphs", type=WHOLE_NUMBER, help="Graphs to grow: 30, or down to 10 if huge.")
@options.seed
@options.as_json
@click.option(
    "--output",
    metavar="G.graphml",
    help="Save the graph of median fraction-winner as GraphML; add .gz to compress.",
)
@click.option("--plot", metavar="G.png", help="Draw it and its energy levels: PNG, PDF or SVG.")
@options.formula_file
def graph(
    graphs: int | None, seed: int, as_json: bool, output: str | None, plot: str | None, **given: Any
) -> None:
    """Grow graphs of FILE, and say how far they condense."""
    from becsat.cli.graph_summary import check_targets, summarize

    growth = options.model_of(given)
    model = model_from(growth.pop("model"), growth.pop("theta"), growth.pop("rho"), growth)
    check_targets(given["file"], output, plot)
    summary = summarize(options.read(given).formula, model, graphs, seed, output, plot)
    if as_json:
        click.echo(json.dumps(summary))
        return
    for name, value in summary.items():
        shown = f"{value:.4f}" if isinstance(value, float) else value
        click.echo(f"{name:<16} {'undefined' if value is None else shown}")


@commands.command()
@click.option("--solver", type=click.Choice(PUBLIC), default="chainsat")
@click.option(
    "--cycles", type=WHOLE_NUMBER, default=1_000_000, help="The limit; flips for probsat."
)
@click.option("--p1", type=float, help="ChainSAT's chance to go downhill; by default the paper's.")
@click.option("--p2", type=float, help="Its chance to end a chain; by default the paper's.")
@options.model
@options.seed
@options.as_json
@options.formula_file
@click.option(
    "--free-latches", is_flag=True, help="Take a circuit's latches as inputs, as the paper does."
)
def solve(solver: str, cycles: int, as_json: bool, free_latches: bool, **given: Any) -> int:
    """Search for a solution of FILE. Exit 10 with one, and 0 without.

    The model's options shape the graph whose clause order steers LC and NLC. A circuit with
    latches needs --frames or --free-latches.
    """
    if free_latches and given["frames"] is not None:
        raise BecsatError("give --frames or --free-latches, and not both")
    formula, has_free_latches = options.read(given)
    if has_free_latches and not free_latches:
        raise BecsatError(
            "this circuit has latches: add --frames K to ask whether a bad state is reached "
            "within K steps, or --free-latches for the paper's formula, which does not show that"
        )
    search = {name: given[name] for name in ("seed", "p1", "p2")} | options.model_of(given)
    with progress_bar(cycles, "cycles") as show:
        solution = becsat.solve(formula, solver=solver, cycles=cycles, progress=show, **search)
    facts = {"solver": solver, "variables": formula.variables, "clauses": len(formula)}
    facts |= {name: getattr(solution, name) for name in ("satisfied", "flips", "cycles")}
    if as_json:
        assignment = solution.assignment if solution else None
        click.echo(json.dumps({"status": solution.status, **facts, "assignment": assignment}))
    else:
        lines = [*(f"c {name} {value}" for name, value in facts.items()), f"s {solution.status}"]
        values = [*map(str, solution.assignment), "0"] if solution else []
        for first in range(0, len(values), _LITERALS_PER_LINE):
            lines.append("v " + " ".join(values[first : first + _LITERALS_PER_LINE]))
        click.echo("\n".join(lines))
    return _SATISFIABLE_EXIT if solution else 0


@commands.command()
@click.argument("first", metavar="A")
@click.argument("second", metavar="B")
@click.option("--output", metavar="FILE.html", help="Also write a page with both runs' curves.")
def compare(first: str, second: str, output: str | None) -> None:
    """Say how two runs differ. A and B are run folders, or reports/reference."""
    from becsat.cli.comparing.command import compare_runs
    from becsat.plumbing.storage.packing import check_suffix

    if output is not None:
        check_suffix(output, "an HTML page", (".html", ".htm"), can_compress=False)
    compare_runs(first, second, output)


# With a short option of its own, such as -h, click would find that letter in `-d/home/me`.
@commands.command(
    context_settings={
        "ignore_unknown_options": True,
        "allow_interspersed_args": False,
        "help_option_names": ["--help"],
    }
)
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[SNAKEMAKE ARGUMENTS]")
def workflow(arguments: tuple[str, ...]) -> None:
    """Run the whole reproduction in the current folder.

    A config.yaml there overrides the defaults. Try:

    becsat workflow all --config preset=quick model.theta=0.5
    """
    from becsat.cli.workflow import run_snakemake

    if arguments == ("-h",):
        click.echo(click.get_current_context().get_help())
    else:
        run_snakemake(arguments)


def main() -> None:
    # End at once, without a traceback, and without waiting for the compiler.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    spell_out_missing_signs()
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
