"""What a long-lived session does to the Python interface."""

import subprocess
import sys

import numpy as np
import pytest

import becsat
from becsat import BecsatError

# Each call would take hours, so one that does not heed Ctrl-C runs into the test's timeout.
INTERRUPTED = """
import os, signal, threading, warnings
import becsat

warnings.simplefilter("ignore")
signal.signal(signal.SIGINT, signal.default_int_handler)
small, dense = becsat.generate_formula(3, 100, 1000), becsat.generate_formula(3, 100, 10**6)
calls = [
    lambda: becsat.direct_test(len, variables=150, clauses=639, formulas=1e7),
    lambda: becsat.direct_test(len, variables=600, clauses=2600),
    lambda: becsat.graph_statistics(small, graphs=1e7),
    lambda: becsat.build_graph(dense, model="s2g"),
    lambda: becsat.solve(small, cycles=1e15),
    lambda: becsat.solve(dense, cycles=1e15, solver="probsat"),
]

def results():
    walk = becsat.solve(small, cycles=99, solver="probsat")
    labels = becsat.direct_test(len, formulas=20).table["label"].tolist()
    links = becsat.graph_statistics(small)["winner_links"].tolist()
    edges = list(becsat.build_graph(small).edges)
    return walk, labels, links, edges, becsat.solve(small, cycles=99)

before = results()
for call in calls * 2:
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    try:
        call()
    except KeyboardInterrupt:
        print("interrupted")
print(results() == before)
"""


def test_every_call_can_be_interrupted_twice_and_leaves_the_session_whole():
    printed = subprocess.check_output([sys.executable, "-c", INTERRUPTED], text=True, timeout=300)
    assert printed.split() == ["interrupted"] * 12 + ["True"]


# A kernel that kept a reference to an array would keep it from being freed.
LEAKING = """
import signal, tracemalloc, warnings
import becsat

warnings.simplefilter("ignore")
signal.signal(signal.SIGALRM, signal.default_int_handler)
small, large = becsat.generate_formula(3, 10, 100), becsat.generate_formula(3, 10**4, 10**5)
calls = [
    lambda f, size: becsat.solve(f, cycles=size**2),
    lambda f, size: becsat.solve(f, cycles=size**2, solver="probsat"),
    lambda f, size: becsat.graph_statistics(f, graphs=size),
    lambda f, size: becsat.build_graph(f, model="s2g"),
    lambda f, size: becsat.generate_formula(3, 100, 10 * size),
]
for call in calls:
    call(small, 1)
    tracemalloc.start()
    signal.setitimer(signal.ITIMER_REAL, 0.1)
    try:
        call(large, 10**6)
    except KeyboardInterrupt:
        pass
    print(tracemalloc.get_traced_memory()[0])
    signal.setitimer(signal.ITIMER_REAL, 0)
    tracemalloc.stop()
"""


def test_an_interrupted_call_frees_its_arrays():
    printed = subprocess.check_output([sys.executable, "-c", LEAKING], text=True, timeout=300)
    assert [int(left) < 10**5 for left in printed.split()] == [True] * 5


def test_whole_floats_count_as_whole_numbers():
    formula = becsat.generate_formula(3.0, 1e2, 4.1 * 100, seed=np.float32(2))
    assert formula == becsat.generate_formula(3, 100, 410, seed=2)
    assert becsat.solve(formula, cycles=1e3, seed=2.0) == becsat.solve(formula, cycles=1000, seed=2)
    floats = becsat.graph_statistics(formula, graphs=3.0, rho=0.3 / 0.1)
    assert floats.equals(becsat.graph_statistics(formula, graphs=3, rho=3))


@pytest.mark.parametrize("bad", [210.5, 210.000001, float("nan"), float("inf"), True, "210"])
def test_other_values_do_not(bad):
    with pytest.raises(BecsatError, match="m must be a whole number"):
        becsat.generate_formula(3, 50, bad)


@pytest.mark.parametrize(
    ("order", "message"),
    [([2, 1], "it has only 2; the first missing is 0"), ([1, 1, 0], "index 1 is there 2 times")],
)
def test_an_order_that_is_no_permutation_is_told_why(order, message):
    with pytest.raises(BecsatError, match=message):
        becsat.solve([[1], [2], [3]], solver="lc-chainsat", order=order)
