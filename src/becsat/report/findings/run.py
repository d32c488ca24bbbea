"""A finished run, as the prose reads it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd


@dataclass(frozen=True, eq=False)
class Run:
    tables: Mapping[str, pd.DataFrame]  # each output's numbers, by name
    config: Mapping[str, Any]
    circuit_source: str

    def __getitem__(self, name: str) -> pd.DataFrame:
        return self.tables[name]

    def verdict(self, claim: str) -> str:
        return self["claims"].set_index("id").loc[claim, "verdict"]
