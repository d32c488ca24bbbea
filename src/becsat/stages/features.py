"""The features of the direct test's formulas."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from becsat.errors import BecsatError
from becsat.formulas.cnf import Formula
from becsat.formulas.features import FEATURES
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import Instance, RandomBlock, as_columns
from becsat.stages.random_instances import random_instances

Feature = Callable[[Formula], Any]


def value_of(feature: Feature, instance: Instance) -> float:
    """Call a feature. An error names the formula, and says how to make it again."""
    formula = instance.formula
    subject = (
        f"formula {instance.index} ({instance.name}), which is becsat.generate_formula("
        f"{instance.k}, {formula.variables}, {len(formula)}, seed={instance.generator_seed})"
    )
    try:
        value = feature(formula)
    except Exception as error:
        raise BecsatError(f"the feature raised {error!r} on {subject}") from error
    if not _is_finite_number(value):
        raise BecsatError(f"the feature gave {value!r:.60}, not a finite number, on {subject}")
    return float(value)


def _is_finite_number(value: Any) -> bool:
    if isinstance(value, complex | np.complexfloating) or getattr(value, "shape", ()) != ():
        return False
    try:
        return math.isfinite(value)
    except (TypeError, ValueError, OverflowError):
        return False


def measure_features(output: Files, seed: int, block: RandomBlock) -> None:
    rows = [
        instance.identity() | {name: value_of(f, instance) for name, f in FEATURES.items()}
        for instance in random_instances(seed, block)
    ]
    write_block(output.features, as_columns(rows), provenance({"seed": seed}, block=block))
