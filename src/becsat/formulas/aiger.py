"""Reading AIGER, ASCII and binary, up to version 1.9."""

import re

import numpy as np

from becsat.errors import BecsatError, error_at, quoted
from becsat.formulas.circuit import TRUE, Circuit
from becsat.formulas.limits import check_size

_BLANKS = re.compile(rb"\s*+")
_SYMBOL_LINES = re.compile(rb"(?:\s*+[ilobcjf]\d++(?!\S).*+\n?)*+")
_MAX_DELTA_BYTES = 5


class _Lines:
    """A cursor over a file's lines that knows where it is."""

    def __init__(self, content: bytes, name: str) -> None:
        self.content = content
        self.name = name
        self.position = self.number = 0
        self.largest_literal = 0

    def error(self, cause: str, line: int | None = None) -> BecsatError:
        return error_at(self.name, line or self.number, cause)

    def skip(self, pattern: re.Pattern[bytes]) -> None:
        """Pass any number of lines in one step."""
        if found := pattern.match(self.content, self.position):
            self.number += self.content.count(b"\n", self.position, found.end())
            self.position = found.end()

    def next_line(self) -> bytes | None:
        """Give the next line that is not blank."""
        while self.position < len(self.content):
            end = self.content.find(b"\n", self.position)
            end = len(self.content) if end < 0 else end
            line = self.content[self.position : end].strip()
            self.position = end + 1
            self.number += 1
            if line:
                return line
            self.skip(_BLANKS)
        return None

    def rows(self, count: int, what: str, width: int, optional: int = 0) -> np.ndarray:
        """Read `count` lines of literals. Left-out ones are 0; the last column is the line."""
        rows = []
        for found in range(count):
            line = self.next_line()
            if line is None:
                raise self.error(f"the header says {count} {what} but the file ends after {found}")
            fields = line.split()
            if not width - optional <= len(fields) <= width or not all(map(_is_number, fields)):
                raise self.error(f"{quoted(line)} is not one of the header's {count} {what}")
            row = [int(field) for field in fields]
            if max(row) > self.largest_literal:
                raise self.error(
                    f"literal {max(row)} is past the header's {self.largest_literal >> 1} variables"
                )
            rows.append([*row, *[0] * (width - len(row)), self.number])
        return np.array(rows, dtype=np.int64).reshape(count, width + 1)


def _is_number(field: bytes) -> bool:
    return field.isdigit() and len(field) <= 100


def parse_aiger(content: bytes, name: str) -> Circuit:
    """Parse a binary file, or ASCII text with LF line ends.

    The targets are the bad-state properties or, in a file that has none, the outputs.
    """
    lines = _Lines(content, name)
    header = lines.next_line() or b""
    kind, *fields = header.split() or [b""]
    if (
        kind not in (b"aag", b"aig")
        or not 5 <= len(fields) <= 9
        or not all(map(_is_number, fields))
    ):
        raise lines.error(f"expected 'aag M I L O A' or 'aig M I L O A', not {quoted(header)}")
    counts = [int(field) for field in fields] + [0] * (9 - len(fields))
    variables, inputs, latches, outputs, ands, bad, constraints, justice, fairness = counts
    is_binary = kind == b"aig"
    defined = inputs + latches + ands
    check_size(f"{name}, line {lines.number}: the header claims", variables, 3 * ands)
    if defined > variables or (is_binary and defined != variables):
        raise lines.error(f"the header says {variables} variables but defines {defined}")
    if not bad and (justice or (fairness and not outputs)):
        raise lines.error("the file has only liveness (justice) properties; that is not supported")
    if not bad and not outputs:
        raise lines.error("the circuit has no output and no bad-state property to assert")

    lines.largest_literal = 2 * variables + 1
    input_rows = lines.rows(0 if is_binary else inputs, "inputs", 1)
    latch_rows = lines.rows(latches, "latches", 2 if is_binary else 3, optional=1)
    if is_binary:
        latch_rows = np.column_stack([2 * (inputs + 1 + np.arange(latches)), latch_rows])
    output_rows = lines.rows(outputs, "outputs", 1)
    bad_rows = lines.rows(bad, "bad-state properties", 1)
    constraint_rows = lines.rows(constraints, "constraints", 1)
    _skip_liveness(lines, justice, fairness)
    for literal, _, reset, line in latch_rows[latch_rows[:, 2] > TRUE]:
        if reset != literal:
            raise lines.error(f"a latch resets to 0, 1 or its own literal, not {reset}", line)

    if is_binary:
        gates = _binary_gates(lines, 2 * (inputs + latches + 1), ands)
    else:
        gate_rows = lines.rows(ands, "AND gates", 3)
        uses = [latch_rows[:, [1, 3]], output_rows, bad_rows, constraint_rows]
        uses += [gate_rows[:, [1, 3]], gate_rows[:, [2, 3]]]
        definitions = [rows[:, [0, -1]] for rows in (input_rows, latch_rows, gate_rows)]
        _check_definitions(lines, np.concatenate(definitions), np.concatenate(uses))
        _check_acyclic(lines, gate_rows, variables)
        gates = gate_rows[:, :3]
    _check_rest(lines, ands)
    targets = bad_rows if bad else output_rows
    return Circuit(variables, latch_rows[:, :3], gates, targets[:, 0], constraint_rows[:, 0])


def _skip_liveness(lines: _Lines, justice: int, fairness: int) -> None:
    largest = lines.largest_literal
    lines.largest_literal = 2**31  # these rows hold sizes
    sizes = lines.rows(justice, "justice properties", 1)[:, 0]
    lines.largest_literal = largest
    lines.rows(int(sizes.sum()), "justice literals", 1)
    lines.rows(fairness, "fairness constraints", 1)


def _binary_gates(lines: _Lines, first_literal: int, count: int) -> np.ndarray:
    """Decode two differences a gate, each in groups of 7 bits whose last has its top bit clear."""
    lines.number += 1
    data = np.frombuffer(lines.content, dtype=np.uint8)[lines.position :]
    ends = np.flatnonzero(data[: 2 * count * _MAX_DELTA_BYTES] < 0x80)[: 2 * count] + 1
    if len(ends) < 2 * count:
        raise lines.error(f"the header says {count} AND gates but the file has {len(ends) // 2}")
    lengths = np.diff(ends, prepend=0)
    deltas = np.zeros(2 * count, dtype=np.int64)
    for group in range(_MAX_DELTA_BYTES):
        longer = lengths > group
        deltas[longer] |= (data[(ends - lengths)[longer] + group].astype(int) & 0x7F) << 7 * group
    literals = first_literal + 2 * np.arange(count)
    left = literals - deltas[0::2]
    right = left - deltas[1::2]
    wrong = (left == literals) | (right < 0) | (lengths > _MAX_DELTA_BYTES).reshape(-1, 2).any(1)
    if wrong.any():
        raise lines.error(f"the binary encoding of AND gate {literals[wrong][0]} is damaged")
    lines.position += int(ends.max(initial=0))
    lines.number -= 1
    return np.column_stack([literals, left, right])


def _check_definitions(lines: _Lines, definitions: np.ndarray, uses: np.ndarray) -> None:
    """Both arrays have rows of a literal and its line."""
    literals = definitions[:, 0]
    is_repeat = np.ones(len(literals), dtype=bool)
    is_repeat[np.unique(literals, return_index=True)[1]] = False
    for rows, cause in (
        (definitions[(literals <= TRUE) | (literals % 2 == 1)], "is negated or constant"),
        (definitions[is_repeat], "is defined twice"),
        (uses[(uses[:, 0] > TRUE) & ~np.isin(uses[:, 0] & ~1, literals)], "is never defined"),
    ):
        if len(rows):
            literal, line = rows[0]
            raise lines.error(f"literal {literal} {cause}", line)


def _check_acyclic(lines: _Lines, gate_rows: np.ndarray, variables: int) -> None:
    own = gate_rows[:, :1] >> 1
    operands = gate_rows[:, 1:3] >> 1
    if (operands < own).all():
        return
    from scipy.sparse import coo_array, csgraph  # slow to import, and seldom needed

    edges = (np.ones(operands.size), (np.repeat(own, 2), operands.ravel()))
    graph = coo_array(edges, shape=(variables + 1, variables + 1))
    component = csgraph.connected_components(graph, connection="strong")[1]
    on_cycle = gate_rows[(component[own] == component[operands]).any(axis=1)]
    if len(on_cycle):
        literal, *_, line = on_cycle[0]
        raise lines.error(f"AND gate {literal} depends on itself", line)


def _check_rest(lines: _Lines, ands: int) -> None:
    """Only symbols and comments may follow, or else the header counted too few gates."""
    lines.skip(_SYMBOL_LINES)
    line = lines.next_line()
    if line is not None and not line.startswith(b"c"):  # ABC puts binary data straight after it
        raise lines.error(
            f"expected a symbol or a comment after the header's {ands} AND gates, "
            f"not {quoted(line)}"
        )
