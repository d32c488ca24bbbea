"""Making a finished run the committed reference."""

import shutil
from pathlib import Path

import yaml

from becsat.errors import BecsatError
from becsat.reference.blocks import block_digests
from becsat.reference.documents import write_documents
from becsat.report.page import RunDescription, config_text
from becsat.report.saving import save_csv
from becsat.runtime.bundle import REFERENCE_FOLDER
from becsat.runtime.notes import RESULT, tell
from becsat.stages.json_keys import with_numeric_keys
from becsat.storage.files import write_text


def publish(
    run: RunDescription, sources: list[str], _: list[str], folder: Path = REFERENCE_FOLDER
) -> None:
    """Replace `folder` with the run's outputs, config, versions and digests."""
    config = with_numeric_keys(run["config"])
    if config["preset"] != "full" or run["circuit_source"] != "hwmcc07" or config["inputs"]:
        raise BecsatError(
            "the reference needs preset=full, all the HWMCC'07 circuits, and no inputs"
        )
    digests = block_digests(path for path in sources if path.endswith(".npz"))
    shutil.rmtree(folder, ignore_errors=True)
    for output in (Path(path) for path in sources if path.startswith("reports/")):
        copy = folder / output.relative_to("reports")
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(output, copy)
    save_csv(digests, folder / "blocks.csv")
    # A local copy of the circuits is recorded as what it is, not as where it was.
    write_text(folder / "config.yaml", config_text(config | {"circuits": "hwmcc07"}))
    write_text(folder / "versions.yaml", yaml.safe_dump(run["versions"], sort_keys=False))
    write_documents(folder)
    tell(RESULT, f"Renewed {folder}, and the findings that are written from it.")
