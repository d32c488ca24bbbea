"""What differs between two runs. A row is one thing that both have, with its value in each."""

import json
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, NamedTuple

import pandas as pd

from becsat.analysis.intervals import share_of
from becsat.claims.verdicts import INCONCLUSIVE
from becsat.cli.comparing.folder import RunFolder
from becsat.cli.comparing.settings import own_choices
from becsat.wording import count, interval, listed, number, with_tally

_MOST_NAMED = 6
_HEADLINE_ALPHAS = (1, 4.2, 10)

Cells = dict[str, str]  # one run's values, by the name of their row


class Row(NamedTuple):
    name: str
    first: str
    second: str
    claim: str = ""  # in words, where the name has its id


class Comparison(NamedTuple):
    # By title. A section without rows is the same in both runs; one that a run lacks is not here.
    sections: dict[str, list[Row]]
    details: dict[str, list[Row]]  # only the page has these
    left_out: list[str]


class _Pair:
    def __init__(self, first: RunFolder, second: RunFolder) -> None:
        self.runs = (first, second)
        self.unshared: list[str] = []

    def tables(self, name: str) -> list[pd.DataFrame]:
        """Give both runs' tables, or neither."""
        tables = [table for run in self.runs if (table := run.table(name)) is not None]
        return tables if len(tables) == 2 else []

    def rows(self, name: str, cells: Callable[[pd.DataFrame], Cells]) -> list[Row]:
        first, second = [cells(table) for table in self.tables(name)] or [{}, {}]
        return [Row(key, value, second[key]) for key, value in first.items() if key in second]

    def note_unshared(self, subject: str, sides: Sequence[Collection[str]]) -> None:
        for letter, own, other in zip("AB", sides, sides[::-1], strict=False):
            if only := [name for name in dict.fromkeys(own) if name not in other]:
                names = listed(only[:_MOST_NAMED])
                if len(only) > _MOST_NAMED:
                    names += f", and {len(only) - _MOST_NAMED} more"
                self.unshared.append(f"{subject} that only {letter} has: {names}.")


def _shown(values: list[Any]) -> str:
    return ", then ".join(v if isinstance(v, str) else json.dumps(v) for v in values)


def _changed_settings(pair: _Pair) -> list[Row]:
    first, second = (run.settings for run in pair.runs)
    pair.note_unshared("Parameters", [first, second])
    return [
        Row(key, _shown(values), _shown(second[key]))
        for key, values in first.items()
        if second.get(key, values) != values
    ]


def _changed_verdicts(pair: _Pair, ledgers: list[pd.DataFrame]) -> list[Row]:
    """A verdict that is turned round comes before one that a run only leaves open."""
    pair.note_unshared("Claims", [list(ledger["id"]) for ledger in ledgers])
    first, second = ({r["id"]: r.dropna() for _, r in ledger.iterrows()} for ledger in ledgers)

    def shown(claim: pd.Series) -> str:
        return with_tally(claim["verdict"], claim.get("tally", ""))  # early releases have none

    rows = [
        Row(name, shown(claim), shown(second[name]), claim["claim"])
        for name, claim in first.items()
        if second.get(name, claim)["verdict"] != claim["verdict"]
    ]
    return sorted(rows, key=lambda row: INCONCLUSIVE in row.first + row.second)


def _curve_points(pair: _Pair, name: str, subject: str, digits: str) -> Iterator[Row]:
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
            interval(row[f"mean{s}"], row[f"low{s}"], row[f"high{s}"], digits) for s in "01"
        )
        yield Row(f"{subject}, n = {row['n']}, α = {row['alpha']:g}", one, other)


def _peaks(run: RunFolder, locus: pd.DataFrame, n: int) -> str:
    table = locus.reindex(columns=["series", "setting", "n", "alpha", "low", "high"])
    degrees = pd.to_numeric(table["setting"], errors="coerce")
    is_own_fit = (table["series"] == "degree") & degrees.isin(
        run.settings.get("fit.degree", [])[-1:]
    )
    if not is_own_fit.any() and (drawn := run.table("figure5")) is not None:
        # An unusual degree has its peaks only in Figure 5, without intervals.
        table = drawn.reindex(columns=table.columns)
        is_own_fit = table["series"] == "local maximum"
    peaks = table[is_own_fit & (table["n"] == n)].itertuples()
    return "; ".join(interval(peak.alpha, peak.low, peak.high) for peak in peaks) or "none"


def _peak_rows(pair: _Pair) -> Iterator[Row]:
    """Give the local maxima of each run's own fit, for the largest n that both have."""
    tables = pair.tables("locus")
    if tables and (shared_sizes := set(tables[0]["n"]) & set(tables[1]["n"])):
        n = max(shared_sizes)
        one, other = (_peaks(run, table, n) for run, table in zip(pair.runs, tables, strict=True))
        yield Row(f"α of the fit's peak, n = {n}", one, other)


def _answers(table: pd.DataFrame) -> Cells:
    return dict(zip(table["question"], table["answer"], strict=True))


def _area(table: pd.DataFrame) -> Cells:
    area = table.loc[table["series"] == "auc", ["value", "low", "high"]].iloc[0]
    return {"AUC of SAT against UNSAT": interval(area["value"], area["low"], area["high"], ".3f")}


def _solved(table: pd.DataFrame) -> Cells:
    return {
        f"Solved by {r.solver}, k = {r.k}": interval(*share_of(r.solved, r.instances), ".1%")
        for r in table[table["benchmark"] == "random"].itertuples()
    }


def _solver_runs(table: pd.DataFrame) -> Cells:
    cells = {}
    for row in table.itertuples():
        name = f"{row.benchmark}, k = {row.k}, {row.solver}"
        cells[f"{name}: solved"] = f"{row.solved} of {row.instances}"
        cells[f"{name}: clauses satisfied"] = number(row.maxsat, ",.2f")
        cells[f"{name}: flips"] = count(row.flips)
        cells[f"{name}: cells won"] = number(row.better_percent / 100, ".1%")
    return cells


def _parts(table: pd.DataFrame) -> Cells:
    return {
        f"{r.id}, {r.part}": f"{interval(r.measured, r.low, r.high, '.3g')}: {r.verdict}"
        for r in table.itertuples()
    }


def _differing(rows: list[Row]) -> list[Row]:
    return [row for row in rows if row.first != row.second]


def compare(first: RunFolder, second: RunFolder) -> Comparison:
    pair = _Pair(first, second)
    sections, details = {}, {}
    if first.settings and second.settings:
        changed = _changed_settings(pair)
        chosen = own_choices(first.settings) | own_choices(second.settings)
        sections["Parameters that differ"] = [row for row in changed if row.name in chosen]
        details["Parameters that follow from the presets"] = [
            row for row in changed if row.name not in chosen
        ]
    if answers := pair.rows("conclusions", _answers):
        sections["Answers that differ"] = _differing(answers)
    if ledgers := pair.tables("claims"):
        sections["Verdicts that differ"] = _changed_verdicts(pair, ledgers)
        words = dict(zip(ledgers[0]["id"], ledgers[0]["claim"], strict=True))
        details["Parts of claims that differ"] = [
            row._replace(claim=words.get(row.name.partition(",")[0], ""))
            for row in _differing(pair.rows("claim_parts", _parts))
        ]
    headlines = [
        *_curve_points(pair, "figure4", "Fraction-winner", ".3f"),
        *_curve_points(pair, "figure3", "BEC graphs", ".1%"),
        *_peak_rows(pair),
        *pair.rows("direct_test", _area),
        *pair.rows("table2", _solved),
    ]
    if headlines:
        sections["Numbers that differ (95 % intervals)"] = _differing(headlines)
    pair.note_unshared("Benchmarks", [list(table["benchmark"]) for table in pair.tables("table2")])
    details["Entries of Table 2 that differ"] = _differing(pair.rows("table2", _solver_runs))
    details["Entries of Table S1 that differ"] = _differing(pair.rows("tableS1", _solver_runs))
    lacking = [
        f"{letter} has no readable {listed(sorted(run.lacking))}."
        for letter, run in zip("AB", pair.runs, strict=True)
        if run.lacking
    ]
    details = {title: rows for title, rows in details.items() if rows}
    return Comparison(sections, details, lacking + pair.unshared)
