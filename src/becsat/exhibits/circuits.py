"""The solvers on circuits, by encoding and family."""

import pandas as pd

from becsat.claims.run import Run
from becsat.report.exhibit import Table
from becsat.report.readable import (
    Column,
    number_column,
    out_of_column,
    p_column,
    range_column,
    text_column,
)
from becsat.report.solver_rows import SCORE
from becsat.solvers.table import CHAINSAT, SHORT_LABELS, STEERED
from becsat.wording import listed

_TINY = 100  # clauses


def tabulate(families: pd.DataFrame) -> pd.DataFrame:
    return families


def _gain(header: str, name: str, digits: str) -> Column:
    return range_column(header, (name, f"{name}_low", f"{name}_high"), digits)


def _steering(table: pd.DataFrame) -> str:
    rows = table[(table["family"] == "all") & table["solver"].isin(STEERED)]
    gains = (rows["satisfied_gain_low"] > 0).sum()
    losses = (rows["satisfied_gain_high"] < 0).sum()
    counts = {"more clauses": gains, "fewer clauses": losses}
    clear = [f"clearly {side} in {number}" for side, number in counts.items() if number]
    text = f"Of {len(rows)} comparisons with ChainSAT, LC and NLC satisfy {listed(clear)}."
    if not clear:
        text = f"In clauses satisfied, none of {len(rows)} comparisons shows a clear gain or loss."
    uneven = rows[rows["p_holm"] < 0.05]
    for row in uneven.itertuples():
        form = "3-CNF" if row.three_cnf else "unpadded"
        text += (
            f" By the paper's rule, {SHORT_LABELS[row.solver]} clearly "
            f"{'wins' if row.wins > row.losses else 'loses'} more often on {row.encoding} {form}: "
            f"it wins {row.wins:.0f} circuits and loses {row.losses:.0f}."
        )
    return text


def find(run: Run) -> str:
    rows = run["circuits"].query(f"three_cnf and solver == '{CHAINSAT}'")
    every = rows[rows["family"] == "all"].set_index("encoding")
    cone, tseitin = every.loc["cone"], every.loc["tseitin"]
    differs = cone["share_low"] > tseitin["share_high"] or tseitin["share_low"] > cone["share_high"]
    meaning = "decides" if differs else "makes no clear difference to"
    text = (
        f"The encoding {meaning} how many circuits are solved. Of {cone['instances']}, ChainSAT "
        f"solves {tseitin['solved']} in the tseitin encoding and {cone['solved']} in the cone."
    )
    tiny = rows.query(f"encoding == 'cone' and family != 'all' and median_clauses < {_TINY}")
    for row in tiny.itertuples():
        text += (
            f" The cone leaves the {row.family} circuits about {row.median_clauses:.0f} clauses."
        )
    return f"{text} {_steering(run['circuits'])}"


EXHIBIT = Table(
    title="Circuits, by encoding and family",
    purpose="The paper's converter has two encodings, by version: 'tseitin' writes every gate, "
    "and 'cone' only what the output needs. The paper does not say which it used.",
    build=tabulate,
    finding=find,
    caption="Each solver is paired with ChainSAT circuit by circuit. Within a family, the "
    "intervals of LC and NLC hold together at 95 %, and their sign tests have Holm's correction.",
    columns=[
        text_column("Encoding", "encoding"),
        text_column("Form", "three_cnf", {True: "3-CNF", False: "unpadded"}),
        text_column("Family", "family"),
        number_column("Median clauses", "median_clauses"),
        text_column("Solver", "solver", SHORT_LABELS),
        out_of_column("Solved", "solved", "instances"),
        _gain("Gain in solved (% of circuits)", "solved_gain", "+.1f"),
        _gain("Gain in satisfied (% of clauses)", "satisfied_gain", "+.3f"),
        SCORE,
        p_column("p", "p"),
        p_column("p, corrected", "p_holm"),
    ],
)
