"""The numbers that a comparison shows, in the report's units."""

from collections.abc import Iterator

import pandas as pd

from becsat.analysis.coverage import as_for_3sat
from becsat.analysis.intervals import share_of
from becsat.analysis.locus import can_place_peak
from becsat.cli.comparing.folder import RunFolder
from becsat.cli.comparing.pair import Cell, Cells, Pair, Row, measured, row_of
from becsat.published import SAT_THRESHOLD
from becsat.wording import interval

_HEADLINE_ALPHAS = (1, 4.2, 10)


def on_the_graphs(pair: Pair) -> list[Row]:
    return [
        *_curve_points(pair, "figure4", "Fraction-winner", ".3f"),
        *_curve_points(pair, "figure3", "BEC graphs", ".1%"),
        *_peak_rows(pair),
        *pair.rows("direct_test", _area),
    ]


def on_the_solvers(pair: Pair) -> list[Row]:
    """Table 2 lacks probSAT, but release 0.1 has no other."""
    return pair.rows("solver_arms", _solved) or pair.rows("table2", _solved)


def solver_runs(table: pd.DataFrame) -> Cells:
    cells = {}
    for row in table.itertuples():
        name = f"{row.benchmark}, k = {row.k}, {row.solver}"
        cells[f"{name}: solved"] = Cell(f"{row.solved} of {row.instances}", row.solved, ",.0f")
        cells[f"{name}: clauses satisfied"] = measured(row.maxsat, digits=",.2f")
        cells[f"{name}: flips"] = measured(row.flips, digits=",.0f")
        cells[f"{name}: cells won"] = measured(row.better_percent / 100, digits=".1%")
    return cells


def _curve_points(pair: Pair, name: str, subject: str, digits: str) -> Iterator[Row]:
    """Take the points of the largest shared n that are nearest to the headline α."""
    tables = [table[table["series"] == "point"] for table in pair.tables(name)]
    if not tables:
        return
    if name == "figure4":
        pair.note_unshared("Sizes", [[f"n = {n}" for n in table["n"]] for table in tables])
        largest = (table.loc[table["n"] == table["n"].max(), "alpha"] for table in tables)
        pair.note_unshared("Points", [[f"α = {a:.3g}" for a in alphas] for alphas in largest])
    shared = tables[0].merge(tables[1], on=["n", "alpha"], suffixes=("0", "1"))
    if shared.empty:
        return
    shared = shared[shared["n"] == shared["n"].max()]
    for place in dict.fromkeys((shared["alpha"] - a).abs().idxmin() for a in _HEADLINE_ALPHAS):
        row = shared.loc[place]
        one, other = (
            measured(row[f"mean{s}"], row[f"low{s}"], row[f"high{s}"], digits=digits) for s in "01"
        )
        yield row_of(f"{subject}, n = {row['n']}, α = {row['alpha']:g}", one, other)


def _peak_rows(pair: Pair) -> Iterator[Row]:
    """Give the local maxima of each run's own fit, for the largest n that both have."""
    tables = pair.tables("figure5")
    if tables and (shared_sizes := set(tables[0]["n"].dropna()) & set(tables[1]["n"].dropna())):
        n = max(shared_sizes)
        one, other = (_peaks(run, table, n) for run, table in zip(pair.runs, tables, strict=True))
        yield row_of(f"α of the fit's peak, n = {n:.0f}", one, other)


def _peaks(run: RunFolder, figure5: pd.DataFrame, n: int) -> Cell:
    drawn = figure5[figure5["n"] == n]
    threshold = run.setting(f"sat_threshold.{run.setting('sweep.k')}") or SAT_THRESHOLD
    alphas = drawn.loc[drawn["series"] == "curve", "alpha"].to_numpy()
    if not len(alphas) or not can_place_peak(as_for_3sat(alphas, threshold)):
        return Cell("not measured: the sweep is too narrow")
    peaks = drawn[drawn["series"] == "local maximum"]
    if (locus := run.table("locus")) is not None:  # it adds intervals, for the usual degrees
        is_own_fit = locus["setting"].astype(str) == str(run.setting("fit.degree"))
        own = locus[is_own_fit & (locus["series"] == "degree") & (locus["n"] == n)]
        peaks = own if len(own) else peaks
    found = peaks.reindex(columns=["alpha", "low", "high"]).to_numpy()
    if len(found) == 1:
        return measured(*found[0], digits=".2f")
    return Cell("; ".join(interval(*peak) for peak in found) or "no peak")


def _area(table: pd.DataFrame) -> Cells:
    area = table.loc[table["series"] == "auc", ["value", "low", "high"]].iloc[0]
    return {"AUC of SAT against UNSAT": measured(*area, digits=".3f")}


def _solved(table: pd.DataFrame) -> Cells:
    return {
        f"{r.solver}, k = {r.k}": measured(*share_of(r.solved, r.instances), digits=".1%")
        for r in table[table["benchmark"] == "random"].itertuples()
    }
