import json

import numpy as np
import pandas as pd
import pytest

from becsat import BecsatError
from becsat.plumbing.storage import artifacts
from becsat.plumbing.storage.files import atomic_write

NUMBERS = np.random.default_rng(1).integers(0, 10**9, 5000)


@pytest.fixture(params=["block.npz", "table.parquet"])
def artifact(request, tmp_path):
    path, metadata = tmp_path / request.param, artifacts.provenance({"seed": 7})
    if path.suffix == ".npz":
        artifacts.write_block(path, {"x": NUMBERS}, metadata)
        return path, artifacts.read_block
    artifacts.write_table(path, pd.DataFrame({"x": NUMBERS}), metadata)
    return path, artifacts.read_table


def test_numpy_and_pandas_open_an_artifact_on_their_own(artifact):
    path, _ = artifact
    content = np.load(path) if path.suffix == ".npz" else pd.read_parquet(path)
    metadata = json.loads(content["metadata"].item()) if path.suffix == ".npz" else content.attrs
    assert list(content["x"]) == list(NUMBERS)
    assert metadata == {"format_version": 1, "parameters": {"seed": 7}}


@pytest.mark.parametrize("damage", ["empty", "half", "last byte", "flipped"])
def test_damage_is_an_error_that_names_the_file(artifact, damage):
    path, read = artifact
    whole = path.read_bytes()
    flipped = whole[:9000] + bytes([whole[9000] ^ 1]) + whole[9001:]
    forms = {"empty": b"", "half": whole[:9000], "last byte": whole[:-1], "flipped": flipped}
    path.write_bytes(forms[damage])
    with pytest.raises(BecsatError, match=f"{path.name} is damaged"):
        read(path)


def test_another_format_version_is_refused(artifact, monkeypatch):
    monkeypatch.setattr(artifacts, "FORMAT_VERSION", 0)
    with pytest.raises(BecsatError, match="has format version 1"):
        artifact[1](artifact[0])


def test_a_failed_write_keeps_the_old_file(tmp_path):
    (tmp_path / "kept").write_text("old")
    with pytest.raises(ZeroDivisionError), atomic_write(tmp_path / "kept") as stream:
        stream.write(bytes(1 // 0))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
