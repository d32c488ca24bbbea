"""The report: one HTML page that needs no other file."""

import base64
import json
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from becsat.errors import BecsatError
from becsat.graphs.model import Model
from becsat.reference.blocks import DIFFERENT, status_counts
from becsat.report.catalog.entries import OUTPUTS, outputs_of
from becsat.report.findings.run import Run
from becsat.report.json_keys import with_numeric_keys
from becsat.report.readable import readable
from becsat.report.story import story_of, templates
from becsat.stages.tasks import RunDescription
from becsat.storage.artifacts import read_table
from becsat.storage.files import write_text

_MEDIA = {".png": "image/png", ".pdf": "application/pdf", ".csv": "text/csv"}
_PNG_END = b"IEND\xaeB`\x82"
# Past this, the page links to the files beside it instead of holding copies.
_MOST_BYTES = 7_500_000
_MOST_FILE_ROWS = 1000


def data_address(content: bytes, suffix: str) -> str:
    return f"data:{_MEDIA.get(suffix, 'text/plain')};base64,{base64.b64encode(content).decode()}"


def _embedded(path: str) -> str:
    content = Path(path).read_bytes()
    if path.endswith(".png") and not content.endswith(_PNG_END):
        raise BecsatError(f"{path} is damaged or cut off; delete it and run again")
    return data_address(content, Path(path).suffix)


def config_text(config: dict[str, Any]) -> str:
    return yaml.safe_dump(config, sort_keys=False, default_flow_style=None, allow_unicode=True)


def _own_files(table: pd.DataFrame) -> dict[str, Any]:
    rows = table.assign(row=range(1, len(table) + 1))
    read = rows[rows["error"].isna()]
    return {
        "output": OUTPUTS["inputs"],
        "count": len(table),
        "read": len(read),
        "errors": table["error"].dropna().tolist(),
        "warnings": read.loc[read["warning"].fillna("") != "", ["file", "warning"]]
        .to_numpy()
        .tolist(),
        "table": readable("files", read.head(_MOST_FILE_ROWS)),
    }


def _scenes(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError:
        raise BecsatError(f"{path} is damaged or cut off; delete it and run again") from None


def write_page(task: RunDescription, sources: list[str], targets: list[str]) -> None:
    """The targets are the page, the run's config, and a summary for the terminal."""
    config = with_numeric_keys(task["config"])
    tables = {item.name: read_table(item.numbers) for item in outputs_of(bool(config["inputs"]))}
    run, comparison = (
        Run(tables, config, task["circuit_source"]),
        read_table("results/comparison.parquet"),
    )
    own = read_table("results/inputs/all.parquet") if config["inputs"] else None
    context = story_of(run) | {
        "model_changes": Model(**config["model"]).changes(),
        "scenes": _scenes(Path("results/examples/traces.json")),
        "own": None if own is None else _own_files(own),
        "passed_over": task["passed_over"],
        "blocks": status_counts(comparison),
        "different": comparison.loc[comparison["status"] == DIFFERENT, "block"].tolist(),
        "versions": task["versions"],
        "config_text": config_text(config),
    }
    template = templates().get_template("page.html")
    addresses = {path: _embedded(path) for path in sources if path.startswith("reports/")}
    page = template.render(context, addresses=addresses)
    if len(page.encode(errors="replace")) > _MOST_BYTES:
        beside = {p: p.removeprefix("reports/") for p in addresses if not p.endswith(".png")}
        page = template.render(context, addresses=addresses | beside)

    summary = {
        "conclusions": run["conclusions"].to_dict("records"),
        "verdicts": run["claims"].set_index("id")["verdict"].to_dict(),
        "blocks": context["blocks"],
        "inputs": own is not None,
    }
    for target, text in zip(
        targets, (page, context["config_text"], json.dumps(summary)), strict=True
    ):
        write_text(target, text)
