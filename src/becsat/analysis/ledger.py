"""The tables of verdicts."""

import pandas as pd

from becsat.analysis.graph_claims import GRAPH_CLAIMS
from becsat.analysis.graph_measures import GraphData
from becsat.analysis.ground_truth import with_labels
from becsat.analysis.solver_claims import SOLVER_CLAIMS
from becsat.analysis.verdicts import Claim, deciding_part

CLAIMS: dict[str, Claim] = {claim.id: claim for claim in (*GRAPH_CLAIMS, *SOLVER_CLAIMS)}


def claim_parts(
    sweep: pd.DataFrame,
    direct: pd.DataFrame,
    direct_labels: pd.DataFrame,
    by_size: pd.DataFrame,
    uniform: pd.DataFrame,
    fit_degree: int,
    bootstrap: int,
    seed: int,
) -> pd.DataFrame:
    """Judge every part of every claim."""
    labelled = with_labels(direct, direct_labels)
    graphs = GraphData(sweep, labelled, by_size, fit_degree, bootstrap, seed)
    rows = []
    for claim in CLAIMS.values():
        parts = claim.parts(graphs if claim in GRAPH_CLAIMS else uniform)
        decisive = deciding_part(parts)
        rows += [(claim.id, p.name, *p.estimate, p.verdict, p is decisive) for p in parts]
    return pd.DataFrame(
        rows, columns=["id", "part", "measured", "low", "high", "verdict", "decides"]
    )


def ledger(parts: pd.DataFrame) -> pd.DataFrame:
    """Give a row for each claim, with the numbers of the part that decides it."""
    rows = []
    for part in parts[parts["decides"]].itertuples():
        claim = CLAIMS[part.id]
        rule = f"{claim.rule} Measured here: {part.part}."
        numbers = part.measured, part.low, part.high
        rows.append(
            (claim.id, claim.claim, claim.source, claim.paper, *numbers, rule, part.verdict)
        )
    columns = ["id", "claim", "source", "paper", "measured", "low", "high", "rule", "verdict"]
    return pd.DataFrame(rows, columns=columns)


def reading_verdicts(
    readings: pd.DataFrame, direct_labels: pd.DataFrame, fit_degree: int, bootstrap: int, seed: int
) -> pd.DataFrame:
    """Give a row for each reading, with its verdict on each claim about graphs."""
    rows = []
    for reading, formulas in readings.groupby("reading", sort=False):
        sweep, direct, size = (
            formulas[formulas["sample"] == sample] for sample in ("sweep", "direct", "size")
        )
        data = GraphData(
            sweep, with_labels(direct, direct_labels), size, fit_degree, bootstrap, seed
        )
        verdicts = {claim.id: deciding_part(claim.parts(data)).verdict for claim in GRAPH_CLAIMS}
        rows.append({"reading": reading} | verdicts)
    return pd.DataFrame(rows)
