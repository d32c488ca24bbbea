"""A job's receipt: the settings, code and inputs that it had, and the bytes that it wrote.

Its outputs are current just when all four are still the same. Dates decide nothing.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from hashlib import file_digest, sha256
from pathlib import Path
from typing import Any, NamedTuple

from becsat.plumbing.jobs.fingerprint import shapes_results
from becsat.plumbing.storage.files import PathLike, write_text

Made = tuple[str, str]  # a path, and the checksum that it had


class Receipt(NamedTuple):
    params: dict[str, Any]  # flattened
    code: dict[str, str]  # here and below: a hash for each file
    inputs: dict[str, str]
    outputs: dict[str, str]
    # These decide nothing. They say which call, and which libraries, made the outputs.
    config: dict[str, Any]
    versions: dict[str, str]


def flattened(values: Mapping[Any, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Give nested values under keys such as `model.theta`."""
    for key, value in values.items():
        if isinstance(value, Mapping):
            yield from flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def as_recorded(params: Mapping[str, Any]) -> dict[str, Any]:
    """The param `paths` says where the user's files are. Their checksums say what they are."""
    kept = {name: value for name, value in params.items() if name != "paths"}
    return json.loads(json.dumps(dict(flattened(kept))))


def checksum(path: PathLike) -> str:
    """Hash a file, or the visible files of a folder. What cannot be read has no hash."""
    if Path(path).is_dir():
        files = sorted(file for file in Path(path).rglob("[!.]*") if file.is_file())
        listing = [(str(file.relative_to(path)), checksum(file)) for file in files]
        return sha256(json.dumps(listing).encode()).hexdigest()[:32]
    try:
        with Path(path).open("rb") as stream:
            return file_digest(stream, "sha256").hexdigest()[:32]
    except OSError:
        return ""


def read_receipt(path: PathLike) -> Receipt | None:
    """A damaged receipt counts as none."""
    try:
        receipt = Receipt(**json.loads(Path(path).read_bytes()))
    except (OSError, TypeError, ValueError):
        return None
    if not all(isinstance(field, dict) for field in receipt):
        return None
    texts = receipt.code, receipt.inputs, receipt.outputs, receipt.versions
    if not all(isinstance(value, str) for field in texts for value in field.values()):
        return None
    # Up to release 0.8, a receipt named every module.
    code = {name: digest for name, digest in receipt.code.items() if shapes_results(name)}
    return receipt._replace(code=code)


def receipts_in(folder: PathLike) -> list[Receipt]:
    return list(filter(None, map(read_receipt, sorted(Path(folder).rglob("*.json")))))


def write_receipt(path: PathLike, receipt: Receipt) -> None:
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    write_text(path, json.dumps(receipt._asdict()))


def makers_of(receipts: Iterable[Receipt]) -> dict[Made, Receipt]:
    return {made: receipt for receipt in receipts for made in receipt.outputs.items()}


def lineage(files: Iterable[Made], makers: Mapping[Made, Receipt]) -> set[Made]:
    """Give these files and all that went into them, as far as receipts are left."""
    found, pending = set(), list(files)
    while pending:
        made = pending.pop()
        if made in makers and made not in found:
            found.add(made)
            pending += [*makers[made].inputs.items(), *makers[made].outputs.items()]
    return found


def versions_behind(files: Iterable[str], receipts: str) -> dict[str, set[str]]:
    """Give each library's versions, in the jobs that made these files and in all before them."""
    makers = makers_of(receipts_in(receipts))
    versions = defaultdict(set)
    for made in lineage([(path, checksum(path)) for path in files], makers):
        for library, version in makers[made].versions.items():
            versions[library].add(version)
    return versions
