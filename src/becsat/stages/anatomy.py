"""What lies inside single graphs: who wins, who gets the links, and at which energy."""

from typing import Any

import numpy as np

from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.occupation import energy_bands
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import ModelValues, RandomBlock, as_columns
from becsat.stages.random_instances import random_instances


def dissect(graph: ClauseGraph, rho: int) -> dict[str, Any]:
    nodes, winner, energies = len(graph.clauses), graph.winner or 0, graph.energies
    incoming, outgoing = (
        np.bincount(end, minlength=nodes) for end in (graph.targets, graph.sources)
    )
    return {
        "links": len(graph.targets),
        "winner_links": incoming[winner] + outgoing[winner],
        "winner": winner,
        "early_links": incoming[: max(nodes // 10, 1)].sum(),
        # A node links only to older ones, so this also makes the graph connected.
        "is_within_rho": outgoing[1:].min() >= 1 and outgoing.max() <= rho,
        "winner_energy": energies[winner],
        "mean_energy": energies.mean(),
        **energy_bands(graph, rounding=np.rint),
    }


def dissect_graphs(
    output: Files, seed: int, variants: dict[str, ModelValues], blocks: list[RandomBlock]
) -> None:
    """Give a row for each formula and variant of the model, from one graph and one seed."""
    models = {name: Model(**values) for name, values in variants.items()}
    rows = []
    for instance in random_instances(seed, *blocks):
        own_seed = derive_seed(seed, "graphs", instance.name)
        found = {
            model: dissect(grow_graph(instance.formula, model, own_seed), model.rho)
            for model in set(models.values())
        }
        rows += [instance.identity() | {"variant": v} | found[m] for v, m in models.items()]
    metadata = provenance({"seed": seed, "variants": variants}, block={"parts": blocks})
    write_block(output.graphs, as_columns(rows), metadata)
