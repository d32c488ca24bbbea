"""The report: one HTML page that needs no other file."""

import base64
from collections.abc import Mapping
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import pandas as pd
import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from becsat.analysis.ledger import CLAIMS
from becsat.analysis.reference import status_counts
from becsat.artifacts import read_table
from becsat.errors import BecsatError
from becsat.report import catalog
from becsat.report.tables import CIRCUIT_SOURCES

_PNG_END = b"IEND\xaeB`\x82"


def show(value: Any) -> str:
    """Format a table's cell."""
    if pd.isna(value):
        return ""
    if pd.api.types.is_bool(value):
        return "yes" if value else "no"
    if isinstance(value, Integral) or not isinstance(value, Real):
        return str(value)
    return format(value, ".2f" if abs(float(value)) >= 10 else ".3g").replace("inf", "∞")


def _embedded(path: str) -> str:
    image = Path(path).read_bytes()
    if not image.endswith(_PNG_END):
        raise BecsatError(f"{path} is damaged or cut off; delete it and run again")
    return "data:image/png;base64," + base64.b64encode(image).decode()


def render_page(paths: Mapping[str, str], run: Mapping[str, Any]) -> str:
    """`paths` names each output's numbers and, with `_png`, its image; `run` describes the run."""
    tables = {name: read_table(path) for name, path in paths.items() if not name.endswith("_png")}
    images = {name[:-4]: _embedded(path) for name, path in paths.items() if name.endswith("_png")}
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["show"] = show
    environment.tests["numeric"] = pd.api.types.is_numeric_dtype
    claims = tables["claims"].assign(
        figure=[CLAIMS[name].figure for name in tables["claims"]["id"]]
    )
    return environment.get_template("page.html").render(
        catalog=catalog,
        tables=tables,
        images=images,
        claims=claims.to_dict("records"),
        blocks=status_counts(tables["comparison"]),
        hardware=CIRCUIT_SOURCES[run["circuit_source"]],
        config_text=yaml.safe_dump(
            run["config"], sort_keys=False, default_flow_style=None, allow_unicode=True
        ),
        **run,
    )
