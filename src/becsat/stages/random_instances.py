"""The random formulas of a block."""

from collections.abc import Iterator, Mapping
from typing import Any

from becsat.formulas.generator import generator_seed, random_formula
from becsat.seeds import derive_seed
from becsat.stages.instances import Instance


def random_instance(seed: int, k: int, n: int, m: int, index: int, planted: bool) -> Instance:
    name = f"{'planted' if planted else 'uniform'}-k{k}-n{n}-m{m}-{index}"
    own_seed = generator_seed(derive_seed(seed, "formula", name))
    return Instance(name, k, index, own_seed, random_formula(k, n, m, own_seed, planted))


def generate_instances(block: Mapping[str, Any], seed: int) -> Iterator[Instance]:
    planted = block["sample"] == "planted"
    for m, start, stop in block["points"]:
        for index in range(start, stop):
            yield random_instance(seed, block["k"], block["n"], m, index, planted)
