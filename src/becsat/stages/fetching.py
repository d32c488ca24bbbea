"""The HWMCC'07 circuits, brought into the run's folder, where every node of a cluster sees them."""

import shutil
from functools import partial
from pathlib import Path

from becsat.formulas import hwmcc
from becsat.formulas.download import download
from becsat.runtime.notes import NOTE, tell
from becsat.stages.tasks import DownloadTask


def fetch_circuits(task: DownloadTask, _: list[str], targets: list[str]) -> None:
    cache = hwmcc.cache_folder()
    download(hwmcc.checksums(), task["source"], cache, partial(tell, NOTE))
    for name in hwmcc.checksums():
        Path(targets[0], name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(cache / name, Path(targets[0], name))
