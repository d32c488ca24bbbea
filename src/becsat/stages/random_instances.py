"""The random formulas of a block."""

from collections.abc import Iterator

from becsat.formulas.generator import generator_seed, random_formula
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import Instance, RandomBlock, pack_instances

# These samples draw on the supply of the sample "uniform". Any other has formulas of its own.
_UNIFORM = ("sweep", "direct", "size", "typical", "twins", "scan", "anatomy", "marks")


def random_instance(seed: int, k: int, n: int, m: int, index: int, sample: str) -> Instance:
    name = f"{'uniform' if sample in _UNIFORM else sample}-k{k}-n{n}-m{m}-{index}"
    own_seed = generator_seed(derive_seed(seed, "formula", name))
    formula = random_formula(k, n, m, own_seed, planted=sample == "planted")
    return Instance(name, k, index, own_seed, formula)


def random_instances(seed: int, *blocks: RandomBlock) -> Iterator[Instance]:
    for block in blocks:
        for m, start, stop in block["points"]:
            for index in range(start, stop):
                yield random_instance(seed, block["k"], block["n"], m, index, block["sample"])


def generate_instances(output: Files, seed: int, block: RandomBlock) -> None:
    columns = pack_instances(random_instances(seed, block))
    write_block(output.instances, columns, provenance({"seed": seed}, block=block))
