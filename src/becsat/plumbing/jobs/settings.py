"""What the files in a run's folder were made with, by their receipts."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from becsat.plumbing.jobs.receipts import Receipt, checksum, lineage, makers_of


def without_blocks(paths: Iterable[str]) -> list[str]:
    """A block that nothing was built on is in nobody's way, and neither is the download."""
    return [path for path in paths if Path(path).suffix not in (".npz", "")]


def settings_behind(
    outputs: Iterable[str], folder: Path, receipts: list[Receipt]
) -> dict[str, list[Any]]:
    """Give each config key's values, in the calls that stand behind these files of a run.

    `outputs` are paths from `folder`. A key with several values shows a mixed folder. A file
    that is missing, edited or without a receipt adds nothing.

    A call leaves a file alone if its change does not reach it. So a file has the settings of the
    last thing that was built on it: after `all`, those of the page.
    """
    makers = makers_of(receipts)
    lineages = [(lineage(receipt.outputs.items(), makers), receipt.config) for receipt in receipts]
    unexplained = {(path, checksum(folder / path)) for path in outputs}
    values: dict[str, list[Any]] = {}
    for files, config in sorted(lineages, key=lambda pair: len(pair[0]), reverse=True):
        if files.isdisjoint(unexplained):
            continue
        unexplained -= files
        for key, value in config.items():
            if value not in values.setdefault(key, []):
                values[key].append(value)
    return values
