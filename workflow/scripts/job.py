"""What every rule runs. A checkout uses its own source, even if another becsat is installed."""

import signal

# Before the slow imports, so that Ctrl-C ends those too without a traceback.
signal.signal(signal.SIGINT, signal.SIG_DFL)

import sys
from pathlib import Path

root = Path(__file__).resolve().parents[2]
if (root / "src").is_dir():
    sys.path.insert(0, str(root / "src"))
else:
    # A conda environment needs this wheel's becsat, and none of the libraries beside it.
    sys.path.insert(0, str(root.parents[1]))
    import becsat  # noqa: F401

    del sys.path[0]

from becsat.plumbing.jobs.job import run_job

run_job()
