"""The DIMACS CNF format."""

import re
import warnings
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from becsat.errors import BecsatError, error_at, quoted
from becsat.formulas.blanking import blanked, lines_holding
from becsat.formulas.cnf import Formula, from_arrays, literals_of, starts_of
from becsat.formulas.limits import MAX_CLAUSES, MAX_LITERALS, check_size

# As in Kissat, a comment may start wherever a number may, or straight after one.
# One match takes a whole run of comment lines, with the blank lines among them.
_COMMENT_LINES = re.compile(rb"^[ \t\f\v]*+[cC].*+(?:\s++[cC].*+)*+", re.MULTILINE)
_COMMENT_AFTER_NUMBER = re.compile(rb"(?<=\d)[ \t]*+c.*")
_HEADER = re.compile(rb"^[ \t\f\v]*([pP](?!\S).*)", re.MULTILINE)
_WEIGHT_LINE = re.compile(rb"^[ \t]*w[ \t]+-?\d+[ \t]+[-+.\d].*", re.MULTILINE)
_OPEN_LINE = re.compile(rb"[1-9]\d*+[ \t]*+$", re.MULTILINE)  # it does not end in 0
_TRAILER = re.compile(rb"^[ \t]*%[ \t]*$", re.MULTILINE)
# Possessive, so that the match ends at the first bad token and needs no memory.
_GOOD_TOKENS = re.compile(rb"\s*+(?:(?:[-+]?0*+[1-9]\d{0,17}+|0++)(?:\s++|\Z))*+")
_TOKEN = re.compile(rb"\S+")

_HEADER_FORM = "'p cnf VARIABLES CLAUSES'"
_OTHER_HEADERS = {b"wcnf": "WCNF (weighted MaxSAT)", b"xnf": "CNF with XOR clauses"}
_OTHER_LINES = {
    rb"[ae]": "QDIMACS (quantified formulas)",
    rb"h": "WCNF (weighted MaxSAT)",
    rb"x-?\d*": "CNF with XOR clauses",
}


class _Header(NamedTuple):
    line: int
    text: bytes
    counts: tuple[int, int] | None  # variables and clauses; None if they cannot be read


class _Body:
    """A file's numbers, and the line that each stands on."""

    def __init__(self, text: bytes, name: str) -> None:
        self.text = text
        self.name = name
        self.numbers = _parse_numbers(text, name)
        self.ends = np.flatnonzero(self.numbers == 0)
        self.is_open = bool(len(self.numbers) and self.numbers[-1])  # the last 0 is missing
        if self.is_open:
            self.ends = np.append(self.ends, len(self.numbers))
        self.widths = np.diff(self.ends, prepend=-1) - 1

    def line_of(self, token: int) -> int:
        return _line_at(self.text, next(islice(_TOKEN.finditer(self.text), token, None)).start())

    def error(self, token: int, cause: str) -> BecsatError:
        return error_at(self.name, self.line_of(token), cause)


def parse_dimacs(text: bytes, name: str, lenient: bool = False) -> Formula:
    """Parse text with LF line ends. `lenient` turns a wrong or missing header into a warning."""
    # What is no clause is blanked and its line end kept, so positions still give line numbers.
    text = blanked(text, _COMMENT_LINES, b"cC").replace(b"\xc2\xa0", b" ")
    header, text = _take_header(text, name)
    text = blanked(text, _COMMENT_AFTER_NUMBER, b"c")
    weights = _WEIGHT_LINE.search(text, *lines_holding(text, b"w"))
    body = _Body(_without_trailer(blanked(text, _WEIGHT_LINE, b"w"), name), name)
    numbers = body.numbers
    widths = body.widths
    if header is None and not len(numbers):
        raise error_at(name, 1, "the file holds no header and no clause")
    variables = int(np.abs(numbers).max(initial=0))
    try:
        check_size("the body has", variables, len(widths), int(np.count_nonzero(numbers)))
    except BecsatError as error:
        raise body.error(int(np.abs(numbers).argmax()), str(error)) from None

    claimed = header.counts if header else None
    if claimed and len(widths) == claimed[1] + 1 and widths[-1] == 0:
        widths = widths[:-1]  # SATLIB's closing 0, without its %
    elif not claimed or len(widths) != claimed[1]:
        _check_meaning(body, claimed[1] if claimed else None)
    if header is None:
        _check_unweighted(body)

    for line, cause in _header_faults(header, body, variables, len(widths)):
        if not lenient:
            raise error_at(name, line, f"{cause}; the lenient option accepts this")
        warnings.warn(str(error_at(name, line, cause)), stacklevel=4)
    if weights:
        cause = "the weights of the 'w' lines are ignored"
        warnings.warn(str(error_at(name, _line_at(text, weights.start()), cause)), stacklevel=4)
    return from_arrays(max(variables, claimed[0] if claimed else 0), numbers[numbers != 0], widths)


def dimacs_chunks(formula: Formula) -> Iterator[str]:
    """Give a formula's DIMACS text, some thousands of clauses at a time."""
    yield f"p cnf {formula.variables} {len(formula)}\n"
    for first in range(0, len(formula), 10_000):
        starts = starts_of(formula)[first : first + 10_001]
        literals = literals_of(formula)[starts[0] : starts[-1]]
        numbers = np.insert(literals, starts[1:] - starts[0], 0).tolist()
        yield "".join([f"{number} " if number else "0\n" for number in numbers])


def _line_at(body: bytes, position: int) -> int:
    return body.count(b"\n", 0, position) + 1


def _take_header(text: bytes, name: str) -> tuple[_Header | None, bytes]:
    """Give the header, which may be repeated, and the text without it."""
    first = None
    pieces = []
    position = 0
    line = 1
    for found in _HEADER.finditer(text, *lines_holding(text, b"pP")):
        pieces.append(text[position : found.start()])
        position = found.end()
        line += pieces[-1].count(b"\n")
        header = _Header(line, found[1], _header_counts(found[1], name, line))
        first = first or header
        if header.counts != first.counts:
            cause = (
                f"{quoted(header.text)} disagrees with {quoted(first.text)} on line {first.line}"
            )
            raise error_at(name, line, f"the header {cause}")
    return first, b"".join([*pieces, text[position:]])


def _header_counts(header: bytes, name: str, line: int) -> tuple[int, int] | None:
    kind, *counts = _COMMENT_AFTER_NUMBER.sub(b"", header).lower().split()[1:] or [b""]
    if kind in _OTHER_HEADERS:
        raise error_at(name, line, f"{_OTHER_HEADERS[kind]} is not supported")
    if kind != b"cnf":
        raise error_at(name, line, f"expected {_HEADER_FORM}, not {quoted(header)}")
    if not re.fullmatch(rb"\d{1,100} \d{1,100}", b" ".join(counts)):
        return None
    variables, clauses = map(int, counts)
    check_size(f"{name}, line {line}: the header claims", variables, clauses)
    return variables, clauses


def _header_faults(
    header: _Header | None, body: _Body, variables: int, clauses: int
) -> Iterator[tuple[int, str]]:
    if header is None:
        yield body.line_of(0), f"the header {_HEADER_FORM} is missing"
    elif header.counts is None:
        yield header.line, f"expected {_HEADER_FORM}, not {quoted(header.text)}"
    else:
        claimed_variables, claimed = header.counts
        if variables > claimed_variables:
            cause = f"the header says {claimed_variables} variables but variable {variables} occurs"
            yield body.line_of(int(np.abs(body.numbers).argmax())), cause
        if clauses != claimed:
            cause = f"the header says {claimed} clauses but the body has {clauses}"
            if clauses < claimed:
                cause += ", so the file may be cut off"
            yield header.line, cause


def _check_meaning(body: _Body, claimed: int | None) -> None:
    """Where no header vouches for the clauses, refuse what could be read in two ways."""
    unended = "a clause must end in 0"
    is_short = claimed is not None and len(body.widths) < claimed
    if body.is_open:
        start = len(body.numbers) - int(body.widths[-1])
        if is_short or body.line_of(start) != body.line_of(len(body.numbers) - 1):
            raise body.error(start, f"{unended}; the file may be cut off" if start else unended)
    if is_short and (first := _OPEN_LINE.search(body.text)):
        open_lines = sum(1 for _ in _OPEN_LINE.finditer(body.text))
        if len(body.widths) + open_lines == claimed:
            raise error_at(body.name, _line_at(body.text, first.start()), unended)
    lone_zeros = body.ends[body.widths == 0]
    if len(lone_zeros):
        raise body.error(
            int(lone_zeros[0]),
            "this 0 ends no literals; remove it or, if an empty clause is meant, "
            "give a header that counts it",
        )


def _check_unweighted(body: _Body) -> None:
    """Refuse WCNF that has no header and no hard clause, where each line starts with a weight."""
    numbers = body.numbers
    leads = body.ends - body.widths
    is_named = ".wcnf" in body.name.lower().rpartition("/")[2]
    if not is_named:
        if len(leads) < 2 or body.widths.min() < 2 or numbers[leads].min() < 0:
            return
        others = np.abs(np.delete(numbers, leads))
        # A true first literal is not repeated in its clause, nor far above all other variables.
        repeats = np.delete(np.repeat(numbers[leads], body.widths + 1)[: len(numbers)], leads)
        if not (others == repeats).any() and numbers[leads].max() <= others.max() + len(leads):
            return
    raise body.error(
        0,
        "this looks like WCNF (weighted MaxSAT), which is not supported; "
        f"if it is plain CNF, add the header {_HEADER_FORM}",
    )


def _without_trailer(body: bytes, name: str) -> bytes:
    """Cut SATLIB's closing `%` and `0`."""
    trailer = _TRAILER.search(body, *lines_holding(body, b"%"))
    if trailer is None:
        return body
    if body[trailer.end() :].strip() not in (b"", b"0"):
        line = _line_at(body, trailer.start())
        raise error_at(name, line, "'%' ends the formula, but more follows it")
    return body[: trailer.start()]


def _parse_numbers(body: bytes, name: str) -> np.ndarray:
    good = _GOOD_TOKENS.match(body)
    if bad := _TOKEN.match(body, good.end() if good else 0):
        raise error_at(name, _line_at(body, bad.start()), _explain(body, bad))
    if not body or body.isspace():
        return np.zeros(0, dtype=np.int64)
    if len(body) > 2 * MAX_LITERALS:
        is_space = np.frombuffer(body, dtype=np.uint8) <= ord(" ")
        if np.count_nonzero(is_space[:-1] > is_space[1:]) > MAX_LITERALS + MAX_CLAUSES:
            raise BecsatError(f"{name}: the body has more than {MAX_LITERALS} literals, the limit")
    return np.fromstring(body, dtype=np.int64, sep=" ")


def _explain(body: bytes, bad: re.Match[bytes]) -> str:
    if not body[body.rfind(b"\n", 0, bad.start()) + 1 : bad.start()].strip():
        for pattern, other_format in _OTHER_LINES.items():
            if re.fullmatch(pattern, bad[0]):
                return f"{other_format} is not supported"
    if re.fullmatch(rb"[-+]?0*[1-9]\d*", bad[0]):
        return f"the literal {quoted(bad[0])} is past the limit on variables"
    return f"expected a literal or 0, not {quoted(bad[0])}"
