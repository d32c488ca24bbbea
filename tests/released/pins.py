"""Holding a result to what a release gave, or else to the value that a correction pins."""

import json
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import pytest
import yaml

from becsat.reference.blocks import have_same_floats

CORRECTIONS = yaml.safe_load(Path(__file__).with_name("corrections.yaml").read_bytes())


class Result(NamedTuple):
    is_as_released: bool
    digest: str  # of today's value
    floats: str = ""  # a block's sums; no digest can hold them, since last digits may vary

    def pin(self):
        return f"{self.digest} {self.floats}".strip()

    def has_pin(self, pin):
        digest, _, floats = pin.partition(" ")
        return self.digest == digest and have_same_floats(self.floats, floats)


def _digest(text):
    return sha256(text.encode()).hexdigest()[:12]


def values(kind, old, new):
    """Give the outputs of commands or of calls. `kind` keeps their names apart."""
    return {
        f"{kind} {name}": Result(new.get(name) == old[name], _digest(json.dumps(new.get(name))))
        for name in old
    }


def table(name, old, new):
    """A table may have gained rows and columns."""
    new = new.reindex(columns=old.columns).head(len(old))
    digest = _digest(new.to_csv(index=False, float_format="%.9g"))
    try:
        pd.testing.assert_frame_equal(new, old)
    except AssertionError:
        return {f"table {name}": Result(False, digest)}
    return {f"table {name}": Result(True, digest)}


def blocks(old, new):
    """A name may stand for several blocks, and may have gained more."""
    keys = ["parameters", "digest"]
    results = {}
    for name, before in old.groupby("block"):
        now = new[new["block"] == name]
        kept = before.merge(now, on=keys, suffixes=("_before", ""))
        floats = kept[["floats", "floats_before"]].fillna("").to_numpy()
        is_same = len(kept) == len(before) and all(have_same_floats(*pair) for pair in floats)
        digest = _digest(now[keys].to_csv(index=False))
        results[f"block {name}"] = Result(is_same, digest, " ".join(now["floats"].dropna()))
    return results


def _number(release):
    return [int(part) for part in release.split(".")]


def assert_as_pinned(release, results, corrections=CORRECTIONS):
    """It fails by a message of its own, since pytest would cut the names short in an `assert`."""
    pinned = {}
    for correction in corrections:
        if _number(correction["last_wrong_release"]) >= _number(release):
            pinned |= correction["results"]
    wrong = {}
    for name, result in results.items():
        is_right = result.has_pin(pinned[name]) if name in pinned else result.is_as_released
        if not is_right:
            wrong[name] = result.pin()
    if wrong:
        pytest.fail(
            f"These differ from release {release}, or from their correction; see 'A corrected "
            f"result' in docs/reference.md.\n{yaml.safe_dump({'results': wrong})}",
            pytrace=False,
        )
