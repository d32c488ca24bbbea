"""Judging the threshold's thesis under each of the other models."""

from typing import Any

import pandas as pd

from becsat.analysis.collecting import collect_rows, read_rows
from becsat.analysis.statistics import reading_name
from becsat.claims.other_models import formula_shares, judge_model
from becsat.plumbing.storage.artifacts import provenance, read_metadata, write_table
from becsat.plumbing.storage.files import Files, paths_in


def judge_other_models(
    input: Files, output: Files, seed: int, sweep_k: int, sat_threshold: dict[int, float]
) -> None:
    blocks: dict[str, dict[str, list[str]]] = {}
    for path in input.graphs:
        metadata = read_metadata(path)
        samples = blocks.setdefault(reading_name(metadata["parameters"]["model"]), {})
        samples.setdefault(metadata["block"]["sample"], []).append(path)
    shared: dict[str, Any] = {
        "seed": seed,
        "sweep_k": sweep_k,
        "sat_threshold": sat_threshold,
        "sweep_labels": collect_rows(input.sweep_labels),
        "direct_labels": collect_rows(input.direct_labels),
        "feature_rows": read_rows(input.feature_rows),
    }
    rows = []
    for model, samples in blocks.items():
        own = {sample: formula_shares(collect_rows(paths)) for sample, paths in samples.items()}
        rows += [{"model": model} | row for row in judge_model(**shared, **own)]
    write_table(output.tests, pd.DataFrame(rows), provenance({}, paths_in(vars(input))))
