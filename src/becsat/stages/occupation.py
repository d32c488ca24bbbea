"""The links by band of energy, in our graphs and in networks whose statistics are known."""

from dataclasses import replace

from becsat.graphs.model import Model
from becsat.graphs.occupation import (
    AGE_RATIO,
    BOSE,
    FITNESS_ALONE,
    ROOT_OF_FITNESS,
    RUN,
    SHUFFLED,
    energy_bands,
)
from becsat.graphs.replay import grow_graph
from becsat.graphs.textbook import shuffle_of, textbook_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import ModelValues, RandomBlock, as_columns
from becsat.stages.random_instances import random_instances


def count_occupation(output: Files, seed: int, model: ModelValues, block: RandomBlock) -> None:
    own_model = Model(**model)
    rows = []
    for instance in random_instances(seed, block):
        own_seed = derive_seed(seed, "graphs", instance.name)
        ours = grow_graph(instance.formula, own_model, own_seed)
        nodes = len(ours.clauses)
        networks = {
            RUN: ours,
            BOSE: textbook_graph(ours, own_model, derive_seed(own_seed, BOSE)),
            SHUFFLED: replace(ours, fitness=ours.fitness[shuffle_of(nodes, own_seed)]),
            FITNESS_ALONE: textbook_graph(
                ours, own_model, derive_seed(own_seed, FITNESS_ALONE), has_preference=False
            ),
            ROOT_OF_FITNESS: textbook_graph(
                ours, own_model, derive_seed(own_seed, ROOT_OF_FITNESS), power=0.5
            ),
        }
        for name, graph in networks.items():
            energies = graph.energies
            row = {"winner_energy": energies[graph.winner], "mean_energy": energies.mean()}
            row |= energy_bands(graph, from_node=nodes // AGE_RATIO)
            rows.append(instance.identity() | {"network": name} | row)
    metadata = provenance({"seed": seed, "model": model}, block=block)
    write_block(output.networks, as_columns(rows), metadata)
