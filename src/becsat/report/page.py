"""The report: one HTML page that needs no other file."""

import base64
import codecs
import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from becsat.claims.run import Run
from becsat.claims.theses import conclusions, word_for_answer
from becsat.graphs.model import Model
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.plumbing.jobs.receipts import versions_behind
from becsat.plumbing.storage.artifacts import provenance, read_table
from becsat.plumbing.storage.files import Files, by_kind, paths_in, write_text
from becsat.reference.blocks import DIFFERENT, status_counts
from becsat.report.contents import OWN_FILES
from becsat.report.readable import readable
from becsat.report.saving import save_numbers
from becsat.report.story import check_contents, story_of, templates

_MEDIA = {".png": "image/png", ".pdf": "application/pdf", ".csv": "text/csv"}
# Past this, the page links to the PDF files beside it instead of holding copies.
_MOST_BYTES = 7_500_000
_MOST_FILE_ROWS = 1000


def data_address(content: bytes, suffix: str) -> str:
    if suffix == ".csv":
        content = codecs.BOM_UTF8 + content  # without it, Excel reads a legacy code page
    return f"data:{_MEDIA.get(suffix, 'text/plain')};base64,{base64.b64encode(content).decode()}"


def versions_of(files: Iterable[str], receipts: str) -> dict[str, str]:
    """Name the versions that made these files, which need not be those installed now."""
    versions = sorted(versions_behind(files, receipts).items())
    return {library: " and ".join(sorted(found)) for library, found in versions}


def config_text(config: dict[str, Any]) -> str:
    return yaml.safe_dump(config, sort_keys=False, default_flow_style=None, allow_unicode=True)


def _own_files(table: pd.DataFrame) -> dict[str, Any]:
    rows = table.assign(row=range(1, len(table) + 1))
    read = rows[rows["error"].isna()]
    warned = read[read["warning"].fillna("") != ""]
    return {
        "figure": OWN_FILES.EXHIBIT,
        "count": len(table),
        "read": len(read),
        "errors": table["error"].dropna().tolist(),
        "warnings": list(zip(warned["file"], warned["warning"], strict=True)),
        "table": readable(read.head(_MOST_FILE_ROWS), OWN_FILES.EXHIBIT.columns),
    }


def _render(story: dict[str, Any], files: dict[str, dict[str, str]], page_path: str) -> str:
    offered = [
        path for kinds in files.values() for kind, path in kinds.items() if kind != "parquet"
    ]
    addresses = {path: data_address(Path(path).read_bytes(), Path(path).suffix) for path in offered}
    template = templates().get_template("page.html")
    page = template.render(story, files=files, addresses=addresses)
    if len(page.encode(errors="replace")) > _MOST_BYTES:
        folder = Path(page_path).parent
        beside = {p: os.path.relpath(p, folder) for p in offered if p.endswith(".pdf")}
        page = template.render(story, files=files, addresses=addresses | beside)
    return page


def write_page(
    input: Files,
    output: Files,
    config: dict[str, Any],
    exhibits: list[str],
    notices: dict[str, str],
    circuit_source: str,
    passed_over: list[str],
    paths: dict[str, str],
) -> None:
    check_contents(exhibits)
    files = {name: by_kind(own) for name, own in vars(input).items() if isinstance(own, list)}
    tables = {name: read_table(own["parquet"]) for name, own in files.items() if "parquet" in own}
    run = Run(tables, config, circuit_source)
    reference = pd.read_csv(REFERENCE_FOLDER / "conclusions.csv")
    answers = conclusions(run, notices, None if config["preset"] == "full" else reference)
    save_numbers(answers, output.conclusions, provenance({}, [files["claims"]["parquet"]]))
    tables["conclusions"] = answers
    files["conclusions"] = by_kind(output.conclusions)

    comparison = read_table(input.comparison)
    blocks = status_counts(comparison)
    story = story_of(run) | {
        "model_changes": Model(**config["model"]).changes(),
        "scenes": json.loads(Path(input.traces).read_bytes()),
        "own": _own_files(run["own_files"]) if config["inputs"] else None,
        "passed_over": passed_over,
        "blocks": blocks,
        "different": comparison.loc[comparison["status"] == DIFFERENT, "block"].tolist(),
        "versions": versions_of(paths_in(vars(input)), paths["receipts"]),
        "config_text": config_text(config),
    }
    write_text(output.page, _render(story, files, output.page))
    write_text(output.config, story["config_text"])

    claims = run["claims"].set_index("id")
    in_words = answers[["answer", "reference_answer"]].map(word_for_answer)
    summary = {
        "conclusions": answers.assign(**in_words).to_dict("records"),
        "verdicts": claims["verdict"].to_dict(),
        "tallies": claims["tally"].to_dict(),
        "blocks": blocks,
        "inputs": bool(config["inputs"]),
    }
    write_text(output.summary, json.dumps(summary))
