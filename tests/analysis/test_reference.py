import re

import pandas as pd
import pytest

from becsat import BecsatError
from becsat.analysis.reference import (
    REFERENCE_FOLDER,
    block_digests,
    compare_blocks,
    status_counts,
    verify,
)
from becsat.artifacts import provenance, read_block, write_block
from becsat.bundle import WORKFLOW_ROOT
from becsat.report.saving import save_csv
from tests.workflow.running import snakemake

SMALL_BLOCKS = [
    "graphs/sweep/k3-n10-0-100",
    "readings/sweep/k3-n10-0-30",
    "graphs/size/k3-n100",
    "labels/uniform/k3-n25-0-3",
    "solvers/planted/k3-n25-0-3",
    "solvers/circuits/builtin-tableS1",
]


@pytest.fixture(scope="module")
def blocks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    snakemake(folder, *(f"results/{name}.npz" for name in SMALL_BLOCKS), root=WORKFLOW_ROOT)
    return sorted(folder.glob("results/*/*/*.npz"))


def test_todays_code_gives_the_committed_reference(blocks):
    comparison = compare_blocks(blocks)
    assert set(SMALL_BLOCKS) < set(comparison["block"])
    assert set(comparison["status"]) == {"identical"}, "refresh it: see docs/reference.md"


def test_a_changed_result_is_named_and_a_changed_parameter_is_not_comparable(blocks, tmp_path):
    path, reference = tmp_path / "graphs" / "sweep" / "one.npz", tmp_path / "blocks.csv"
    path.parent.mkdir(parents=True)
    columns = read_block(next(block for block in blocks if "graphs" in block.parts))
    write_block(path, columns, provenance({"seed": 1}, block={"n": 1}))
    save_csv(block_digests([path]), reference)
    assert "1 identical" in verify(compare_blocks([path], reference))

    columns["winner_links"][0, 0] += 1
    write_block(path, columns, provenance({"seed": 1}, block={"n": 1}))
    with pytest.raises(BecsatError, match=r"differs: results/graphs/sweep/one\.npz"):
        verify(compare_blocks([path], reference))

    write_block(path, columns, provenance({"seed": 2}, block={"n": 1}))
    assert status_counts(compare_blocks([path], reference))["not comparable"] == 1


def test_the_findings_and_the_readme_give_the_verdicts_of_the_reference():
    claims = pd.read_csv(REFERENCE_FOLDER / "claims.csv")
    sections = (WORKFLOW_ROOT / "docs" / "findings.md").read_text(encoding="utf-8").split("\n## ")
    verdicts = ("reproduced", "not reproduced", "inconclusive")
    groups = [claims.loc[claims["verdict"] == verdict, "id"].tolist() for verdict in verdicts]
    assert [re.findall(r"^\| `(.+?)`", text, re.MULTILINE) for text in sections[1:4]] == groups
    headline = "{} are reproduced, {} are not, and {} are inconclusive".format(*map(len, groups))
    assert headline in (WORKFLOW_ROOT / "README.md").read_text(encoding="utf-8")
