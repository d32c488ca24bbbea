"""Where the workflow's own files are: inside an installed wheel, or at the checkout's root."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[2]
WORKFLOW_ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
REFERENCE_FOLDER = WORKFLOW_ROOT / "reports" / "reference"
