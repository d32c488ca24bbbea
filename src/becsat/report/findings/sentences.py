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
    notes = (note for name, note in _notes(run).items() if name in output.needs)
    return " ".join(dict.fromkeys(notes))


@lru_cache(maxsize=1)
def _notes(run: Run) -> dict[str, str]:
    """Describe each sample, under the name by which a builder asks for it."""

    def about(section: str, text: str) -> str:
        values = run.config[section].items()
        return text.format(**{key: _count(v) for key, v in values if isinstance(v, int)})

    def a_point(table: str) -> str:
        return f"A point has {span(run[table]['formulas'].dropna(), '.0f')} formulas."

    labelled = min(run.config[section]["formulas"] for section in ("labels", "sweep"))
    sweep = about(
        "sweep", "The sweep has {formulas} {k}-SAT formulas a point and {graphs} graphs a formula."
    )
    readings = about(
        "readings", "A reading has {formulas} formulas a point and {graphs} graphs a formula."
    )
    short = about("solvers", "A short run ends after {short_cycles}.")
    circuits = f"This run has {CIRCUIT_SOURCES[run.circuit_source]}."
    return {
        "points": sweep,
        "sweep": sweep,
        "curves": about("fit", "The fits have degree {degree}."),
        "sweep_labels": f"{labelled} formulas a point are labelled, and "
        f"{run['ground_truth']['unknown'].sum():.0f} in all stay unknown.",
        "reading_points": readings,
        "reading_formulas": readings,
        "by_size": a_point("finite_size"),
        "arrival_rows": a_point("arrival"),
        "scan_rows": about("scan", "A point has {formulas} formulas, with {graphs} graphs each."),
        "anatomy_rows": about("anatomy", "A panel has one graph of each of {formulas} formulas."),
        "mark_rows": about("marks", "A curve has {formulas} formulas of {variables} variables."),
        "example_s5": about(
            "typical", "Each is the median of {formulas} formulas at n = {variables}."
        ),
        "uniform": about(
            "solvers",
            "A cell (one k, n and α) has {instances} formulas. A run ends after {cycles} cycles.",
        ),
        "planted": short,
        "fresh_runs": f"{short} {_replication_sample(run)}",
        "table2_runs": circuits,
        "table_s1_runs": circuits,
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
