"""Telling the files in a folder that are meant as formulas from a README or a table."""

import re
from pathlib import Path

from becsat.plumbing.storage.decoding import peek_file, plain_text

_FORMULA_NAME = re.compile(r".*\.([wi]?cnf|q?dimacs|a[ai]g)(\.\w{1,5})?", re.I | re.S)
_NOTE_NAME = re.compile(r".*\.(md|txt|log|out|sol|png|pdf|csv|json|md5|sha\d*)", re.I | re.S)
_ARCHIVE_NAME = re.compile(r".*\.(zip|tar|t[gbx]z2?|7z|rar|z|lz4?|br)", re.I | re.S)
_DOCUMENT_NAME = re.compile(r".*\.(docx|xlsx|pptx|od[tsp]|npz)", re.I | re.S)  # these are zip files
_FORMULA_START = re.compile(rb"\s*(a[ai]g\s+\d|c\s|(h\s+)?(-?\d+\s+)+0\s)", re.I)
_HEADER = re.compile(rb"^[ \t\f\v]*+p\s+\w+\s+\d", re.I | re.M)


def kind_of(path: Path) -> str:
    """Give "formula", even for a damaged one; "archive" for what may hold some; or "other"."""
    name = path.name
    if _FORMULA_NAME.fullmatch(name) and not _NOTE_NAME.fullmatch(name):
        return "formula"
    if _DOCUMENT_NAME.fullmatch(name):
        return "other"
    start = peek_file(path, 4096)
    text = plain_text(start or b"") + b"\n"
    if _FORMULA_START.match(text) or _HEADER.search(text):
        return "formula"
    return "archive" if start is None or _ARCHIVE_NAME.fullmatch(name) else "other"
