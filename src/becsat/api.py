"""The functions that `becsat` offers to Python programs. Each checks its arguments."""

import io
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import IO, TYPE_CHECKING, Any, Literal, TypedDict, Unpack

import numpy as np

from becsat.errors import BecsatError, check_choice, checked_chance, checked_integer
from becsat.formulas.cnf import Formula, as_formula, formula_seed
from becsat.formulas.dimacs import dimacs_chunks
from becsat.formulas.generator import random_formula
from becsat.formulas.options import ReadOptions
from becsat.formulas.reading import parse_formula
from becsat.graphs.arguments import model_from, warn_of_unused
from becsat.graphs.cost import warn_if_slow
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.network import to_networkx
from becsat.graphs.phases import PHASES, Classes
from becsat.graphs.replay import grow_graph
from becsat.graphs.sampling import MAX_GRAPHS
from becsat.own_feature import DirectTest as DirectTest
from becsat.own_feature import direct_test as direct_test
from becsat.own_order import OrderTest as OrderTest
from becsat.own_order import order_test as order_test
from becsat.plumbing.interrupts import interrupt_put_off
from becsat.plumbing.storage.decoding import read_file, read_stream
from becsat.plumbing.storage.files import PathLike
from becsat.plumbing.storage.packing import check_suffix, packed_write
from becsat.published import PROBABILITIES
from becsat.solvers.contest import Contest
from becsat.solvers.order import checked_order
from becsat.solvers.solver import MAX_CYCLES
from becsat.solvers.table import PUBLIC, solver_named

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd

Clauses = Iterable[Iterable[int]]  # a Formula, lists of signed integers, or PySAT's CNF


class Readings(TypedDict, total=False):
    """The model's other readings and its controls; `build_graph` describes them."""

    first_clause: str
    distance: str
    second_node: str
    constant_fitness: bool
    head_start: bool
    arrival: str


def read_formula(
    source: PathLike | IO[Any],
    *,
    frames: int | None = None,
    three_cnf: bool = False,
    lenient: bool = False,
    encoding: str = "tseitin",
) -> Formula:
    """Read DIMACS or AIGER, told apart by content, plain or compressed.

    Parameters
    ----------
    source
        A path or an open file.
    frames
        Unroll a circuit from its reset state through frames 0 to `frames`. By default its latches
        are free variables.
    three_cnf
        Convert to clauses of exactly three literals, keeping satisfiability.
    lenient
        Accept, with a warning, a DIMACS header that is wrong or missing.
    encoding
        For a circuit: "tseitin" gives three clauses for every gate, and "cone" only the clauses
        that its output needs.

    Raises
    ------
    BecsatError
        With the file, the line and the cause, if the file cannot be read as a formula.

    Examples
    --------
    >>> read_formula(io.StringIO("p cnf 2 1\\n1 -2 0\\n")).clauses
    [[1, -2]]
    """
    options = ReadOptions(frames, three_cnf, lenient, encoding)
    if isinstance(source, str | os.PathLike):
        name, content = str(source), read_file(source)
    elif hasattr(source, "read"):
        name = str(getattr(source, "name", "<input>"))
        try:
            content = read_stream(source, name)
        except UnicodeError as error:
            raise BecsatError(
                f"{name}: open it in binary mode, or pass its path ({error})"
            ) from None
    else:
        raise BecsatError(f"source must be a path or an open file, not {source!r:.60}")
    return parse_formula(content, name, options).formula


def write_formula(formula: Clauses, target: PathLike | IO[str]) -> None:
    """Write DIMACS to a path, which is replaced whole or not at all, or to an open text file.

    A name that ends in .gz, .bz2, .xz, .lzma or .zst is compressed. One that promises another
    format, such as .zip or .aig, is refused.
    """
    chunks = dimacs_chunks(as_formula(formula))
    if isinstance(target, str | os.PathLike):
        check_suffix(target, "DIMACS", (".cnf", ".dimacs"))
        with packed_write(target) as stream:
            stream.writelines(chunk.encode() for chunk in chunks)
    elif hasattr(target, "writelines") and not isinstance(target, io.RawIOBase | io.BufferedIOBase):
        target.writelines(chunks)
    else:
        raise BecsatError(f"target must be a path or an open text file, not {target!r:.60}")


def generate_formula(k: int, n: int, m: int, *, seed: int = 1, planted: bool = False) -> Formula:
    """Draw m independent clauses of k distinct variables out of n, as `mkcnf` does.

    Parameters
    ----------
    seed
        From 1 to 2**31 - 2. Under one seed, a shorter formula is the start of a longer one.
    planted
        Redraw each clause's signs until a hidden assignment satisfies it.

    Examples
    --------
    >>> generate_formula(3, 60, 2).clauses
    [[59, -55, 52], [-46, 31, 41]]
    """
    return random_formula(k, n, m, seed, planted)


def build_graph(
    formula: Clauses,
    *,
    model: str = "s2g-pa",
    theta: float = 0.33,
    rho: int = 1,
    seed: int = 1,
    **readings: Unpack[Readings],
) -> "nx.DiGraph":
    """Grow one graph: the first of those that `graph_statistics` summarizes.

    Parameters
    ----------
    model
        "s2g-pa" or "s2g".
    theta, rho
        For S2G-PA: what an outgoing link adds to connectivity, and the targets a new node draws.
        S2G ignores them and `second_node`, with a warning.
    first_clause, distance, second_node
        Other readings of the paper: "fittest" for "random", "position" for "shared", and "one"
        for "theta".
    constant_fitness, head_start, arrival
        Controls that are not in the paper: True to ignore the formula, True to give the first n
        links to the first node, and "random" for "closest".

    Returns
    -------
    networkx.DiGraph
        A node is a clause's number, from 0, with its `arrival`, `literals`, `fitness`, `energy`,
        `level`, `connectivity` and `particles`. A link points from the newer node to the older;
        its `weight` is the probability with which it was made. If there is a link, the graph
        has a `winner` and a `fraction_winner`.

    Examples
    --------
    >>> build_graph([[1, 2], [2, 3], [-1, 3]]).number_of_edges()
    2
    """
    cnf, growth = as_formula(formula), model_from(model, theta, rho, readings)
    warn_if_slow(cnf, growth, 1)
    graph = grow_graph(cnf, growth, formula_seed(seed, "graphs", cnf))
    return to_networkx(graph, cnf)


def energy_levels(graph: "nx.DiGraph") -> "pd.DataFrame":
    """Give a row for each energy level of a built graph, lowest first.

    Examples
    --------
    >>> energy_levels(build_graph([[1, 2], [1, 2]]))
       level  fitness  energy  states  particles
    0      0        4     0.0       2          2
    """
    with interrupt_put_off():
        import pandas as pd

    names = ["level", "fitness", "energy", "particles"]
    try:
        rows = [[node[name] for name in names] for _, node in graph.nodes(data=True)]
    except (AttributeError, KeyError, TypeError):
        raise BecsatError(f"graph must come from build_graph, not be {graph!r:.60}") from None
    levels = pd.DataFrame(rows, columns=names).groupby(names[:3], as_index=False)
    return levels.agg(states=("particles", "size"), particles=("particles", "sum"))


def graph_statistics(
    formula: Clauses,
    *,
    graphs: int = 30,
    model: str = "s2g-pa",
    theta: float = 0.33,
    rho: int = 1,
    seed: int = 1,
    **readings: Unpack[Readings],
) -> "pd.DataFrame":
    """Grow many graphs of one formula; the other parameters are those of `build_graph`.

    Returns
    -------
    pandas.DataFrame
        A row for each graph, with `fraction_winner`, `phase`, `links`, `winner_links`,
        `winner_is_fittest`, `non_winner_mean` and `non_winner_std`.

    Raises
    ------
    BecsatError
        If the formula has fewer than two clauses that are not empty, and so no link.
    """
    with interrupt_put_off():
        import pandas as pd

    cnf, graphs = as_formula(formula), checked_integer("graphs", graphs, 1, MAX_GRAPHS)
    own_seed, growth = formula_seed(seed, "graphs", cnf), model_from(model, theta, rho, readings)
    warn_if_slow(cnf, growth, graphs)
    summaries = summarize_graphs(cnf, growth, own_seed, graphs)
    phases = np.array(PHASES)[Classes().ranks(summaries.fraction_winner)]
    return pd.DataFrame(
        {"fraction_winner": summaries.fraction_winner, "phase": phases} | summaries._asdict()
    )


@dataclass(frozen=True)
class Solution:
    """The end of a solver's run. It is true just when a solution was found.

    A false one proves nothing: local search never shows that a formula is unsatisfiable.
    """

    status: Literal["SATISFIABLE", "UNKNOWN"]
    satisfied: int  # clauses, under `assignment`; counted again by separate code
    flips: int
    cycles: int
    assignment: list[int] = field(repr=False)  # the best seen: a true literal for each variable

    def __bool__(self) -> bool:
        return self.status == "SATISFIABLE"


def solve(
    formula: Clauses,
    *,
    solver: str = "chainsat",
    cycles: int = 1_000_000,
    seed: int = 1,
    progress: Callable[[int], object] | None = None,
    p1: float | None = None,
    p2: float | None = None,
    order: Iterable[int] | None = None,
    model: str = "s2g-pa",
    theta: float = 0.33,
    rho: int = 1,
    **readings: Unpack[Readings],
) -> Solution:
    """Search for a satisfying assignment.

    Parameters
    ----------
    solver
        "chainsat", "lc-chainsat", "nlc-chainsat" or "probsat". Under one seed, all start from the
        same assignment.
    cycles
        The limit. A cycle of ChainSAT may or may not flip; one of probSAT always does.
    progress
        Called now and then with the number of cycles so far.
    p1, p2
        ChainSAT's chances to go downhill and to end a chain. By default, the paper's values for
        the k nearest to the widest clause.
    order
        For LC and NLC: every clause's index, from 0, in the order in which they should be picked.
        It takes the place of the graph's order.
    model, theta, rho, readings
        As for `build_graph`: the graph whose clause order steers LC and NLC.

    Examples
    --------
    >>> solve([[1, 2], [-1]]).assignment
    [-1, 2]
    >>> bool(solve([[1], [-1]]))
    False
    """
    check_choice("solver", solver, PUBLIC)
    cnf, cycles = as_formula(formula), checked_integer("cycles", cycles, 0, MAX_CYCLES)
    growth = model_from(model, theta, rho, readings)
    p1_by_k, p2_by_k = [
        PROBABILITIES if p is None else dict.fromkeys(PROBABILITIES, checked_chance(name, p))
        for name, p in (("p1", p1), ("p2", p2))
    ]
    chosen = solver_named(solver)
    orders = {}
    if order is not None:
        if chosen.order is None:
            steered = ", ".join(name for name in PUBLIC if solver_named(name).order)
            raise BecsatError(f"{solver} has no clause order; order is for {steered}")
        orders[chosen.order] = checked_order(order, len(cnf))
        warn_of_unused(growth.changes(), "with order given, no graph is grown")
    elif chosen.order:
        warn_if_slow(cnf, growth, 1)
    else:
        warn_of_unused(growth.changes(), f"{solver} grows no graph")
    if chosen.search == "probsat":
        chances = [name for name, p in (("p1", p1), ("p2", p2)) if p is not None]
        warn_of_unused(chances, "probsat makes no chains")
    contest = Contest(cnf, formula_seed(seed, "solvers", cnf), growth, p1_by_k, p2_by_k, orders)
    outcome = contest.run(chosen, cycles, progress)
    variables = np.arange(1, cnf.variables + 1)
    return Solution(
        "SATISFIABLE" if outcome.solved else "UNKNOWN",
        outcome.satisfied,
        outcome.flips,
        outcome.cycles,
        np.where(outcome.values, variables, -variables).tolist(),
    )
