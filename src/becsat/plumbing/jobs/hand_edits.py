"""Keeping a copy of a report that someone has edited, before a job replaces it."""

import atexit
import sys
from pathlib import Path

from snakemake.exceptions import WorkflowError

from becsat.errors import MachineError
from becsat.plumbing.jobs.job import Job
from becsat.plumbing.jobs.receipts import checksum, read_receipt
from becsat.plumbing.storage.files import atomic_write, paths_in
from becsat.wording import printable

KEPT = "kept"  # under reports/


def keep_hand_edits(job: Job) -> None:
    """A copy is named after its bytes, so none replaces another. Without a receipt, all count."""
    receipt = read_receipt(job.receipt)
    for name in paths_in(job.output):
        path = Path(name)
        reports = next((folder for folder in path.parents if folder.name == "reports"), None)
        if not reports or not path.is_file():
            continue
        found = checksum(name)
        if receipt and receipt.outputs.get(name) == found:
            continue
        copy = Path(reports, KEPT, path.relative_to(reports)).with_stem(f"{path.stem}.{found[:12]}")
        while copy.exists() and checksum(str(copy)) != found:  # the copy was edited in its turn
            copy = copy.with_stem(f"{copy.stem}+")
        atexit.register(_announce, path.absolute(), copy.absolute(), is_new=not copy.exists())
        try:
            copy.parent.mkdir(parents=True, exist_ok=True)
            with atomic_write(copy) as stream:
                stream.write(path.read_bytes())
        except (OSError, MachineError) as error:
            raise WorkflowError(f"{path} was edited, and no copy could be kept: {error}") from None


def _announce(path: Path, copy: Path, is_new: bool) -> None:
    """At the exit, so that a failed, a stopped and a quiet run say it too, under any logger."""
    if checksum(str(copy)) not in ("", checksum(str(path))):
        print(printable(f"Your {path.name} was replaced. It is kept as {copy}"), file=sys.stderr)
    elif is_new and copy.is_file():  # the job wrote the same bytes again
        copy.unlink()
