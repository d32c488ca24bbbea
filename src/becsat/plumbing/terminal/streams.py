"""Standard output and error that outlast a narrow encoding, and a reader that has left."""

import codecs
import io
import sys
from typing import Any, TextIO

_SPELL_OUT = "becsat-spell-out"
_SPELLINGS = {
    "α": "alpha",
    "θ": "theta",
    "ρ": "rho",
    "×": "x",
    "−": "-",
    "–": "-",
    "’": "'",
    "≤": "<=",
    "≥": ">=",
    "\xa0": " ",
    "\u202f": " ",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    signs = error.object[error.start : error.end]
    return "".join(_SPELLINGS.get(sign, ascii(sign)[1:-1]) for sign in signs), error.end


codecs.register_error(_SPELL_OUT, _spell_out)


def as_printed(text: str) -> str:
    """Give text as standard output will show it, so that it can be measured."""
    encoding = sys.stdout.encoding or "utf-8"
    return text.encode(encoding, _SPELL_OUT).decode(encoding)


def spell_out_missing_signs() -> None:
    """Print "alpha" where the encoding has no α."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_SPELL_OUT)


class _Pipe(io.FileIO):
    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return len(data)


def _reopened(stream: TextIO) -> TextIO:
    pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(pipe, stream.encoding, stream.errors, line_buffering=True)


def ignore_closed_pipes() -> None:
    """Drop what is printed after `head` has left. Dying of it would leave the folder locked."""
    if sys.stdout is sys.__stdout__ and sys.stdout:
        sys.stdout = _reopened(sys.stdout)
    if sys.stderr is sys.__stderr__ and sys.stderr:
        sys.stderr = _reopened(sys.stderr)
