"""From a circuit to a formula that is satisfiable when the circuit can reach a bad state."""

import numpy as np

from becsat.formulas.circuit import FALSE, TRUE, Circuit
from becsat.formulas.cnf import Formula, from_arrays
from becsat.formulas.limits import check_size


def encode_circuit(
    circuit: Circuit, frames: int | None = None, encoding: str = "tseitin"
) -> Formula:
    """Define the AND gates by clauses, and assert that a target is true.

    *tseitin* gives three clauses for every gate, and keeps AIGER's variable numbers. *cone* gives
    only the clauses that the assertion needs, and numbers the variables that occur from 1.

    Without `frames`, latches are free variables. With `frames` = K, the circuit runs from its
    reset state through frames 0 to K, and a target must be true in one of them.
    """
    if frames is None:
        variables = circuit.variables
        gates = circuit.gates
        targets = circuit.targets[None]
        constraints = circuit.constraints[None]
    else:
        variables, gates, targets, constraints = _unroll(circuit, frames)

    if len(targets) == 1 or not constraints.size:
        assertions = [constraints.reshape(-1, 1), targets.reshape(1, -1)]
    else:
        assertions = _reach_under_constraints(variables, targets, constraints)
        variables += 2 * len(targets)
    own, left, right = gates.T
    unused = np.full(len(gates), FALSE)
    columns = [own ^ 1, left, unused, own ^ 1, right, unused, own, left ^ 1, right ^ 1]
    definitions = np.column_stack(columns).reshape(-1, 3)
    if encoding == "cone":
        # A gate's clause says what follows from the opposite of its first literal.
        definitions = definitions[_needed(variables, gates, assertions)[definitions[:, 0] ^ 1]]
    tables = map(_without_constants, [definitions, *assertions])
    literals, widths = map(np.concatenate, zip(*tables, strict=True))
    if encoding == "cone":
        occurring, ranks = np.unique(np.abs(literals), return_inverse=True)
        variables = len(occurring)
        literals = np.sign(literals) * (ranks + 1)
    return from_arrays(variables, literals, widths)


def _needed(variables: int, gates: np.ndarray, assertions: list[np.ndarray]) -> np.ndarray:
    """Mark the literals that an assertion may need true (Plaisted and Greenbaum)."""
    operands = np.full((variables + 1, 2), FALSE)
    operands[gates[:, 0] >> 1] = gates[:, 1:]
    left, right = operands.T.tolist()
    needed = bytearray(2 * variables + 2)
    pending = [literal for table in assertions for literal in table.ravel().tolist()]
    while pending:
        literal = pending.pop()
        if not needed[literal]:
            needed[literal] = True
            variable = literal >> 1
            negated = literal & 1
            pending += left[variable] ^ negated, right[variable] ^ negated
    return np.frombuffer(needed, dtype=bool)


def _unroll(circuit: Circuit, frames: int) -> tuple[int, np.ndarray, np.ndarray, np.ndarray]:
    """Copy the gates, targets and constraints into each frame; a latch is only a renaming."""
    latches = circuit.latches[:, 0] >> 1
    fresh = np.setdiff1d(np.arange(1, circuit.variables + 1), latches)
    listed = 7 * len(circuit.gates) + len(circuit.targets) + 2 * len(circuit.constraints)
    check_size(
        f"unrolled through frame {frames}, the circuit would have",
        variables=(frames + 1) * len(fresh),
        clauses=(frames + 1) * (3 * len(circuit.gates) + len(circuit.constraints)),
        literals=(frames + 1) * listed,
    )
    renamed = np.zeros(circuit.variables + 1, dtype=np.int64)

    def rename(literals: np.ndarray) -> np.ndarray:
        return renamed[literals >> 1] ^ (literals & 1)

    state = circuit.latches[:, 2].copy()
    variables = int(np.count_nonzero(state > TRUE))
    state[state > TRUE] = 2 * np.arange(1, variables + 1)
    gates = []
    targets = []
    constraints = []
    for _ in range(frames + 1):
        renamed[latches] = state
        renamed[fresh] = 2 * np.arange(variables + 1, variables + len(fresh) + 1)
        variables += len(fresh)
        gates.append(rename(circuit.gates))
        targets.append(rename(circuit.targets))
        constraints.append(rename(circuit.constraints))
        state = rename(circuit.latches[:, 1])
    return variables, np.concatenate(gates), np.stack(targets), np.stack(constraints)


def _reach_under_constraints(
    variables: int, targets: np.ndarray, constraints: np.ndarray
) -> list[np.ndarray]:
    """Ask for a bad frame with the constraints holding up to it; later frames may break them."""
    fresh = 2 * np.arange(variables + 1, variables + 2 * len(targets) + 1)
    valid, reached = fresh.reshape(2, -1)
    return [
        np.column_stack([np.repeat(valid ^ 1, constraints.shape[1]), constraints.ravel()]),
        np.column_stack([valid[1:] ^ 1, valid[:-1]]),
        np.column_stack([reached ^ 1, valid]),
        np.column_stack([reached ^ 1, targets]),
        reached[None],
    ]


def _without_constants(table: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Turn rows of AIGER literals into DIMACS literals and widths, leaving out true clauses."""
    table = table[~(table == TRUE).any(axis=1)]
    kept = table[table != FALSE]
    return np.where(kept & 1, -(kept >> 1), kept >> 1), (table != FALSE).sum(axis=1)
