"""The one place that loads code by name. Every other module uses import statements."""

from pkgutil import resolve_name
from typing import Any


def load(name: str) -> Any:
    """Give `package.module:attribute`, under becsat."""
    return resolve_name(f"becsat.{name}")
