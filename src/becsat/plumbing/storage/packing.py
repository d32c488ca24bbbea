"""Writing a file compressed as its name says, with the same bytes each time."""

import bz2
import gzip
import lzma
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import IO, Any

from becsat.errors import BecsatError
from becsat.plumbing.storage.compression import zstd
from becsat.plumbing.storage.files import PathLike, atomic_write

_ZSTD_OPTIONS: dict[int, int] = {zstd.CompressionParameter.checksum_flag: 1}
_PACKERS: dict[str, Callable[[IO[bytes]], Any]] = {
    # By default, gzip would record the time and the name of the partial file.
    ".gz": lambda raw: gzip.GzipFile("", "wb", compresslevel=6, fileobj=raw, mtime=0),
    ".bz2": partial(bz2.BZ2File, mode="wb"),
    ".xz": partial(lzma.LZMAFile, mode="wb"),
    ".lzma": partial(lzma.LZMAFile, mode="wb", format=lzma.FORMAT_ALONE),
    ".zst": partial(zstd.ZstdFile, mode="wb", options=_ZSTD_OPTIONS),
}
# Suffixes that promise a certain content. Any other name, such as `f.txt` or `run.1`, is free.
_PROMISES = {
    *_PACKERS,
    # Archives
    ".7z", ".br", ".bz", ".bzip2", ".gzip", ".lz", ".lz4", ".lzo", ".rar", ".tar", ".tbz", ".tbz2",
    ".tgz", ".txz", ".tzst", ".z", ".zip", ".zstd",
    # Formulas and circuits
    ".aag", ".aig", ".blif", ".btor2", ".cnf", ".dimacs", ".opb", ".smt2",
    # Graphs
    ".adjlist", ".dot", ".edgelist", ".g6", ".gexf", ".gml", ".gpickle", ".graphml", ".graphmlz",
    ".gv", ".net", ".s6",
    # Data
    ".csv", ".json", ".npy", ".npz", ".parquet", ".pickle", ".pkl", ".tsv", ".xlsx", ".xml",
    ".yaml", ".yml",
    # Pages and pictures
    ".docx", ".eps", ".gif", ".htm", ".html", ".jpeg", ".jpg", ".md", ".pdf", ".png", ".svg",
    ".svgz", ".tex",
}  # fmt: skip


def check_suffix(
    path: PathLike, content: str, suffixes: Sequence[str], can_compress: bool = True
) -> None:
    """Refuse a name that promises something else than `content`, whose own are `suffixes`."""
    name = Path(Path(path).name.lower())
    if can_compress and name.suffix in _PACKERS:
        name = Path(name.stem)
    if name.suffix in _PROMISES and name.suffix not in suffixes:
        advice = f"end the name in {suffixes[0]}"
        if can_compress:
            advice += f", and to compress it add one of {', '.join(_PACKERS)}"
        raise BecsatError(f"{path}: this writes {content}, not {name.suffix}; {advice}")


@contextmanager
def packed_write(path: PathLike) -> Iterator[IO[bytes]]:
    """Do as `atomic_write` does, and compress if the name ends in a compression's suffix."""
    packer = _PACKERS.get(Path(path).suffix.lower(), nullcontext)
    with atomic_write(path) as stream, packer(stream) as packed:
        yield packed
