"""The circuits of a block, as formulas."""

from collections.abc import Iterator, Mapping
from typing import Any

from becsat.decoding import read_file
from becsat.files import decode_location
from becsat.formulas import hwmcc
from becsat.formulas.builtin_circuits import builtin_circuit
from becsat.formulas.cnf import widths_of
from becsat.formulas.reading import parse_formula
from becsat.formulas.three_cnf import to_three_cnf
from becsat.formulas.tseitin import encode_circuit
from becsat.stages.instances import Instance


def encode_circuits(
    block: Mapping[str, Any], locations: Mapping[str, str], frames: int | None, three_cnf: bool
) -> Iterator[Instance]:
    for name, sha256 in block["circuits"]:
        if block["sample"] == "builtin":
            formula = encode_circuit(builtin_circuit(name), frames)
            formula = to_three_cnf(formula) if three_cnf else formula
        else:
            is_local = name in locations
            path = decode_location(locations[name]) if is_local else hwmcc.download(name, sha256)
            formula = parse_formula(read_file(path), name, frames, three_cnf)
        yield Instance(name, int(widths_of(formula).max(initial=0)), 0, 0, formula)
