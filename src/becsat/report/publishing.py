"""Making a finished run the committed reference."""

import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import yaml

from becsat.analysis.reference import REFERENCE_FOLDER, block_digests
from becsat.errors import BecsatError
from becsat.files import write_text
from becsat.report.saving import save_csv


def publish_reference(
    outputs: Iterable[str],
    blocks: Iterable[str],
    run: Mapping[str, Any],
    folder: Path = REFERENCE_FOLDER,
) -> None:
    """Replace `folder` with the run's `outputs`, config, versions and digests."""
    config = run["config"]
    if config["preset"] != "paper" or run["circuit_source"] != "hwmcc07" or config["inputs"]:
        raise BecsatError(
            "the reference needs preset=paper, all the HWMCC'07 circuits, and no inputs"
        )
    digests = block_digests(blocks)
    shutil.rmtree(folder, ignore_errors=True)
    for output in map(Path, outputs):
        copy = folder / output.relative_to("reports")
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(output, copy)
    save_csv(digests, folder / "blocks.csv")
    # A local copy of the circuits is recorded as what it is, not as where it was.
    for name, values in (
        ("config", config | {"circuits": "hwmcc07"}),
        ("versions", run["versions"]),
    ):
        flow = None if name == "config" else False
        write_text(
            folder / f"{name}.yaml",
            yaml.safe_dump(values, sort_keys=False, default_flow_style=flow),
        )
