"""Making a finished run the committed reference."""

import shutil
from pathlib import Path
from typing import Any

import yaml

from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.plumbing.jobs.notes import RESULT, tell
from becsat.plumbing.storage.files import Files, write_text
from becsat.reference.blocks import block_digests
from becsat.reference.documents import write_documents
from becsat.report.page import config_text, versions_of
from becsat.report.saving import save_csv


def publish(
    input: Files,
    config: dict[str, Any],
    circuit_source: str,
    paths: dict[str, str],
    folder: Path = REFERENCE_FOLDER,
) -> None:
    """Replace `folder` with the run's outputs, config, versions and digests."""
    if config["preset"] != "full" or circuit_source != "hwmcc07" or config["inputs"]:
        raise BecsatError(
            "the reference needs preset=full, all the HWMCC'07 circuits, and no inputs"
        )
    digests = block_digests(input.blocks)
    versions = versions_of([*input.reports, *input.blocks], paths["receipts"])
    shutil.rmtree(folder, ignore_errors=True)
    for output in map(Path, input.reports):
        copy = folder / output.relative_to(paths["reports"])
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(output, copy)
    save_csv(digests, folder / "blocks.csv")
    # A local copy of the circuits is recorded as what it is, not as where it was.
    write_text(folder / "config.yaml", config_text(config | {"circuits": "hwmcc07"}))
    write_text(folder / "versions.yaml", yaml.safe_dump(versions))
    write_documents(folder)
    tell(RESULT, f"Renewed {folder}, and the findings that are written from it.")
