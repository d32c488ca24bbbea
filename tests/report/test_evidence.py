"""A claim's link leads to an exhibit that is made from what the claim measures."""

import inspect
import json
from dataclasses import fields

import pandas as pd
import pytest

from becsat.analysis.collecting import read_rows
from becsat.claims.evidence import Evidence
from becsat.claims.theses import CLAIMS, THESES
from becsat.config.loading import load_settings
from becsat.graphs.phases import Classes
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.report.contents import CONTENTS
from becsat.report.exhibit import Figure, name_of

EXHIBITS = {name_of(e.module): e.module.EXHIBIT for entries in CONTENTS.values() for e in entries}
# The tables of `Evidence` whose files have another name.
FILES = {
    "sweep": "sweep_formulas", "direct": "direct_formulas", "other_k": "other_k_formulas",
    "by_size": "size_formulas", "reading_formulas": "readings_formulas", "direct_labels": "direct",
    "occupation_fits": "occupation", "example_s1": "S1", "example_s2": "S2", "twin_rows": "twins",
    "anatomy_rows": "anatomy", "control_graphs": "controls", "distance_rows": "distances",
    "feature_rows": "features", "sweep_labels": "sweep", "other_k_labels": "other_k",
}  # fmt: skip
TABLES = {field.name for field in fields(Evidence) if field.type is pd.DataFrame}


class Watched(Evidence):
    def __getattribute__(self, name):
        if name in TABLES:
            self.tables_read.add(name)
        return super().__getattribute__(name)

    def samples(self, n, measure):
        self.measures_read.add(measure)
        return super().samples(n, measure)


@pytest.fixture(scope="module")
def arguments(whole_run):
    receipt = json.loads((whole_run / "results/receipts/judge_claims.json").read_bytes())
    paths = {path.rpartition("/")[2].partition(".")[0]: path for path in receipt["inputs"]}
    tables = {name: read_rows(str(whole_run / paths[FILES.get(name, name)])) for name in TABLES}
    settings = load_settings(WORKFLOW_ROOT, whole_run, {})
    values = {"model": {}, "reading_models": [], "sat_threshold": settings.sat_threshold}
    values |= {"seed": 1, "sweep_k": 3, "classes": Classes(), "degree": 6, "bootstrap": 20}
    return tables | values | {"circuit_source": "hwmcc07"}


IN_THE_TABLE = {name for name, claim in CLAIMS.items() if claim.evidence == "further_measures"}


def test_a_claim_without_a_figure_has_its_rows_in_a_table(whole_run):
    assert (
        set(pd.read_csv(whole_run / "reports/evidence/further_measures.csv")["id"]) == IN_THE_TABLE
    )


def test_a_part_has_the_values_that_its_name_gives(whole_run):
    parts = pd.read_csv(whole_run / "reports/evidence/claim_parts.csv")
    for symbol, column in {"k": "k", "n": "n", "α": "alpha"}.items():
        named = parts["part"].str.extract(rf"\b{symbol} = ([\d.]+)")[0].dropna().astype(float)
        assert len(named)
        assert parts.loc[named.index, column].tolist() == pytest.approx(named.tolist())


def test_a_part_that_is_not_measured_is_not_said_to_be(whole_run):
    claims = pd.read_csv(whole_run / "reports/claims.csv")
    assert claims["measured"].isna().any()
    assert claims["rule"].str.contains("Measured here").equals(claims["measured"].notna())


# These exhibits show the claim, on another sample than the one that decides it.
ILLUSTRATED = {
    "theta-condenses": "scan",
    "first-mover": "arrival",
    "fitness-attracts": "occupation",
    "same-flips": "figure8",
    "more-flips-4sat": "table2",
}


def test_a_claim_that_an_exhibit_shows_leads_there():
    assert {name: CLAIMS[name].evidence for name in ILLUSTRATED} == ILLUSTRATED


@pytest.mark.parametrize(
    "name", [name for name in CLAIMS if name not in {*IN_THE_TABLE, *ILLUSTRATED}]
)
def test_a_link_leads_to_the_claims_own_data_and_measure(name, arguments, whole_run):
    claim, evidence = CLAIMS[name], Watched(**arguments)
    evidence.tables_read, evidence.measures_read = set(), set()
    claim.measure(evidence)
    shown = set(inspect.signature(EXHIBITS[claim.evidence].build).parameters)
    shown |= {"sweep"} if "points" in shown else set()
    assert shown & evidence.tables_read or not evidence.tables_read
    if evidence.measures_read:
        drawn = pd.read_parquet(whole_run / f"results/report/{claim.evidence}.parquet")["measure"]
        # A graph that is no BEC is fit-get-rich.
        assert {m.replace("fit_get_rich", "bec") for m in evidence.measures_read} <= set(drawn)


def test_a_claim_that_decides_a_thesis_has_a_picture():
    deciding = [CLAIMS[name] for thesis in THESES for name in thesis.rests_on]
    assert all(isinstance(EXHIBITS[claim.evidence], Figure) for claim in deciding)
