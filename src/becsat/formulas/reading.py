"""Reading a formula from a file of either format, told apart by content."""

import re
from pathlib import Path

from becsat.decoding import peek_file, plain_text
from becsat.errors import BecsatError, checked_integer, error_at
from becsat.formulas.aiger import parse_aiger
from becsat.formulas.cnf import Formula
from becsat.formulas.dimacs import parse_dimacs
from becsat.formulas.limits import MAX_FRAMES
from becsat.formulas.three_cnf import to_three_cnf
from becsat.formulas.tseitin import encode_circuit

_AIGER_START = re.compile(rb"\s*a[ai]g\s")
_BINARY_AIGER_START = re.compile(rb"aig [^\r\n]*+(?!\r)")
_FORMULA_START = re.compile(rb"\s*(a[ai]g\s+\d|p\s+\w+\s+\d|c\s)", re.IGNORECASE)
_FORMULA_NAME = re.compile(
    r".*\.(w?cnf|q?dimacs|a[ai]g)(\.(gz|bz2|xz))?", re.IGNORECASE | re.DOTALL
)


def parse_formula(
    content: bytes,
    name: str,
    frames: int | None = None,
    three_cnf: bool = False,
    lenient: bool = False,
) -> Formula:
    """Parse a file's decompressed content. `frames` applies to circuits, `lenient` to DIMACS."""
    if frames is not None:
        frames = checked_integer("frames", frames, 0, MAX_FRAMES)
    if not _BINARY_AIGER_START.match(content):
        content = plain_text(content)
        if re.match(rb"\s*aig\s", content):
            raise error_at(name, 1, "this binary AIGER file was saved as text, which damages it")
    parsed = (
        parse_aiger(content, name)
        if _AIGER_START.match(content)
        else parse_dimacs(content, name, lenient)
    )
    try:
        formula = parsed if isinstance(parsed, Formula) else encode_circuit(parsed, frames)
        return to_three_cnf(formula) if three_cnf else formula
    except BecsatError as error:
        raise BecsatError(f"{name}: {error}") from None


def looks_like_formula(path: Path) -> bool:
    """Tell a file that is meant as a formula, even a damaged one, from a README or a table."""
    if _FORMULA_NAME.fullmatch(path.name):
        return True
    return bool(_FORMULA_START.match(plain_text(peek_file(path, 4096))))
