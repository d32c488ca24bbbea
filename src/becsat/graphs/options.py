"""Which options of the model bear on its graphs."""

from collections.abc import Collection, Mapping
from typing import Any

from becsat.graphs.model import Model

PREFERENTIAL_OPTIONS = ("theta", "rho", "second_node")  # S2G has no use for them


def is_preferential(model: Mapping[str, Any]) -> bool:
    return Model(**model).rules(1).preferential


def changes_in_effect(model: Mapping[str, Any], ignored: Collection[str] = ()) -> dict[str, Any]:
    """Give the options in which a model's graphs differ from the paper's."""
    heeded = {key: value for key, value in model.items() if key not in ignored}
    unused = () if is_preferential(heeded) else PREFERENTIAL_OPTIONS
    return {key: value for key, value in Model(**heeded).changes().items() if key not in unused}
