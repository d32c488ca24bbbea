"""The parameters, verdicts and headline numbers of two runs, side by side."""

import json
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import pandas as pd

from becsat.analysis.intervals import share_of
from becsat.cli.comparing.folder import RunFolder
from becsat.wording import interval, listed, with_tally

Row = tuple[str, str, str]  # what is compared, then its value in each run
_MOST_NAMED = 6
_HEADLINE_ALPHAS = (1, 4.2, 10)


class Comparison(NamedTuple):
    parameters: list[Row]
    conclusions: list[Row]
    verdicts: list[Row] | None  # None if a run has no ledger
    headlines: list[Row]
    left_out: list[str]


def _shown(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)


def _differing(one: dict[str, Any], other: dict[str, Any]) -> list[Row]:
    return [(k, _shown(v), _shown(other[k])) for k, v in one.items() if other.get(k, v) != v]


class _Pair:
    def __init__(self, first: RunFolder, second: RunFolder) -> None:
        self.runs = (first, second)
        self.left_out: list[str] = []

    def tables(self, name: str, subject: str) -> list[pd.DataFrame]:
        """Give both runs' tables, or neither."""
        tables = [run.table(name) for run in self.runs]
        lacking = [run.name for run, table in zip(self.runs, tables, strict=True) if table is None]
        if lacking:
            self.left_out.append(f"{subject}: {name}.csv is not in {listed(lacking)}.")
            return []
        return [table for table in tables if table is not None]

    def note_unshared(self, subject: str, sides: list[set[str]]) -> None:
        for run, own, other in zip(self.runs, sides, sides[::-1], strict=True):
            if only := sorted(own - other, key=lambda name: (len(name), name)):
                names = listed(only[:_MOST_NAMED])
                if len(only) > _MOST_NAMED:
                    names += f", and {len(only) - _MOST_NAMED} more"
                self.left_out.append(f"{subject} that only {run.name} has: {names}.")

    def by_key(
        self, name: str, subject: str, values: Callable[[pd.DataFrame], dict[str, str]]
    ) -> list[Row] | None:
        if not (sides := [values(table) for table in self.tables(name, subject)]):
            return None
        self.note_unshared(subject, [set(side) for side in sides])
        return [(key, value, sides[1][key]) for key, value in sides[0].items() if key in sides[1]]

    def curve_points(self, name: str, subject: str, digits: str) -> Iterator[Row]:
        """Take the points of the largest shared n that are nearest to the headline α."""
        tables = [table[table["series"] == "point"] for table in self.tables(name, subject)]
        if not tables:
            return
        if name == "figure4":
            self.note_unshared("Sizes", [{f"n = {n}" for n in table["n"]} for table in tables])
            self.note_unshared(
                "Points",
                [{f"α = {a:.3g}" for a in t.loc[t["n"] == t["n"].max(), "alpha"]} for t in tables],
            )
        shared = tables[0].merge(tables[1], on=["n", "alpha"], suffixes=("0", "1"))
        if shared.empty:
            self.left_out.append(f"{subject}: the two sweeps share no point.")
            return
        shared = shared[shared["n"] == shared["n"].max()]
        for place in dict.fromkeys((shared["alpha"] - a).abs().idxmin() for a in _HEADLINE_ALPHAS):
            row = shared.loc[place]
            one, other = (
                interval(row[f"mean{s}"], row[f"low{s}"], row[f"high{s}"], digits) for s in "01"
            )
            yield f"{subject}, n = {row['n']}, α = {row['alpha']:g}", one, other


def _column(key: str, value: str) -> Callable[[pd.DataFrame], dict[str, str]]:
    return lambda table: dict(zip(table[key], table[value], strict=True))


def _area(table: pd.DataFrame) -> dict[str, str]:
    area = table.loc[table["series"] == "auc", ["value", "low", "high"]].iloc[0]
    return {"AUC of SAT against UNSAT": interval(area["value"], area["low"], area["high"], ".3f")}


def _solved(table: pd.DataFrame) -> dict[str, str]:
    return {
        f"Solved by {row.solver}, k = {row.k}": interval(
            *share_of(row.solved, row.instances), ".1%"
        )
        for row in table[table["benchmark"] == "random"].itertuples()
    }


def _peaks(run: RunFolder, locus: pd.DataFrame, n: int) -> str:
    table = locus.reindex(columns=["series", "setting", "n", "alpha", "low", "high"])
    degrees = pd.to_numeric(table["setting"], errors="coerce")
    is_own_fit = (table["series"] == "degree") & (degrees == run.parameters.get("fit.degree"))
    if not is_own_fit.any() and (drawn := run.table("figure5")) is not None:
        # An unusual degree has its peaks only in Figure 5, without intervals.
        table = drawn.reindex(columns=table.columns)
        is_own_fit = table["series"] == "local maximum"
    peaks = table[is_own_fit & (table["n"] == n)].itertuples()
    return "; ".join(interval(peak.alpha, peak.low, peak.high) for peak in peaks) or "none"


def _peak_rows(pair: _Pair) -> Iterator[Row]:
    """Give the local maxima of each run's own fit, for the largest n that both have."""
    tables = pair.tables("locus", "The fit's peaks")
    if not tables:
        return
    if shared_sizes := set(tables[0]["n"]) & set(tables[1]["n"]):
        n = max(shared_sizes)
        one, other = (_peaks(run, table, n) for run, table in zip(pair.runs, tables, strict=True))
        yield f"α of the fit's peak, n = {n}", one, other


def _with_tallies(row: Row, pair: _Pair) -> Row:
    claim, *verdicts = row
    ledgers = (table.set_index("id") for table in pair.tables("claims", "Verdicts") or [])
    # The ledgers of earlier releases have no tallies.
    tallies = (ledger.loc[claim].dropna().get("tally", "") for ledger in ledgers)
    one, other = map(with_tally, verdicts, tallies)
    return claim, one, other


def compare(first: RunFolder, second: RunFolder) -> Comparison:
    pair = _Pair(first, second)
    if first.parameters and second.parameters:
        pair.note_unshared("Parameters", [set(run.parameters) for run in pair.runs])
    verdicts = pair.by_key("claims", "Verdicts", _column("id", "verdict"))
    if verdicts is not None:
        verdicts = [_with_tallies(row, pair) for row in verdicts if row[1] != row[2]]
    conclusions = pair.by_key("conclusions", "Conclusions", _column("question", "answer"))
    headlines = [
        *pair.curve_points("figure4", "Fraction-winner", ".3f"),
        *pair.curve_points("figure3", "BEC graphs", ".1%"),
        *_peak_rows(pair),
        *(pair.by_key("direct_test", "The direct test", _area) or []),
        *(pair.by_key("table2", "Solver results", _solved) or []),
    ]
    return Comparison(
        _differing(first.parameters, second.parameters),
        conclusions or [],
        verdicts,
        headlines,
        [*first.remarks, *second.remarks, *pair.left_out],
    )
