"""The tables of verdicts, and the conclusions that follow from them."""

import pandas as pd

from becsat.analysis.ground_truth import with_labels
from becsat.claims.evidence import Evidence
from becsat.claims.theses import CLAIMS, THESES
from becsat.claims.thesis import Judged
from becsat.claims.verdicts import REPRODUCED, deciding_part
from becsat.graphs.phases import Classes
from becsat.stages.tasks import Bounds


def judge_parts(
    sweep: pd.DataFrame,
    direct: pd.DataFrame,
    direct_labels: pd.DataFrame,
    by_size: pd.DataFrame,
    anatomy_rows: pd.DataFrame,
    example_s1: pd.DataFrame,
    example_s2: pd.DataFrame,
    regrown: pd.DataFrame,
    uniform: pd.DataFrame,
    twins: pd.DataFrame,
    occupation: pd.DataFrame,
    replication: pd.DataFrame,
    circuits: pd.DataFrame,
    ceiling: pd.DataFrame,
    classes: Bounds,
    circuit_source: str,
    fit_degree: int,
    bootstrap: int,
    seed: int,
) -> pd.DataFrame:
    evidence = Evidence(
        degree=fit_degree,
        resamples=bootstrap,
        seed=seed,
        classes=Classes(**classes),
        circuit_source=circuit_source,
        sweep=sweep,
        direct=with_labels(direct, direct_labels),
        size=by_size,
        anatomy=anatomy_rows,
        examples={"S1": example_s1, "S2": example_s2},
        regrown=regrown,
        uniform=uniform,
        twins=twins,
        occupation=occupation,
        replication=replication,
        circuits=circuits,
        ceiling=ceiling,
    )
    rows = []
    for claim in CLAIMS.values():
        parts = claim.parts(evidence)
        decisive = deciding_part(parts)
        rows += [(claim.id, p.name, *p.estimate, p.verdict, p is decisive) for p in parts]
    columns = ["id", "part", "measured", "low", "high", "verdict", "decides"]
    return pd.DataFrame(rows, columns=columns)


def ledger(claim_parts: pd.DataFrame, notices: dict[str, str]) -> pd.DataFrame:
    """Give a row for each claim, with the numbers of the part that decides it."""
    judged, rows = Judged(claim_parts, pd.DataFrame()), []
    for thesis in THESES:
        for claim in thesis.claims:
            part = judged.worst(claim.id)
            finding = f"{claim.say(part['measured'])} ({part['part']})"
            finding += f"; the paper has {claim.paper}" if claim.paper else ""
            repeat = (
                f" This repeats {claim.repeats}, and is no second test." if claim.repeats else ""
            )
            rows.append(
                {name: getattr(claim, name) for name in ("id", "claim", "source", "paper")}
                | {name: part[name] for name in ("measured", "low", "high")}
                | {"rule": f"{claim.rule}{repeat} Measured here: {part['part']}."}
                | {"verdict": part["verdict"], "kind": claim.kind, "thesis": thesis.id}
                | {"finding": finding, "holds_for": judged.where(claim.id, REPRODUCED)}
                | {"notice": notices[thesis.id]}
            )
    return pd.DataFrame(rows)


def conclude(
    claim_parts: pd.DataFrame, replication: pd.DataFrame, notices: dict[str, str]
) -> pd.DataFrame:
    judged = Judged(claim_parts, replication)
    rows = [(t.id, t.question, t.answer(judged), t.sentence(judged), notices[t.id]) for t in THESES]
    return pd.DataFrame(rows, columns=["thesis", "question", "answer", "conclusion", "notice"])


def judge_readings(
    reading_formulas: pd.DataFrame,
    direct_labels: pd.DataFrame,
    fit_degree: int,
    bootstrap: int,
    seed: int,
) -> pd.DataFrame:
    """Give a row for each reading, with its verdict on each claim that its sample can decide."""
    rows, claims = [], [claim for claim in CLAIMS.values() if claim.by_reading]
    for reading, formulas in reading_formulas.groupby("reading", sort=False):
        sweep, direct, size = (
            formulas[formulas["sample"] == s] for s in ("sweep", "direct", "size")
        )
        evidence = Evidence(
            degree=fit_degree,
            resamples=bootstrap,
            seed=seed,
            sweep=sweep,
            direct=with_labels(direct, direct_labels),
            size=size,
        )
        verdicts = {claim.id: deciding_part(claim.parts(evidence)).verdict for claim in claims}
        rows.append({"reading": reading} | verdicts)
    return pd.DataFrame(rows)
