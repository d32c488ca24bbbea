import csv
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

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
