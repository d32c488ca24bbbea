"""Where the workflow's own files are: inside an installed wheel, or at the checkout's root."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
WORKFLOW_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]
REFERENCE_FOLDER = WORKFLOW_ROOT / "reports" / "reference"
