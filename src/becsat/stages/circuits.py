"""The circuits of a block, as formulas."""

from collections.abc import Iterable, Iterator
from typing import Any

from becsat.formulas.builtin_circuits import builtin_circuit
from becsat.formulas.cnf import widths_of
from becsat.formulas.options import ReadOptions
from becsat.formulas.reading import as_clauses, parse_file
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.decoding import read_file
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import CircuitBlock, Instance, pack_instances


def circuit_instances(
    input: Files, block: CircuitBlock, paths: dict[str, str], encodings: Iterable[ReadOptions]
) -> Iterator[tuple[Instance, ReadOptions]]:
    """A circuit is among the downloads, or in `paths`, or else built in."""
    paths = paths | {
        name: f"{folder}/{name}" for folder in input.downloads for name, _ in block["circuits"]
    }
    for name, sha256 in block["circuits"]:
        if name in paths:
            circuit = parse_file(read_file(paths[name], sha256=sha256), name)
        else:
            circuit = builtin_circuit(name)
        for options in encodings:
            formula = as_clauses(circuit, name, options)
            yield Instance(name, int(widths_of(formula).max(initial=0)), 0, 0, formula), options


def encode_circuits(
    input: Files,
    output: Files,
    block: CircuitBlock,
    paths: dict[str, str],
    encoding: dict[str, Any],
) -> None:
    encoded = circuit_instances(input, block, paths, [ReadOptions(**encoding)])
    columns = pack_instances(instance for instance, _ in encoded)
    write_block(output.instances, columns, provenance({"encoding": encoding}, block=block))
