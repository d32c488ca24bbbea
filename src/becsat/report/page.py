"""The report: one HTML page that needs no other file."""

import base64
import codecs
import json
from collections import Counter
from pathlib import Path
from typing import Any, TypedDict

import pandas as pd
import yaml

from becsat.claims.conclusions import conclusions
from becsat.claims.run import Run
from becsat.errors import BecsatError
from becsat.graphs.model import Model
from becsat.report.catalog import entries_of
from becsat.report.readable import readable
from becsat.report.saving import save_csv
from becsat.report.story import exhibit_named, story_of, templates
from becsat.runtime.bundle import REFERENCE_FOLDER
from becsat.stages.json_keys import with_numeric_keys
from becsat.storage.artifacts import provenance, read_table, write_table
from becsat.storage.files import write_text

_MEDIA = {".png": "image/png", ".pdf": "application/pdf", ".csv": "text/csv"}
_PNG_END = b"IEND\xaeB`\x82"
# Past this, the page links to the PDF files beside it instead of holding copies.
_MOST_BYTES = 7_500_000
_MOST_FILE_ROWS = 1000


class RunDescription(TypedDict):
    config: dict[str, Any]
    notices: dict[str, str]
    circuit_source: str
    passed_over: list[str]
    versions: dict[str, str]


def data_address(content: bytes, suffix: str) -> str:
    if suffix == ".csv":
        content = codecs.BOM_UTF8 + content  # without it, Excel reads a legacy code page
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
    warned = read[read["warning"].fillna("") != ""]
    return {
        "count": len(table),
        "read": len(read),
        "errors": table["error"].dropna().tolist(),
        "warnings": list(zip(warned["file"], warned["warning"], strict=True)),
        "table": readable(read.head(_MOST_FILE_ROWS), exhibit_named("inputs").columns),
    }


def _scenes(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError:
        raise BecsatError(f"{path} is damaged or cut off; delete it and run again") from None


def write_page(task: RunDescription, sources: list[str], targets: list[str]) -> None:
    page_path, config_path, conclusions_csv, conclusions_numbers, summary_path = targets
    config = with_numeric_keys(task["config"])
    entries = {entry.name: entry for entry in entries_of(bool(config["inputs"]))}
    tables = {name: read_table(entry.numbers) for name, entry in entries.items()}
    run = Run(tables, config, task["circuit_source"])
    reference = pd.read_csv(REFERENCE_FOLDER / "conclusions.csv")
    tables["conclusions"] = conclusions(
        run, task["notices"], None if config["preset"] == "full" else reference
    )
    save_csv(run["conclusions"], conclusions_csv)
    write_table(
        conclusions_numbers, run["conclusions"], provenance({}, [entries["claims"].numbers])
    )

    comparison = read_table("results/comparison.parquet")
    blocks = dict.fromkeys(["identical", "different", "not comparable"], 0)
    blocks.update(Counter(comparison["status"]))
    own = _own_files(read_table("results/inputs/all.parquet")) if config["inputs"] else None
    context = story_of(run) | {
        "model_changes": Model(**config["model"]).changes(),
        "scenes": _scenes(Path("results/examples/traces.json")),
        "own": own,
        "passed_over": task["passed_over"],
        "blocks": blocks,
        "different": comparison.loc[comparison["status"] == "different", "block"].tolist(),
        "versions": task["versions"],
        "config_text": config_text(config),
    }
    template = templates().get_template("page.html")
    offered = [path for path in (*sources, conclusions_csv) if path.startswith("reports/")]
    addresses = {path: _embedded(path) for path in offered}
    page = template.render(context, addresses=addresses)
    if len(page.encode(errors="replace")) > _MOST_BYTES:
        beside = {path: path.removeprefix("reports/") for path in offered if path.endswith(".pdf")}
        page = template.render(context, addresses=addresses | beside)
    write_text(page_path, page)
    write_text(config_path, context["config_text"])

    claims = run["claims"].set_index("id")
    summary = {
        "conclusions": run["conclusions"].to_dict("records"),
        "verdicts": claims["verdict"].to_dict(),
        "tallies": claims["tally"].to_dict(),
        "blocks": blocks,
        "inputs": own is not None,
    }
    write_text(summary_path, json.dumps(summary))
