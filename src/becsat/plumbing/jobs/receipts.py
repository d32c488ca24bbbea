"""A job's receipt: the settings, code and inputs that it had, and the bytes that it wrote.

Its outputs are current just when all four are still the same. Dates decide nothing.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from hashlib import file_digest, sha256
from pathlib import Path
from typing import Any, NamedTuple

from becsat.plumbing.storage.files import write_text


class Receipt(NamedTuple):
    params: dict[str, Any]  # flattened
    code: dict[str, str]  # here and below: a hash for each file
    inputs: dict[str, str]
    outputs: dict[str, str]
    # These decide nothing. The first explains a change of params, and the page names the second.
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


def checksum(path: str) -> str:
    """Hash a file, or the visible files of a folder. What cannot be read has no hash."""
    if Path(path).is_dir():
        files = sorted(file for file in Path(path).rglob("[!.]*") if file.is_file())
        listing = [(str(file.relative_to(path)), checksum(str(file))) for file in files]
        return sha256(json.dumps(listing).encode()).hexdigest()[:32]
    try:
        with Path(path).open("rb") as stream:
            return file_digest(stream, "sha256").hexdigest()[:32]
    except OSError:
        return ""


def read_receipt(path: str | Path) -> Receipt | None:
    try:
        return Receipt(**json.loads(Path(path).read_bytes()))
    except (OSError, TypeError, ValueError):
        return None


def write_receipt(path: str, receipt: Receipt) -> None:
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    write_text(path, json.dumps(receipt._asdict()))


def versions_behind(files: Iterable[str], folder: str) -> dict[str, set[str]]:
    """Give each library's versions, in the jobs that made these files and in all before them."""
    receipts = filter(None, map(read_receipt, Path(folder).rglob("*.json")))
    makers = {output: receipt for receipt in receipts for output in receipt.outputs.items()}
    versions = defaultdict(set)
    pending = [(path, checksum(path)) for path in files]
    while pending:
        if maker := makers.pop(pending.pop(), None):
            pending += maker.inputs.items()
            for library, version in maker.versions.items():
                versions[library].add(version)
    return versions
