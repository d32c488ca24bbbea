"""Made-up evidence whose answer is known."""

import dataclasses
import itertools

import numpy as np
import pandas as pd

from becsat.analysis.gains import gains_table
from becsat.analysis.occupation import bose_law, occupation_table
from becsat.analysis.statistics import reading_name
from becsat.claims.evidence import Evidence
from becsat.graphs.occupation import BOSE, FITNESS_ALONE, ROOT_OF_FITNESS, RUN
from becsat.graphs.occupation import SHUFFLED as SHUFFLED_ENERGIES
from becsat.graphs.phases import Classes
from becsat.published import SAT_THRESHOLDS
from becsat.solvers.table import AGAIN, LONGER, PUBLIC, SHUFFLED, STEERED

NONE = pd.DataFrame()
ALPHAS = np.arange(1, 21) / 2


def formulas(sizes, alphas, noise, **curves):
    """The noise comes in pairs that cancel, so it widens the intervals and moves no mean."""
    table = pd.DataFrame(
        itertools.product(sizes, alphas, range(20)), columns=["n", "alpha", "index"]
    )
    offsets = np.outer(np.random.default_rng(1).normal(0, noise, len(table) // 2), [1, -1]).ravel()
    for measure, curve in curves.items():
        table[measure] = curve(table["alpha"], table["n"]) + offsets
    return table.assign(k=3)


def labels_of(table, turning_at=1):
    """Formulas are satisfiable up to `turning_at` times their threshold."""
    is_sparse = table["alpha"] < turning_at * table["k"].map(SAT_THRESHOLDS)
    return table.assign(m=table["alpha"] * table["n"], label=np.where(is_sparse, "SAT", "UNSAT"))


def graph_data(sweep=None, **tables):
    for name, table in (("sweep", sweep), ("other_k", tables.get("other_k"))):
        if table is not None:
            tables.setdefault(f"{name}_labels", labels_of(table))
    unused = {field.name: None for field in dataclasses.fields(Evidence) if field.init}
    settings = {"degree": 6, "bootstrap": 200, "seed": 1, "classes": Classes()}
    settings |= {"model": {}, "sweep_k": 3, "sat_threshold": SAT_THRESHOLDS}
    return Evidence(**unused | settings | {"circuit_source": "builtin", "sweep": sweep} | tables)


def sweep(noise=0.001, **curves):
    return graph_data(sweep=formulas([10, 25, 50, 75, 100], ALPHAS, noise, **curves))


def level(value):
    return lambda alpha, n: value + 0 * alpha


def slope(rate):
    return lambda alpha, n: 0.5 + rate * alpha


def peaked(*extrema):
    """A curve whose second derivative has a maximum at the first α, a minimum at the next, ..."""
    third = -np.polynomial.Polynomial.fromroots(extrema)
    return lambda alpha, n: third.integ(3)(alpha) / 1000


def growing(limit, noise, power=0.25):
    """A share that tends to `limit`, beside the two readings that are its controls."""

    def tending_to(limit, power=0.25):
        curve = {"fraction_winner": lambda alpha, n: limit + (1 - limit) * (1 / n) ** power}
        return formulas([100, 1000, 10000], [1.0], noise, **curve).assign(sample="size")

    controls = [
        tending_to(own).assign(reading=reading_name({"constant_fitness": True} | changes))
        for own, changes in ((0, {}), (1, {"head_start": True}))
    ]
    return graph_data(by_size=tending_to(limit, power), reading_formulas=pd.concat(controls))


def labelled(gap, count):
    """Sign imbalance has a clear signal, whatever fraction-winner has."""
    noise = np.random.default_rng(1).normal(size=(2, count))
    table = pd.DataFrame({"k": 3, "n": 50, "m": 218, "index": range(count)})
    return graph_data(
        direct=table.assign(fraction_winner=noise[0] + np.resize([gap, 0], count)),
        direct_labels=table.assign(label=np.resize(["SAT", "UNSAT"], count)),
        feature_rows=table.assign(sign_imbalance=noise[1] + np.resize([1, 0], count)),
    )


def runs(
    cells=75,
    solved=lambda *_: False,
    satisfied=lambda *_: 0,
    flips=lambda *_: 0,
    k=(3, 4, 5),
    can_say_yes=True,
):
    """One instance a cell, with the same results in the full run and in the short one."""
    grid = itertools.product(k, range(cells), (*PUBLIC, SHUFFLED), ["full", "short"])
    table = pd.DataFrame(grid, columns=["k", "n", "solver", "length"])
    cases = list(zip(table["solver"], table["n"], strict=True))
    table = table.assign(
        name=table["k"] * 10**6 + table["n"],
        index=0,
        m=100,
        flips=[1000 + flips(*case) for case in cases],
        solved=[solved(*case) for case in cases],
        satisfied=[90 + satisfied(*case) for case in cases],
    )
    # The yes wins every cell, and the no one in five.
    short = table.query("k == 3 and length == 'short' and solver == 'chainsat'")
    ahead = 1 + short["n"] % 2
    controls = pd.concat(
        short.assign(
            solver=solver, satisfied=short["satisfied"] + np.where(short["n"] % 5 < won, ahead, -2)
        )
        for solver, won in ((LONGER, 5 if can_say_yes else 2), (AGAIN, 1))
    )
    retest = table.query("k == 4 and length == 'full' and solver in ['chainsat', 'nlc-chainsat']")
    return graph_data(uniform=table, gains=gains_table(table, NONE, controls, retest, 1))


def flipping(extra, noise):
    return runs(flips=lambda solver, cell: (extra + noise * (-1) ** cell) * (solver in STEERED))


def bent(measure, left, right, noise=0.001, knee=4.256):
    def curve(alpha, n):
        return 0.5 + np.where(alpha < knee, left, right) * (alpha - knee)

    return lambda: sweep(noise, **{measure: curve})


def rates(measure, sign):
    return [
        bent(measure, sign * a, sign * a, noise)
        for a, noise in ((0.02, 0.001), (-0.02, 0.001), (0, 0.1))
    ]


def knees(measure, sign, knee=4.256):
    cases = ((0.05, 0.01, 0.001), (-0.01, -0.05, 0.001), (0.02, 0.02, 0.1))
    return [bent(measure, sign * a, sign * b, noise, knee) for a, b, noise in cases]


def kinked(change, noise=0.002):
    def curve(alpha, n):
        return 0.5 + 0.1 / np.sqrt(alpha) + change * np.maximum(alpha - 4.256, 0)

    return lambda: graph_data(
        formulas([25, 50, 75], np.arange(1, 51) / 5, noise, fraction_winner=curve)
    )


def at_other_k(change, noise=0.002):
    """The curves of `kinked`, with the kink at each k's threshold."""
    table = kinked(change, noise)().sweep.query("n == 25")
    return lambda: graph_data(
        other_k=pd.concat(
            table.assign(k=k, alpha=table["alpha"] * threshold / 4.256)
            for k, threshold in SAT_THRESHOLDS.items()
        )
    )


def dissected(variant, count=100, **columns):
    """Whole graphs of 100 links, of which one variant has `columns`."""
    usual = {"n": 100, "m": 420, "links": 100, "winner_links": 50, "is_within_rho": True}
    variants = ("run", "paper's theta", "theta 1", "random first", "fittest first")
    own = {name: np.resize(values, count) for name, values in columns.items()}
    tables = [
        pd.DataFrame(usual | {"variant": v} | (own if v == variant else {}), range(count))
        for v in variants
    ]
    return lambda: graph_data(anatomy_rows=pd.concat(tables), control_graphs=pd.concat(tables))


def gas(law, graphs=50, nodes=200, control_law=None):
    """Our graphs follow `law`, beside a network that follows Bose's and three that do not."""
    energies, generator = np.arange(11) / 10, np.random.default_rng(1)
    row = {"n": 100, "m": 420, "links": 1, "winner_links": 1}
    row |= {"winner_energy": 0.0, "mean_energy": 0.5}
    row |= {"band_nodes": np.full(11, nodes), "band_energy": nodes * energies}
    laws = {RUN: law, BOSE: bose}
    laws |= dict.fromkeys(
        [SHUFFLED_ENERGIES, FITNESS_ALONE, ROOT_OF_FITNESS], control_law or boltzmann
    )
    table = pd.DataFrame(
        row | {"network": name, "band_links": generator.poisson(nodes * own(energies))}
        for name, own in laws.items()
        for _ in range(graphs)
    )
    return lambda: graph_data(
        anatomy_rows=table.assign(variant=table["network"]),
        occupation_fits=occupation_table(table, 0.33, 200, 1),
    )


def bose(energies):
    return bose_law(energies, 0.1, 0.33)


def boltzmann(energies):
    return 0.8 * np.exp(-energies)


def regrown(condensed, count=1000, links=9):
    table = {"figure": "S1", "m": 10, "links": links}
    table["fraction_winner"] = np.where(np.arange(count) < condensed * count, 0.8, 0.3)
    return lambda: graph_data(regrown=pd.DataFrame(table))


def levels(level_of):
    nodes = pd.DataFrame({"panel": 0, "item": "node", "clause": range(20)})
    nodes["level"] = nodes["clause"].map(level_of)
    return lambda: graph_data(example_s1=nodes, example_s2=nodes)


def twinned(twins, of):
    rows = {"n": 50, "m": 250, "label": "UNSAT", "has_twin": np.arange(of) < twins}
    return lambda: graph_data(twin_rows=pd.DataFrame(rows))


def measured(*distances):
    return lambda: graph_data(distance_rows=pd.DataFrame({"distances": list(np.array(distances))}))


def circuits(column, solver, *families):
    """The cone encoding has these values, the first for all circuits; the other has none at all."""
    rows = [
        {"encoding": encoding, "three_cnf": True, "solver": solver, "family": family}
        | {column: value, f"{column}_low": value - 0.01, f"{column}_high": value + 0.01}
        for family, own in zip(("all", "a", "b"), families, strict=True)
        for encoding, value in (("cone", own), ("tseitin", -1))
    ]
    return lambda: graph_data(families=pd.DataFrame(rows), circuit_source="hwmcc07")


def winning(share):
    return runs(
        satisfied=lambda solver, cell: (cell < 75 * share) * 2 - 1 if solver in STEERED else 0
    )


def solving(share, cells):
    return runs(cells, solved=lambda solver, cell: cell < share * cells)


def only(names):
    return runs(solved=lambda solver, cell: solver in names and cell % 2 == 0)


def shares(measure, holds, fails, edge):
    return [
        lambda: sweep(**{measure: level(holds)}),
        lambda: sweep(**{measure: level(fails)}),
        lambda: sweep(0.1, **{measure: level(edge)}),
    ]


def lowest(share, noise=0.001):
    data = sweep(noise, bec_on_lowest_level=level(0.5 * share))
    return graph_data(sweep=data.sweep.assign(bec=0.5))
