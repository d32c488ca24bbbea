"""The `intel` and `l2s` circuits of the 2007 Hardware Model Checking Competition.

They state no licence, so only their names and checksums are kept here.
"""

from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

SOURCE = (
    "https://raw.githubusercontent.com/Gy-Hu/pybmc/"
    "d2a5cebbad1d8c57818ae8ff6ce415753c4b7a8b/dataset/aig_benchmark/hwmcc07/"
)
# The paper names no files. Table 2 takes all of `intel` and this many of `l2s`, in name order.
_L2S_IN_TABLE_2 = 95


@cache
def checksums() -> dict[str, str]:
    """Give the SHA-256 of each file, in name order."""
    rows = Path(__file__).with_name("hwmcc07.tsv").read_text(encoding="ascii").splitlines()[1:]
    return dict(sorted(row.split("\t") for row in rows))


def cache_folder() -> Path:
    return user_cache_path("becsat") / "hwmcc07"


def table_of(name: str) -> str:
    """Say which of the paper's tables a circuit counts in; any other circuit counts in Table 2."""
    l2s = [known for known in checksums() if known.startswith("l2s/")]
    return "tableS1" if name in l2s[_L2S_IN_TABLE_2:] else "table2"
