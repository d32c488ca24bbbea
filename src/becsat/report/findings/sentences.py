"""Each output's finding, and the size of the sample behind it."""

from collections.abc import Callable
from functools import lru_cache, partial

from becsat.report.findings import causes, graphs, solvers
from becsat.report.findings.run import Run
from becsat.report.outputs import Output
from becsat.report.tables.solvers import CIRCUIT_SOURCES
from becsat.wording import listed, number, span


def finding(output: Output, run: Run) -> str:
    """Call the function that is named after the output, as `figure_s4` is after figureS4."""
    functions: dict[str, Callable[[Run], str]] = vars(graphs) | vars(causes) | vars(solvers)
    functions |= {f"figure_s{n}": partial(graphs.drawn_graphs, f"figureS{n}") for n in (1, 2, 3)}
    function = functions.get(output.name.replace("S", "_s"))
    return function(run).strip() if function else ""


def _count(value: int) -> str:
    return number(value, ",.0f")


def sample_note(output: Output, run: Run) -> str:
    needs = set(output.needs)
    return " ".join(note for names, note in _notes(run).items() if needs.intersection(names))


@lru_cache(maxsize=1)
def _notes(run: Run) -> dict[tuple[str, ...], str]:
    """Describe each sample, under the names by which a builder asks for it."""
    config = run.config
    sweep, solving, readings = config["sweep"], config["solvers"], config["readings"]
    return {
        ("points", "sweep"): f"The sweep has {_count(sweep['formulas'])} {sweep['k']}-SAT formulas "
        f"a point and {sweep['graphs']} graphs a formula.",
        ("curves",): f"The fits have degree {config['fit']['degree']}.",
        ("sweep_labels",): f"{min(config['labels']['formulas'], sweep['formulas'])} formulas a "
        f"point are labelled, and {run['ground_truth']['unknown'].sum():.0f} in all stay unknown.",
        ("reading_points", "reading_formulas"): f"A reading has {readings['formulas']} formulas a "
        f"point and {readings['graphs']} graphs a formula.",
        (
            "by_size",
        ): f"A point has {span(run['finite_size']['formulas'].dropna(), '.0f')} formulas.",
        ("arrival_rows",): f"A point has {span(run['arrival']['formulas'], '.0f')} formulas.",
        ("scan_rows",): "A point has {formulas} formulas, with {graphs} graphs each.".format(
            **config["scan"]
        ),
        (
            "anatomy_rows",
        ): f"A panel has one graph of each of {config['anatomy']['formulas']} formulas.",
        ("mark_rows",): "A curve has {formulas} formulas of {variables} variables.".format(
            **config["marks"]
        ),
        (
            "example_s5",
        ): "Each is the median of {formulas} formulas of {variables} variables.".format(
            **config["typical"]
        ),
        ("fresh_runs",): _replication_sample(run),
        ("uniform",): f"A cell (one k, n and α) has {solving['instances']} formulas. A run ends "
        f"after {_count(solving['cycles'])} cycles.",
        ("fresh_runs", "planted"): f"A short run ends after {_count(solving['short_cycles'])}.",
        ("table2_runs", "table_s1_runs"): f"This run has {CIRCUIT_SOURCES[run.circuit_source]}.",
    }


def _replication_sample(run: Run) -> str:
    rows, sizes = run["replication"].drop_duplicates(["measure", "k"]), []
    for measure, name in (("solved", "full runs"), ("short", "short runs")):
        counts = (
            f"{_count(row.instances)} {'fresh ' * (row.sample == 'fresh')}formulas for k = {row.k}"
            for row in rows[rows["measure"] == measure].itertuples()
        )
        sizes.append(f"The {name} have {listed(counts)}.")
    if set(rows["sample"]) != {"fresh"}:
        sizes.append("Formulas that are not fresh are Table 2's own; preset=full has far more.")
    return " ".join(sizes)
