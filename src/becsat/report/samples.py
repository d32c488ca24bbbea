"""The size of the sample behind an exhibit, for its caption."""

from becsat.claims.run import Run
from becsat.report.catalog import Entry
from becsat.report.solver_rows import CIRCUIT_SOURCES
from becsat.wording import count, listed, span

# By the name under which an exhibit asks for a sample: its section of the config, and its note.
_SWEEP = "sweep", "The sweep has {formulas} {k}-SAT formulas a point and {graphs} graphs a formula."
_READINGS = "readings", "A reading has {formulas} formulas a point and {graphs} graphs a formula."
_FROM_CONFIG = {
    "points": _SWEEP,
    "sweep": _SWEEP,
    "curves": ("fit", "The fits have degree {degree}."),
    "direct": ("direct_test", "The formulas have {variables} variables and {clauses} clauses."),
    "reading_points": _READINGS,
    "reading_formulas": _READINGS,
    "scan_rows": ("scan", "A point has {formulas} formulas, with {graphs} graphs each."),
    "occupation_fits": ("anatomy", "A panel has one network of each of {formulas} formulas."),
    "mark_rows": ("marks", "A curve has {formulas} formulas of {variables} variables."),
    "example_s5": ("typical", "Each is the median of {formulas} formulas at n = {variables}."),
    "uniform": (
        "solvers",
        "A cell (one k, n and α) has {instances} formulas. A run ends after {cycles} cycles.",
    ),
    "planted": ("solvers", "A short run ends after {short_cycles}."),
}
_SAMPLES = {"fresh": "fresh formulas", "Table 2": "of Table 2's formulas"}


def sample_note(entry: Entry, run: Run) -> str:
    notes = (_note(need, entry, run) for need in entry.needs)
    return " ".join(dict.fromkeys(filter(None, notes)))


def _note(need: str, entry: Entry, run: Run) -> str:
    if need in _FROM_CONFIG:
        section, text = _FROM_CONFIG[need]
        values = run.config[section].items()
        return text.format(**{key: count(v) for key, v in values if isinstance(v, int)})
    if need in ("by_size", "arrival_rows") and "formulas" in run[entry.name]:
        return f"A point has {span(run[entry.name]['formulas'].dropna(), '.0f')} formulas."
    if need in ("table2_runs", "table_s1_runs", "families"):
        return f"This run has {CIRCUIT_SOURCES[run.circuit_source]}."
    if need == "sweep_labels":
        labelled = min(run.config[section]["formulas"] for section in ("labels", "sweep"))
        unknown = run["ground_truth"]["unknown"].sum()
        return f"{labelled} formulas a point are labelled, and {unknown:.0f} in all stay unknown."
    return _replication_sample(run) if need == "gains" else ""


def _replication_sample(run: Run) -> str:
    rows = run["replication"].drop_duplicates(["measure", "k"])
    sentences = []
    for measure, name in (("solved", "full runs"), ("short", "short runs")):
        sizes = (
            f"{count(row.instances)} {_SAMPLES[row.sample]} for k = {row.k}"
            for row in rows[rows["measure"] == measure].itertuples()
        )
        sentences.append(f"The {name} have {listed(sizes)}.")
    return " ".join(sentences)
