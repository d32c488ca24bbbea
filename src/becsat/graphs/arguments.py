"""The model as a user asks for it, from Python or on the command line."""

import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from becsat.errors import BecsatError
from becsat.graphs.model import CHOICES, SWITCHES, Model
from becsat.graphs.options import PREFERENTIAL_OPTIONS

_READINGS = (*CHOICES, *SWITCHES)


def model_from(model: str, theta: float, rho: int, readings: Mapping[str, Any]) -> Model:
    for name in readings:
        if name == "algorithm":  # the config's word
            raise BecsatError(f"there is no argument algorithm; write model={readings[name]!r}")
        if name not in _READINGS:
            options = ", ".join(("model", "theta", "rho", *_READINGS))
            raise BecsatError(f"there is no argument {name}; the model's are {options}")
    growth = Model(model, theta, rho, **readings)
    if model == "s2g":
        unused = [name for name in growth.changes() if name in PREFERENTIAL_OPTIONS]
        warn_of_unused(unused, "the model is s2g, and not s2g-pa", stacklevel=4)
    return growth


def warn_of_unused(names: Iterable[str], cause: str, stacklevel: int = 3) -> None:
    if listed := ", ".join("model" if name == "algorithm" else name for name in names):
        warnings.warn(f"ignoring {listed}: {cause}", stacklevel=stacklevel)
