"""The circuits of a block, as formulas."""

from collections.abc import Iterable, Iterator

from becsat.formulas.builtin_circuits import builtin_circuit
from becsat.formulas.cnf import widths_of
from becsat.formulas.options import ReadOptions
from becsat.formulas.reading import as_clauses, parse_file
from becsat.stages.instances import Instance, pack_instances
from becsat.stages.tasks import CircuitTask
from becsat.storage.artifacts import provenance, write_block
from becsat.storage.decoding import read_file


def circuit_instances(
    task: CircuitTask, encodings: Iterable[ReadOptions]
) -> Iterator[tuple[Instance, ReadOptions]]:
    for name, sha256 in task["block"]["circuits"]:
        path = task["paths"].get(name)
        if path:
            circuit = parse_file(read_file(path, sha256=sha256), name)
        else:
            circuit = builtin_circuit(name)
        for options in encodings:
            formula = as_clauses(circuit, name, options)
            yield Instance(name, int(widths_of(formula).max(initial=0)), 0, 0, formula), options


def encode_circuits(task: CircuitTask, _: list[str], targets: list[str]) -> None:
    encoded = circuit_instances(task, [ReadOptions(**task["encoding"])])
    metadata = provenance({"encoding": task["encoding"]}, block=task["block"])
    write_block(targets[0], pack_instances(instance for instance, _ in encoded), metadata)
