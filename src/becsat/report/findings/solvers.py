"""What the solvers' figures and tables show in this run."""

import pandas as pd

from becsat import published
from becsat.analysis.comparisons import Score
from becsat.analysis.gains import GAIN, LOSS, NEITHER
from becsat.report.findings.run import Run
from becsat.solvers.names import SECOND_CHAINSAT, SHORT_NAMES, SHUFFLED_CONTROL, STEERED_SOLVERS
from becsat.wording import listed, number, span

_MEASURES = {
    "cells": "cells won",
    "solved": "formulas solved",
    "satisfied": "clauses satisfied",
    "short": "the short runs",
}


def _shares(rows: pd.DataFrame, count: str = "solved") -> str:
    return listed(
        f"{number(row[count] / row['instances'], '.0%')} for k = {row['k']}"
        for row in rows.to_dict("records")
    )


def _on_circuits(table: pd.DataFrame) -> str:
    rows = table[table["benchmark"].str.startswith("hardware") & (table["solver"] == "ChainSAT")]
    if rows.empty:
        return ""
    counts = (
        f"{row.solved} in the {'cone' if 'cone' in row.benchmark else 'tseitin'} encoding"
        for row in rows.itertuples()
    )
    return (
        f"Of this table's {rows['instances'].iloc[0]} circuits, ChainSAT solves {listed(counts)}."
    )


def table2(run: Run) -> str:
    rows = run["table2"].query("benchmark == 'random' and solver == 'ChainSAT'")
    return f"Of the random formulas, ChainSAT solves {_shares(rows)}. {_on_circuits(run['table2'])}"


def table_s1(run: Run) -> str:
    text = _on_circuits(run["tableS1"]) or "This run has no circuits for this table."
    return f"{text} Which circuits stand here is our choice, so no verdict rests on these rows."


def _differences(table: pd.DataFrame) -> pd.Series:
    cells = table.pivot_table("mean", ["k", "n", "m"], "solver")
    return cells["lc-chainsat"] - cells["chainsat"]


def figure7(run: Run) -> str:
    gains = _differences(run["figure7"]).groupby("k").mean()
    shown = listed(f"{number(gain, '+.3f')} for k = {k}" for k, gain in gains.items())
    return (
        f"The cells satisfy {span(run['figure7']['mean'], '.1f')}\xa0% of their clauses. Here LC "
        f"differs from ChainSAT, in percentage points, by {shown}."
    )


def figure8(run: Run) -> str:
    table = run["figure8"]
    totals = table.groupby("solver")["mean"].sum()
    if not totals["chainsat"]:
        return "ChainSAT makes no flip."
    ratio = totals["lc-chainsat"] / totals["chainsat"]
    return f"For k = {table['k'].iloc[0]}, LC makes {number(ratio)} times ChainSAT's flips in all."


def _cases(rows: pd.DataFrame) -> str:
    """Say in which measures, for which k."""
    by_widths: dict[str, list[str]] = {}
    for measure, name in _MEASURES.items():
        if widths := listed(f"k = {k}" for k in rows.loc[rows["measure"] == measure, "k"]):
            by_widths.setdefault(widths, []).append(name)
    return "; ".join(f"in {listed(names)} for {widths}" for widths, names in by_widths.items())


def replication(run: Run) -> str:
    table = run["replication"]
    table, sentences = table[table["measure"].isin(list(_MEASURES))], []
    for solver in (*STEERED_SOLVERS, SHUFFLED_CONTROL, SECOND_CHAINSAT):
        rows = table[(table["solver"] == solver) & (table["baseline"] == "chainsat")]
        if rows.empty:
            continue
        name = {SHUFFLED_CONTROL: "The shuffled order", SECOND_CHAINSAT: "A second ChainSAT"}.get(
            solver, SHORT_NAMES[solver]
        )
        gains, losses = (_cases(rows[rows["against_zero"] == side]) for side in (GAIN, LOSS))
        sentences.append(f"{name} gains {gains}." if gains else f"{name} shows no clear gain.")
        sentences += [f"It loses {losses}."] if losses else []
        if short := _cases(rows[rows["against_paper"] == LOSS]):
            sentences.append(f"It falls short of the paper's gain {short}.")
        if possible := _cases(rows[rows["against_paper"] == NEITHER]):
            sentences.append(f"The paper's gain remains possible {possible}.")
    direct = table[(table["baseline"] == SHUFFLED_CONTROL) & table["against_zero"].notna()]
    if (direct["against_zero"] == NEITHER).all():
        sentences.append("Nowhere does LC clearly differ from its shuffled control.")
    for side, verb in ((GAIN, "beats"), (LOSS, "trails")):
        if cases := _cases(direct[direct["against_zero"] == side]):
            sentences.append(f"LC {verb} its shuffled control {cases}.")
    return " ".join(sentences)


def marks(run: Run) -> str:
    runs = run["marks"].groupby(["solver", "k"])
    ends = runs.last()
    nearly_all = run["marks"].query("share_made >= 0.9").groupby(["solver", "k"])["limit"].min()
    cycles = listed(
        f"{number(limit, ',.0f')} for k = {k}" for k, limit in nearly_all.groupby("k").max().items()
    )
    return (
        f"Both have made nine tenths of their steered picks by cycle {cycles or '0'}, of a limit "
        f"of {number(run['marks']['limit'].max(), ',.0f')}. In all, their steered picks number "
        f"{span(ends['steered'] / ends['cycles'].clip(lower=1), '.2%')} of the cycles."
    )


def sign_tests(run: Run) -> str:
    theirs = run["sign_tests"].query("data == 'the paper'")
    pooled = (
        f"{Score(*own[list(Score._fields)].sum()).sign_test():.2f} for {SHORT_NAMES[solver]}"
        for solver, own in theirs.groupby("solver")
    )
    return (
        f"Taken one k at a time, the paper's percentages are not significant (p ≥ "
        f"{theirs['p'].min():.2f}). Pooled over k they are, with p = {listed(pooled)}."
    )


def solver_arms(run: Run) -> str:
    table = run["solver_arms"]
    random = table[table["benchmark"] == "random"]
    text = (
        f"Of the random formulas, probSAT solves {_shares(random[random['solver'] == 'probSAT'])}; "
        f"LC solves {_shares(random[random['solver'] == 'LC-ChainSAT'])}."
    )
    planted = table.query("benchmark == 'planted' and solver == 'ChainSAT'")
    if len(planted):
        text += (
            f" Of planted formulas, which are all satisfiable, ChainSAT solves {_shares(planted)}."
        )
    return text


def ceiling(run: Run) -> str:
    table = run["ceiling"]
    bounds, excesses = (listed(f"{v:.0f}" for v in table[name]) for name in ("ceiling", "excess"))
    return (
        f"Of {published.RANDOM_INSTANCES} formulas, at most {bounds} can be expected to be "
        f"satisfiable for {listed(f'k = {k}' for k in table['k'])}. The paper's best counts pass "
        f"that by {excesses}, even if all its circuits were solved. So its formulas, or its grid, "
        "were not those that we read from the text."
    )


def circuits(run: Run) -> str:
    table, sentences = run["circuits"], []
    for encoding, rows in table.query("three_cnf and solver == 'chainsat'").groupby("encoding"):
        every, families = rows[rows["family"] == "all"].iloc[0], rows[rows["family"] != "all"]
        split = listed(f"{r.solved} of {r.instances} {r.family}" for r in families.itertuples())
        sentences.append(
            f"As 3-CNF in the {encoding} encoding, ChainSAT solves {every['solved']} of "
            f"{every['instances']} circuits{f' ({split})' * bool(split)}; their median size is "
            f"{number(every['median_clauses'], ',.0f')} clauses."
        )
    return " ".join(sentences)
