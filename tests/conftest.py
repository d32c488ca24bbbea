import csv
import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from becsat import BecsatError
from becsat.config.sources import refuse_missing_reference
from tests.workflow.running import MARKUP, snakemake, tiny_folder

# No deadline, since a first call may compile a kernel.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_configure():
    try:
        refuse_missing_reference()
    except BecsatError as error:
        raise pytest.UsageError(str(error)) from None


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "whole_run" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("BECSAT_DATA")
    if not folder:
        pytest.skip("BECSAT_DATA does not name a folder with hwmcc07/, satlib/ and aiger/")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def manifest(data):
    def read(family):
        with (data / family / "manifest.tsv").open() as stream:
            return list(csv.DictReader(stream, delimiter="\t"))

    return read


@pytest.fixture(scope="session")
def whole_run(tmp_path_factory):
    """One tiny run of everything, which all workers share and none changes."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base) / "whole run"
    with FileLock(f"{folder}.lock"):
        if not (folder / "printed").exists():
            (tiny_folder(folder) / "mine").mkdir(exist_ok=True)
            (folder / "mine" / MARKUP).write_text("p cnf 2 3\n1 2 0\n-1 2 0\n1 -2 0\n")
            (folder / "mine" / "bad.cnf").write_text("p cnf 1 1\n<script> 0\n")
            (folder / "mine" / "notes.txt").write_text("no formula")
            with (folder / "config.yaml").open("a") as config:
                config.write("inputs: mine\nmodel: {head_start: true}\n")
                config.write("replication:\n  grids: {3: 2}\n  short_formulas: {3: 7}\n")
                config.write("  nlc_4sat_grids: 1\n")
            (folder / "printed").write_text(snakemake(folder, "all"), encoding="utf-8")
    return folder
