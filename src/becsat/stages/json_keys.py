"""Settings reach a job as JSON, which makes text of the k in `p1: {3: ...}`."""

from typing import Any


def with_numeric_keys(values: Any) -> Any:
    if not isinstance(values, dict):
        return values
    return {int(k) if k.isdecimal() else k: with_numeric_keys(v) for k, v in values.items()}
