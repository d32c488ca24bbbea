"""Taking comments out of a text while its line numbers stay, at a cost that follows its bytes."""

import io
import re

# `re.sub` keeps about 100 bytes for each match until it ends, so it gets a piece at a time.
_PIECE_BYTES = 2**16


def blanked(text: bytes, pattern: re.Pattern[bytes], letters: bytes) -> bytes:
    """Reduce each match to its line ends. Every match must hold one of `letters`."""
    if not _holds_any(text, letters):
        return text
    result = io.BytesIO()
    start = 0
    while start < len(text):
        stop = text.find(b"\n", start + _PIECE_BYTES) + 1 or len(text)
        piece = text[start:stop]
        result.write(pattern.sub(_line_ends, piece) if _holds_any(piece, letters) else piece)
        start = stop
    return result.getvalue()


def lines_holding(text: bytes, letters: bytes) -> tuple[int, int]:
    """Give the span from the first line to the last that holds one of `letters`.

    A search for a kind of line is slow, and need not look outside this span.
    """
    present = [letter for letter in letters if letter in text]
    if not present:
        return 0, 0
    start = text.rfind(b"\n", 0, min(map(text.find, present))) + 1
    stop = text.find(b"\n", max(map(text.rfind, present)))
    return start, stop if stop >= 0 else len(text)


def _holds_any(text: bytes, letters: bytes) -> bool:
    return any(letter in text for letter in letters)


def _line_ends(match: re.Match[bytes]) -> bytes:
    return b"\n" * match[0].count(b"\n")
