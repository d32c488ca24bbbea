"""Judging every claim."""

from typing import Any

from becsat.analysis.collecting import read_rows
from becsat.claims.evidence import Evidence
from becsat.claims.judging import checks_table, parts_and_controls, verdicts_by_reading
from becsat.claims.ledger import ledger
from becsat.claims.run import Run
from becsat.graphs.phases import Classes
from becsat.plumbing.storage.artifacts import provenance
from becsat.plumbing.storage.files import Files, paths_in
from becsat.report.saving import save_numbers
from becsat.stages.instances import ModelValues


def judge_claims(
    input: Files,
    output: Files,
    seed: int,
    model: ModelValues,
    reading_models: list[ModelValues],
    sweep_k: int,
    sat_threshold: dict[int, float],
    classes: dict[str, Any],
    degree: int,
    bootstrap: int,
    circuit_source: str,
    notices: dict[str, str],
) -> None:
    evidence = Evidence(
        seed=seed,
        model=model,
        reading_models=reading_models,
        sweep_k=sweep_k,
        sat_threshold=sat_threshold,
        classes=Classes(**classes),
        degree=degree,
        bootstrap=bootstrap,
        circuit_source=circuit_source,
        **{name: read_rows(files) for name, files in vars(input).items()},
    )
    parts, controls = parts_and_controls(evidence)
    checks = checks_table(evidence)
    tables = {"claim_parts": parts, "controls": controls, "checks": checks}
    claims = ledger(Run(tables, {"model": model, "classes": classes}), notices)

    metadata = provenance({"fit.degree": degree, "bootstrap": bootstrap}, paths_in(vars(input)))
    save_numbers(claims, output.claims, metadata)
    save_numbers(parts, output.claim_parts, metadata)
    save_numbers(controls, output.controls, metadata)
    save_numbers(checks, output.checks, metadata)
    save_numbers(verdicts_by_reading(checks), output.reading_verdicts, metadata)
