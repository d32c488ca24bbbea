"""The quantities that the claims about solvers are judged on."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.ceiling import first_moment_ceiling
from becsat.analysis.gains import MEASURES, leads_over_probsat
from becsat.analysis.intervals import Estimate, share_of, simultaneous
from becsat.claims.claim import Control, Measure
from becsat.claims.evidence import Evidence
from becsat.claims.measures import exactly
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, Part, Region, unmeasured
from becsat.errors import check_choice
from becsat.published import TABLE_2, WIDTHS
from becsat.solvers.table import (
    AGAIN,
    CHAINSAT,
    EAGER,
    LONGER,
    PAPER_SOLVERS,
    PROBSAT,
    SHORT_LABELS,
    STEERED,
)

SOLVED_TOLERANCE = 0.05
_WITH_GAINS = [solver for solver in SHORT_LABELS if solver not in (CHAINSAT, PROBSAT, EAGER)]


def _rows(table: pd.DataFrame, measure: str, k: int, solver: str, baseline: str) -> pd.DataFrame:
    is_case = (table["measure"].to_numpy() == measure) & (table["k"].to_numpy() == k)
    is_pair = (table["solver"].to_numpy() == solver) & (table["baseline"].to_numpy() == baseline)
    return table[is_case & is_pair]


def _part_name(k: int, solver: str | None = None) -> str:
    return f"{SHORT_LABELS[solver]}, k = {k}" if solver else f"k = {k}"


def gains(
    measure: str,
    cases: Iterable[tuple[str, int]],
    region: Region | None = None,
    baseline: str = CHAINSAT,
    scale: float = 1,
) -> Measure:
    """Judge a gain over `baseline`, for each case of a solver and a k.

    `measure` is a key of `analysis.gains.MEASURES`, which gives its unit. Without a region, only a
    gain below the paper's refutes.
    """
    cases = list(cases)
    names_solver = len({solver for solver, _ in cases}) > 1

    def parts(evidence: Evidence) -> list[Part]:
        check_choice("the measure", measure, MEASURES)
        found = []
        for solver, k in cases:
            check_choice("a solver that has gains", solver, _WITH_GAINS)
            name = _part_name(k, solver if names_solver else None)
            part = unmeasured(name, k=k)
            for row in _rows(evidence.gains, measure, k, solver, baseline).itertuples():
                own = Region(above=scale * row.no_gain, refuted_below=scale * row.paper_value)
                estimate = Estimate(row.value, row.low, row.high).scaled(scale)
                part = Part(name, estimate, region or own, k=k)
            found.append(part)
        return found

    return parts


def _solved(runs: pd.DataFrame, length: str, solver: str, k: int) -> Estimate:
    own = runs[(runs["length"] == length) & (runs["k"] == k) & (runs["solver"] == solver)]
    return share_of(int(own["solved"].sum()), len(own), simultaneous(len(TABLE_2)))


def solved_shares(evidence: Evidence) -> list[Part]:
    parts = []
    for (k, solver), row in TABLE_2.items():
        # The paper's count for k = 3 may hold any number of its circuits.
        fewest = row.solved - (published.HARDWARE_INSTANCES if k == 3 else 0)
        low, high = (count / published.RANDOM_INSTANCES for count in (fewest, row.solved))
        region = Region(low - SOLVED_TOLERANCE, high + SOLVED_TOLERANCE)
        share = _solved(evidence.uniform, "full", solver, k)
        parts.append(Part(_part_name(k, solver), share, region, k=k))
    return parts


def short_shares(evidence: Evidence) -> list[Part]:
    few = Region(below=0.05)
    return [
        Part(_part_name(k, solver), _solved(evidence.uniform, "short", solver, k), few, k=k)
        for k, solver in product(WIDTHS, PAPER_SOLVERS)
    ]


def past_the_ceiling(_: Evidence) -> list[Part]:
    return [
        Part(_part_name(row.k), exactly(row.excess), Region(below=0), k=row.k)
        for row in first_moment_ceiling().itertuples()
    ]


def gains_over_probsat(evidence: Evidence) -> list[Part]:
    parts = []
    for k in WIDTHS:
        leads = leads_over_probsat(evidence.uniform, k)
        best = max(leads, key=lambda solver: leads[solver].value)
        parts.append(Part(_part_name(k, best), leads[best], Region(above=0), k=k))
    return parts


def on_circuits(solver: str, column: str, region: Region) -> Measure:
    """The paper names neither its files nor its encoding, so no choice of ours may decide.

    The interval spans the families, and the encoding that suits the claim best is judged.
    """

    def parts(evidence: Evidence) -> list[Part]:
        if evidence.circuit_source != "hwmcc07":
            return [unmeasured("real circuits", "this run lacks the HWMCC'07 circuits")]
        table = evidence.families
        found = []
        table = table[table["three_cnf"] & (table["solver"] == solver)]
        for encoding, rows in table.groupby("encoding"):
            (pooled,) = rows.loc[rows["family"] == "all", column]
            estimate = Estimate(pooled, rows[f"{column}_low"].min(), rows[f"{column}_high"].max())
            found.append(Part(f"the {encoding} encoding", estimate, region))
        return [min(found, key=lambda part: part.rank)]

    return parts


def _in_place_of_steering(control: str, measures: list[str], evidence: Evidence) -> Evidence:
    """Give LC and NLC at k = 3 a control's gain, by the first of `measures` that it has."""
    table = evidence.gains.copy()
    found = pd.concat(_rows(table, measure, 3, control, CHAINSAT) for measure in measures)
    is_steered = table["solver"].isin(STEERED) & (table["k"] == 3)
    for column in ("value", "low", "high"):
        table.loc[is_steered, column] = found[column].iloc[0] if len(found) else np.nan
    return replace(evidence, gains=table)


def controls_for(measure: str, in_short_runs: str) -> tuple[Control, Control]:
    """Every run has both controls in its short runs. Fresh grids add the second ChainSAT."""
    at_3 = (_part_name(3), *(_part_name(3, solver) for solver in STEERED))
    return (
        Control(
            "more-cycles",
            "ChainSAT with 5\xa0% more cycles in short runs on 3-SAT",
            REPRODUCED,
            partial(_in_place_of_steering, LONGER, [in_short_runs]),
            only=at_3,
        ),
        Control(
            "second-chainsat",
            "ChainSAT against itself on 3-SAT",
            NOT_REPRODUCED,
            partial(_in_place_of_steering, AGAIN, [measure, in_short_runs]),
            only=at_3,
        ),
    )
