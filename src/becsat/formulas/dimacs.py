"""The DIMACS CNF format."""

import re
import warnings
from collections.abc import Iterator
from itertools import islice

import numpy as np

from becsat.errors import BecsatError, error_at, quoted
from becsat.formulas.cnf import Formula, from_arrays, literals_of, starts_of
from becsat.formulas.limits import MAX_CLAUSES, MAX_LITERALS, check_size

_COMMENT_LINE = re.compile(rb"^[ \t\f\v]*[cC].*", re.MULTILINE)
_COMMENT_AFTER_CLAUSE = re.compile(rb"(?<!\S)0[ \t]+c(?:[ \t].*)?$", re.MULTILINE)
_HEADER = re.compile(rb"\s*([pP](?!\S).*)")
_TRAILER = re.compile(rb"^[ \t]*%[ \t]*$", re.MULTILINE)
# Possessive, so that the match ends at the first bad token and needs no memory.
_GOOD_TOKENS = re.compile(rb"\s*+(?:(?:[-+]?[1-9]\d{0,17}+|0)(?:\s++|\Z))*+")
_TOKEN = re.compile(rb"\S+")

_OTHER_HEADERS = {b"wcnf": "WCNF (weighted MaxSAT)", b"xnf": "CNF with XOR clauses"}
_OTHER_LINES = {
    rb"[ae]": "QDIMACS (quantified formulas)",
    rb"h": "WCNF (weighted MaxSAT)",
    rb"x-?\d*": "CNF with XOR clauses",
}


def parse_dimacs(text: bytes, name: str, lenient: bool = False) -> Formula:
    """Parse text with LF line ends. `lenient` turns a wrong or missing header into a warning."""
    # What is no clause is blanked and its line end kept, so positions still give line numbers.
    body = _COMMENT_LINE.sub(b"", text).replace(b"\xc2\xa0", b" ")
    claimed, header_line = None, 1
    if header := _HEADER.match(body):
        header_line = _line_at(body, header.start(1))
        claimed = _parse_header(header[1], name, header_line)
        body = body[: header.start(1)] + body[header.end(1) :]
    if b"c" in body:
        body = _COMMENT_AFTER_CLAUSE.sub(b"0", body)
    body = _without_trailer(body, name)
    numbers = _parse_numbers(body, name)
    if claimed is None and not len(numbers):
        raise error_at(name, 1, "the file holds no header and no clause")

    ends = np.flatnonzero(numbers == 0)
    if len(numbers) and numbers[-1]:
        ends = np.append(ends, len(numbers))
    variables = int(np.abs(numbers).max(initial=0))

    def line_of(token: int) -> int:
        return _line_at(body, next(islice(_TOKEN.finditer(body), token, None)).start())

    try:
        check_size("the body has", variables, len(ends), len(numbers) - len(ends))
    except BecsatError as error:
        raise error_at(name, line_of(int(np.abs(numbers).argmax())), str(error)) from None

    def disagree(line: int, cause: str) -> None:
        if not lenient:
            raise error_at(name, line, f"{cause}; the lenient option accepts this")
        warnings.warn(str(error_at(name, line, cause)), stacklevel=4)

    if claimed is None:
        disagree(line_of(0), "the header 'p cnf VARIABLES CLAUSES' is missing")
    else:
        if variables > claimed[0]:
            line = line_of(int(np.abs(numbers).argmax()))
            disagree(
                line, f"the header says {claimed[0]} variables but variable {variables} occurs"
            )
        if len(ends) != claimed[1]:
            cause = f"the header says {claimed[1]} clauses but the body has {len(ends)}"
            disagree(header_line, cause + ", so the file may be cut off" * (len(ends) < claimed[1]))
        variables = max(variables, claimed[0])
    return from_arrays(variables, numbers[numbers != 0], np.diff(ends, prepend=-1) - 1)


def dimacs_chunks(formula: Formula) -> Iterator[str]:
    """Give a formula's DIMACS text, some thousands of clauses at a time."""
    yield f"p cnf {formula.variables} {len(formula)}\n"
    for first in range(0, len(formula), 50_000):
        starts = starts_of(formula)[first : first + 50_001]
        literals = literals_of(formula)[starts[0] : starts[-1]]
        numbers = np.insert(literals, starts[1:] - starts[0], 0).tolist()
        yield "".join([f"{number} " if number else "0\n" for number in numbers])


def _line_at(body: bytes, position: int) -> int:
    return body.count(b"\n", 0, position) + 1


def _parse_header(header: bytes, name: str, line: int) -> tuple[int, int]:
    fields = re.sub(rb"\sc(\s.*)?$", b"", header).lower().split()[1:]
    if fields and fields[0] in _OTHER_HEADERS:
        raise error_at(name, line, f"{_OTHER_HEADERS[fields[0]]} is not supported")
    if not re.fullmatch(rb"cnf \d{1,100} \d{1,100}", b" ".join(fields)):
        raise error_at(name, line, f"expected 'p cnf VARIABLES CLAUSES', not {quoted(header)}")
    variables, clauses = int(fields[1]), int(fields[2])
    check_size(f"{name}, line {line}: the header claims", variables, clauses)
    return variables, clauses


def _without_trailer(body: bytes, name: str) -> bytes:
    """Cut SATLIB's closing `%` and `0`."""
    trailer = _TRAILER.search(body) if b"%" in body else None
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
        if bad[0].lower() == b"p":
            return "a header may come only once, before the clauses"
    if re.fullmatch(rb"[-+]?[1-9]\d*", bad[0]):
        return f"the literal {quoted(bad[0])} is past the limit on variables"
    return f"expected a literal or 0, not {quoted(bad[0])}"
