"""Reading a formula from a file of either format, told apart by content."""

import re
from typing import NamedTuple

from becsat.errors import BecsatError, error_at, with_name
from becsat.formulas.aiger import parse_aiger
from becsat.formulas.circuit import Circuit
from becsat.formulas.cnf import Formula
from becsat.formulas.dimacs import parse_dimacs
from becsat.formulas.encoding import encode_circuit
from becsat.formulas.options import ReadOptions
from becsat.formulas.three_cnf import to_three_cnf
from becsat.plumbing.storage.decoding import plain_text

_AIGER_START = re.compile(rb"\s*+a[ai]g\s")
_BINARY_AIGER_START = re.compile(rb"aig [^\r\n]*+(?!\r)")

FREE_LATCHES = "the latches were free, so this solution does not show a reachable bad state"


class Parsed(NamedTuple):
    formula: Formula
    has_free_latches: bool


def parse_file(content: bytes, name: str, lenient: bool = False) -> Formula | Circuit:
    """Parse a file's decompressed content."""
    if not _BINARY_AIGER_START.match(content):
        content = plain_text(content)
        if re.match(rb"\s*+aig\s", content):
            raise error_at(name, 1, "this binary AIGER file was saved as text, which damages it")
    if _AIGER_START.match(content):
        return parse_aiger(content, name)
    return parse_dimacs(content, name, lenient)


def as_clauses(source: Formula | Circuit, name: str, options: ReadOptions) -> Formula:
    try:
        if isinstance(source, Circuit):
            source = encode_circuit(source, options.frames, options.encoding)
        return to_three_cnf(source) if options.three_cnf else source
    except BecsatError as error:
        raise with_name(name, error) from None


def parse_formula(content: bytes, name: str, options: ReadOptions) -> Parsed:
    source = parse_file(content, name, options.lenient)
    has_latches = isinstance(source, Circuit) and len(source.latches) > 0
    return Parsed(as_clauses(source, name, options), has_latches and options.frames is None)
