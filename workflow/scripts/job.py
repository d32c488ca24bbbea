"""What every rule runs. A checkout uses its own source, even if another becsat is installed."""

import signal

# Before the slow imports, so that Ctrl-C ends those too without a traceback.
signal.signal(signal.SIGINT, signal.SIG_DFL)

import sys
from pathlib import Path

if (source := Path(__file__).resolve().parents[2] / "src").is_dir():
    sys.path.insert(0, str(source))

from becsat.plumbing.jobs.job import run_job

run_job()
