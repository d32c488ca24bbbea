"""Fetching files from a host that limits its rate, into a cache that runs share."""

import math
import time
from collections.abc import Callable, Mapping
from datetime import UTC
from email.utils import parsedate_to_datetime
from hashlib import sha256
from http.client import HTTPException
from pathlib import Path
from ssl import SSLCertVerificationError
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

from filelock import FileLock

from becsat.errors import MachineError
from becsat.plumbing.storage.files import atomic_write

_PAUSES = (1, 2, 4, 8, 16, 32)  # seconds before each further try
_LONGEST_PAUSE = 600
_PASSING_TROUBLE = (408, 429, 500, 502, 503, 504)
_PROGRESS_STEPS = 8
_WAYS_AROUND = "Or use circuits=PATH for a local copy, or circuits=builtin to work offline"

Say = Callable[[str], object]


def download(checksums: Mapping[str, str], source: str, folder: Path, say: Say) -> None:
    """See that `folder` has each named file with its SHA-256, fetching one at a time."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Of two runs that start together, the second waits and then finds everything.
        with FileLock(folder / "download.lock"):
            missing = [n for n, digest in checksums.items() if not _holds(folder / n, digest)]
            for number, name in enumerate(missing):
                have = f"{len(checksums) - len(missing) + number} of {len(checksums)} files"
                if number % math.ceil(len(missing) / _PROGRESS_STEPS) == 0:
                    say(f"downloading: {have}")
                try:
                    content = _fetch(source + name, checksums[name], say)
                except (OSError, HTTPException) as error:
                    raise MachineError(
                        f"could not download {source}{name} ({error!s:.200}). {have} are kept, and "
                        f"a second try resumes from there. {_WAYS_AROUND}"
                    ) from error
                (folder / name).parent.mkdir(exist_ok=True)
                with atomic_write(folder / name) as stream:
                    stream.write(content)
    except OSError as error:
        raise MachineError(
            f"{folder}: cannot keep the download ({error.strerror}); "
            "set XDG_CACHE_HOME to a folder that you can write"
        ) from error


def _holds(path: Path, digest: str) -> bool:
    return path.is_file() and sha256(path.read_bytes()).hexdigest() == digest


def _fetch(url: str, digest: str, say: Say) -> bytes:
    pauses = iter(_PAUSES)
    while True:
        try:
            with urlopen(url, timeout=30) as response:
                content = response.read()
            if sha256(content).hexdigest() != digest:
                raise OSError("what arrived has another checksum")
            return content
        except (OSError, HTTPException) as error:
            if isinstance(error, URLError) and isinstance(error.reason, SSLCertVerificationError):
                raise MachineError(
                    f"could not download {url}: this Python does not trust the host's certificate "
                    f"({error.reason.verify_message}). With python.org's Python on a Mac, run its "
                    "'Install Certificates.command'; elsewhere, name your certificates in "
                    f"SSL_CERT_FILE. {_WAYS_AROUND}"
                ) from error
            pause = next(pauses, None)
            asked = 0.0
            if isinstance(error, HTTPError):
                error.close()
                pause = pause if error.code in _PASSING_TROUBLE else None
                asked = _seconds(error.headers.get("Retry-After", ""))
            if asked > _LONGEST_PAUSE:
                raise OSError(f"the host asks for a pause of {asked / 60:.0f} minutes") from error
            if pause is None:
                raise
            say(f"downloading: {error!s:.80}; trying again in {max(pause, asked):.0f} s")
            time.sleep(max(pause, asked))


def _seconds(retry_after: str) -> float:
    """The header holds seconds or a date."""
    if retry_after.strip().isdecimal():
        return float(retry_after)
    try:
        date = parsedate_to_datetime(retry_after)
    except (ValueError, OverflowError):
        return 0
    # HTTP dates are in GMT, also in the asctime form, which names no zone.
    return date.replace(tzinfo=date.tzinfo or UTC).timestamp() - time.time()
