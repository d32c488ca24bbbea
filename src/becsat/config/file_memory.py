"""Remembering what each of the user's files is, so that only a new or changed one is read.

Every call of Snakemake, and on a cluster every job, plans the whole run again.
"""

import json
import time
from contextlib import suppress
from hashlib import file_digest
from pathlib import Path
from stat import S_ISREG
from typing import NamedTuple, Self

from becsat.errors import BecsatError
from becsat.formulas import sniffing
from becsat.plumbing.jobs.fingerprint import fingerprint
from becsat.plumbing.storage.files import write_text

_SECOND = 10**9


class Facts(NamedTuple):
    kind: str  # as `sniffing.kind_of` gives it
    sha256: str  # empty if the file is of no interest, or cannot be read
    size: int


class FileMemory:
    def __init__(self, name: str) -> None:
        self._store = Path(".snakemake", "becsat", f"{name}.json")
        self._rules = fingerprint(Path(sniffing.__file__))
        self._known: dict[str, list] = {}
        self._seen: dict[str, list] = {}

    def __enter__(self) -> Self:
        with suppress(OSError, ValueError, KeyError, TypeError):
            self._known = dict(json.loads(self._store.read_bytes())[self._rules])
        return self

    def __exit__(self, *_: object) -> None:
        if self._seen != self._known:
            with suppress(OSError, BecsatError):
                self._store.parent.mkdir(parents=True, exist_ok=True)
                write_text(self._store, json.dumps({self._rules: self._seen}))

    def look_at(self, path: Path, is_wanted: bool) -> Facts:
        try:
            status = path.stat()
            if not S_ISREG(status.st_mode):
                return Facts("formula" if is_wanted else "other", "", 0)
            # Unlike the time of modification, that of change cannot be set back.
            changed = status.st_ctime_ns
            stamp = [is_wanted, status.st_size, status.st_ino, status.st_mtime_ns, changed]
            known_stamp, facts = self._known.get(str(path), [[], []])
            # A second write within the same tick of the file system's clock would go unnoticed.
            tick = _SECOND // 50 if changed % _SECOND else 2 * _SECOND
            is_settled = abs(time.time_ns() - changed) > tick
            if known_stamp != stamp:
                kind = "formula" if is_wanted else sniffing.kind_of(path)
                digest = ""
                if kind != "other":
                    with path.open("rb") as stream:
                        digest = file_digest(stream, "sha256").hexdigest()
                facts = [kind, digest, status.st_size]
        except OSError:
            return Facts("formula" if is_wanted else sniffing.kind_of(path), "", 0)
        if is_settled:
            self._seen[str(path)] = [stamp, facts]
        return Facts(*facts)
