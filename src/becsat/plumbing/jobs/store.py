"""`results/store`: the outputs that a later call has replaced, ready to be taken back.

Each job's outputs have a folder there, named after the params, code and inputs that made them.
Files under `results/` move in and out, so the store holds no current result, and can be deleted.
"""

import json
import shutil
from collections.abc import Collection
from hashlib import sha256
from pathlib import Path

from becsat.plumbing.jobs.hand_edits import reports_folder
from becsat.plumbing.jobs.receipts import Receipt, checksum, read_receipt, write_receipt
from becsat.plumbing.storage.files import atomic_write

STORE = "store"  # under results/
_RECEIPT = "receipt.json"


def _entry(receipt: Receipt, results: str) -> Path:
    key = json.dumps([receipt.params, receipt.code, receipt.inputs], sort_keys=True)
    return Path(results, STORE, sha256(key.encode()).hexdigest()[:32])


def _places(receipt: Receipt, entry: Path) -> dict[str, Path]:
    return {path: entry / str(number) for number, path in enumerate(receipt.outputs)}


def put_away(receipt_file: str, to_be_deleted: Collection[str], results: str) -> None:
    """Store what a receipt vouches for. It goes last, so a later call finishes a stopped one."""
    receipt = read_receipt(receipt_file)
    if receipt is None:
        return
    entry = _entry(receipt, results)
    entry.mkdir(parents=True, exist_ok=True)
    for path, place in _places(receipt, entry).items():
        if checksum(path) != receipt.outputs[path]:
            continue
        # A report may be open in an editor, and what this job no longer writes may be another's.
        if reports_folder(path) or path not in to_be_deleted:
            shutil.copyfile(path, place)
        else:
            shutil.move(path, place)
    shutil.move(receipt_file, entry / _RECEIPT)


def take_back(wanted: Receipt, receipt_file: str, results: str) -> bool:
    """Restore the outputs of `wanted`'s params, code and inputs, if all are there and whole."""
    entry = _entry(wanted, results)
    stored = read_receipt(entry / _RECEIPT)
    if stored is None:
        return False
    places = _places(stored, entry)
    if {path: checksum(place) for path, place in places.items()} != stored.outputs:
        return False
    # First, so that after a stop the files that have moved are put away again.
    write_receipt(receipt_file, stored._replace(config=wanted.config))
    for path, place in places.items():
        if reports_folder(path):
            with atomic_write(path) as stream:
                stream.write(place.read_bytes())
        else:
            shutil.move(place, path)
    drop(wanted, results)
    return True


def drop(receipt: Receipt, results: str) -> None:
    shutil.rmtree(_entry(receipt, results), ignore_errors=True)
