import re
import shutil

import numpy as np
import pandas as pd
import pytest

from becsat import BecsatError
from becsat.claims.answers.statement import Statement
from becsat.claims.theses import CLAIMS, THESES
from becsat.exhibits import twins
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER, WORKFLOW_ROOT
from becsat.plumbing.storage.artifacts import provenance, read_block, write_block
from becsat.plumbing.storage.files import Files
from becsat.reference.blocks import (
    block_digests,
    compare_blocks,
    status_counts,
    summarize,
)
from becsat.reference.documents import documents, write_documents
from becsat.reference.publishing import publish
from becsat.report.saving import save_csv
from tests.workflow.running import snakemake

SMALL_BLOCKS = [
    "graphs/sweep/k3-n10-0-100",
    "readings/sweep/k3-n10-0-30",
    "graphs/size/k3-n100",
    "labels/uniform/k3-n25-0-3",
    "causes/graphs/twins",
    "causes/solvers/controls",  # a default run's are on other formulas than the reference's own
    "solvers/planted/k3-n25-0-3",
    "solvers/circuits/builtin-tableS1",
]


@pytest.fixture(scope="module")
def blocks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    snakemake(folder, *(f"results/{name}.npz" for name in SMALL_BLOCKS), root=WORKFLOW_ROOT)
    return sorted(folder.glob("results/*/*/*.npz"))


@pytest.mark.slow
def test_todays_code_gives_the_committed_reference(blocks):
    comparison = compare_blocks(blocks)
    assert set(SMALL_BLOCKS) < set(comparison["block"])
    assert set(comparison["status"]) == {"identical"}, "refresh it: see docs/reference.md"


@pytest.mark.slow
def test_a_changed_result_is_named_and_a_changed_parameter_is_not_comparable(blocks, tmp_path):
    path, reference = tmp_path / "graphs" / "sweep" / "one.npz", tmp_path / "blocks.csv"
    path.parent.mkdir(parents=True)
    columns = read_block(next(block for block in blocks if block.parts[-3] == "graphs"))
    write_block(path, columns, provenance({"seed": 1}, block={"n": 1}))
    save_csv(block_digests([path]), reference)
    assert "1 identical" in summarize(compare_blocks([path], reference))

    columns["winner_links"][0, 0] += 1
    write_block(path, columns, provenance({"seed": 1}, block={"n": 1}))
    with pytest.raises(BecsatError, match=r"differs: results/graphs/sweep/one\.npz"):
        summarize(compare_blocks([path], reference))

    write_block(path, columns, provenance({"seed": 2}, block={"n": 1}))
    assert status_counts(compare_blocks([path], reference))["not comparable"] == 1


@pytest.mark.parametrize(
    ("change", "status"),
    [
        (lambda values: np.nextafter(values, 9), "identical"),
        (lambda values: values * (1 + 1e-13), "identical"),
        (lambda values: values * (1 + 1e-7), "different"),
        (lambda values: values[::-1], "different"),
        (lambda values: -values, "different"),
        (lambda values: values + 1e-4 * (np.arange(len(values)) == 7), "different"),
        (lambda values: np.where(values == values[7], np.nan, values), "different"),
    ],
)
def test_floats_may_differ_in_their_last_digits_and_no_more(tmp_path, change, status):
    path, reference = tmp_path / "one.npz", tmp_path / "blocks.csv"
    values, metadata = np.random.default_rng(1).random(10**5), provenance({}, block={"n": 1})
    write_block(path, {"sign_imbalance": values}, metadata)
    save_csv(block_digests([path]), reference)
    write_block(path, {"sign_imbalance": change(values)}, metadata)
    assert compare_blocks([path], reference)["status"].item() == status


@pytest.mark.slow
def test_a_generic_processor_gives_the_same_blocks(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CPU_NAME", "generic")
    monkeypatch.setenv("NUMBA_CPU_FEATURES", "")
    snakemake(tmp_path, *(f"results/{name}.npz" for name in SMALL_BLOCKS))
    assert set(compare_blocks(tmp_path.glob("results/*/*/*.npz"))["status"]) == {"identical"}


def test_the_findings_and_the_readme_are_those_of_the_reference():
    texts, _ = documents()
    for path, text in texts.items():
        assert path.read_text(encoding="utf-8") == text, "stale: see docs/reference.md"
    assert "\n1. **" in texts[WORKFLOW_ROOT / "README.md"]


def test_a_reworded_claim_conclusion_or_caption_makes_them_stale(monkeypatch):
    monkeypatch.setitem(vars(CLAIMS["locus"]), "claim", "A new claim")
    monkeypatch.setitem(vars(CLAIMS["bend"]), "quantity", "a new {}")
    monkeypatch.setitem(
        vars(THESES[0]), "conclude", lambda run: [Statement("A new conclusion.", "figure4")]
    )
    monkeypatch.setitem(vars(twins.EXHIBIT), "caption", "A new caption.")
    texts = {path.name: text for path, text in documents()[0].items()}
    for words, names in {
        "A new claim": ["findings.md", "claims.csv"],
        "a new ": ["claims.csv"],
        "A new conclusion.": ["findings.md", "README.md", "conclusions.csv"],
        "A new caption.": ["findings.md"],
    }.items():
        assert all(words in texts[name] for name in names), words


def test_no_verdict_is_published_under_another_rule_than_it_was_judged_by(monkeypatch, tmp_path):
    reference = shutil.copytree(REFERENCE_FOLDER, tmp_path / "reports" / "reference")
    for name in ("winner-takes-all", "bend"):
        rule = CLAIMS[name].rule.replace("0.99", "0.3").replace("0.02", "0.0001")
        monkeypatch.setitem(vars(CLAIMS[name]), "rule", rule)
    with pytest.raises(BecsatError, match="the rule of winner-takes-all and bend is not"):
        write_documents(reference)
    assert (reference / "claims.csv").read_bytes() == (REFERENCE_FOLDER / "claims.csv").read_bytes()


def test_the_pooled_share_has_every_grid_and_the_hypothesis_both_its_halves():
    findings = (WORKFLOW_ROOT / "docs" / "findings.md").read_text(encoding="utf-8")
    assert "All 13 grids give 536 of 975, or 55.0 (51.8 to 58.1), with p at 0.002" in findings
    assert "or 0.01 after allowing for the choice among 6 cases. That hints at a" in findings
    assert "It does hold for n = 10 and 25." in findings  # it needs an empty column to be text
    assert re.search(r"the first clause .* ignores which literals .*\(#head_start\)", findings)
    assert re.search("The control comes closer. .* can miss the threshold", findings)


def test_each_control_of_the_reference_comes_out_as_expected():
    controls = pd.read_csv(REFERENCE_FOLDER / "evidence" / "controls.csv")
    assert (controls.groupby("claim")["expected"].nunique() == 2).all()
    assert controls.query("expected != verdict").empty


def test_the_reference_is_small():
    assert sum(path.stat().st_size for path in REFERENCE_FOLDER.rglob("*")) < 6 * 10**6


def test_only_a_full_run_can_replace_the_reference(tmp_path):
    (tmp_path / "blocks.csv").write_text("kept")
    with pytest.raises(BecsatError, match="needs preset=full"):
        publish(Files(), {"preset": "paper", "inputs": None}, "hwmcc07", {}, tmp_path)
    assert (tmp_path / "blocks.csv").read_text() == "kept"
