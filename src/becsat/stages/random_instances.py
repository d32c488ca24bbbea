"""The random formulas of a block."""

from collections.abc import Iterator

from becsat.compiled.seeds import derive_seed
from becsat.formulas.generator import generator_seed, random_formula
from becsat.stages.instances import Instance, pack_instances
from becsat.stages.tasks import InstanceTask, RandomBlock
from becsat.storage.artifacts import provenance, write_block

# These samples have formulas of their own. All others draw on one uniform supply.
_OWN_SUPPLY = ("planted", "fresh", "short")


def random_instance(seed: int, k: int, n: int, m: int, index: int, sample: str) -> Instance:
    name = f"{sample if sample in _OWN_SUPPLY else 'uniform'}-k{k}-n{n}-m{m}-{index}"
    own_seed = generator_seed(derive_seed(seed, "formula", name))
    formula = random_formula(k, n, m, own_seed, planted=sample == "planted")
    return Instance(name, k, index, own_seed, formula)


def random_instances(seed: int, *blocks: RandomBlock) -> Iterator[Instance]:
    for block in blocks:
        for m, start, stop in block["points"]:
            for index in range(start, stop):
                yield random_instance(seed, block["k"], block["n"], m, index, block["sample"])


def generate_instances(task: InstanceTask, _: list[str], targets: list[str]) -> None:
    columns = pack_instances(random_instances(task["seed"], task["block"]))
    write_block(targets[0], columns, provenance({"seed": task["seed"]}, block=task["block"]))
