"""The HWMCC'07 circuits, brought into the run's folder, where every node of a cluster sees them."""

import shutil
from functools import partial
from pathlib import Path

from becsat.formulas import hwmcc
from becsat.formulas.download import download
from becsat.plumbing.jobs.notes import NOTE, tell
from becsat.plumbing.storage.files import Files


def fetch_circuits(output: Files, source: str) -> None:
    cache = hwmcc.cache_folder()
    download(hwmcc.checksums(), source, cache, partial(tell, NOTE))
    for name in hwmcc.checksums():
        Path(output.downloads, name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(cache / name, Path(output.downloads, name))
