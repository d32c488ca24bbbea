"""The files under `results/`: blocks as NumPy archives, summaries as Parquet.

Both carry a `metadata` record, and checksums that turn damage into an error.
"""

import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from becsat.errors import BecsatError
from becsat.plumbing.storage.files import PathLike, atomic_write

if TYPE_CHECKING:
    import pandas as pd

FORMAT_VERSION = 1

Columns = dict[str, np.ndarray]
Metadata = dict[str, Any]


def provenance(
    parameters: Mapping[str, Any],
    sources: Iterable[PathLike] = (),
    block: Mapping[str, Any] | None = None,
) -> Metadata:
    """Record a job's config values, with those that went into its inputs."""
    merged: dict[str, Any] = {}
    for source in sources:
        merged |= read_metadata(source)["parameters"]
    metadata = {"format_version": FORMAT_VERSION, "parameters": merged | dict(parameters)}
    return json.loads(json.dumps(metadata | ({"block": block} if block else {})))


def write_block(path: PathLike, columns: Columns, metadata: Metadata) -> None:
    arrays = columns | {"metadata": np.array(json.dumps(metadata, sort_keys=True))}
    # This is `savez_compressed`, at a level that is several times faster.
    with (
        atomic_write(path) as stream,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)


def read_block(path: PathLike) -> Columns:
    read_metadata(path)
    with _reading(path), Path(path).open("rb") as stream, np.load(stream) as archive:
        return {name: archive[name] for name in archive.files if name != "metadata"}


def write_table(path: PathLike, table: "pd.DataFrame", metadata: Metadata) -> None:
    table = table.reset_index(drop=True)
    table.attrs = metadata
    with atomic_write(path) as stream:
        table.to_parquet(stream, write_page_checksum=True)


def read_table(path: PathLike) -> "pd.DataFrame":
    from pyarrow.parquet import ParquetFile  # a block's job starts faster without it

    read_metadata(path)
    with _reading(path), Path(path).open("rb") as stream:
        table = ParquetFile(stream, page_checksum_verification=True).read().to_pandas()
    table.attrs = {}
    return table


def read_metadata(path: PathLike) -> Metadata:
    with _reading(path), Path(path).open("rb") as stream:
        if Path(path).suffix == ".npz":
            metadata = json.loads(np.load(stream)["metadata"].item())
        else:
            from pyarrow.parquet import read_schema

            metadata = json.loads(read_schema(stream).metadata[b"PANDAS_ATTRS"])
        version = metadata["format_version"]
    if version != FORMAT_VERSION:
        raise BecsatError(
            f"{path} has format version {version}, and this becsat reads {FORMAT_VERSION}; "
            "upgrade becsat, or delete the file and run again"
        )
    return metadata


def exact_digest(columns: Columns) -> str:
    """Hash all but the floating-point columns."""
    digest = sha256()
    for name, array in sorted(columns.items()):
        if array.dtype.kind != "f":
            digest.update(f"{name} {array.shape} ".encode())
            digest.update(array.astype(array.dtype.newbyteorder("<"), copy=False).tobytes())
    return digest.hexdigest()[:32]


@contextmanager
def _reading(path: PathLike) -> Iterator[None]:
    damage = (EOFError, KeyError, OSError, TypeError, ValueError, zipfile.BadZipFile, zlib.error)
    try:
        yield
    except damage as error:
        raise BecsatError(f"{path} is damaged or cut off; delete it and run again") from error
