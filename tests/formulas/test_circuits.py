import bz2
import gzip
import io
import itertools
import lzma
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from becsat import BecsatError, Formula, read_formula
from becsat.formulas.builtin_circuits import builtin_circuit
from becsat.formulas.encoding import encode_circuit
from becsat.formulas.three_cnf import to_three_cnf
from becsat.solvers.labels import label_formula
from tests.strategies import clause_lists

INPUTS, LATCHES, GATES = [2, 4], [6, 8], [10, 12, 14, 16]


def is_satisfiable(formula):
    return {"SAT": True, "UNSAT": False}[label_formula(formula, 10**6)]


def read(content, **options):
    return read_formula(io.BytesIO(content), **options)


@st.composite
def circuits(draw):
    literal = st.integers(0, GATES[-1] + 1)
    return {
        "latches": [(own, draw(literal), draw(st.sampled_from([0, 1, own]))) for own in LATCHES],
        "gates": [
            (own, *sorted((draw(st.integers(0, own - 1)) for _ in "ab"), reverse=True))
            for own in GATES
        ],
        "bad": draw(st.lists(literal, min_size=1, max_size=2)),
        "constraints": draw(st.lists(literal, max_size=2)),
    }


def as_aiger(circuit, binary):
    """The ASCII form lists its gates backwards. Both have an output, which is no property."""
    counts = f"8 2 2 1 4 {len(circuit['bad'])} {len(circuit['constraints'])}"
    rows = [] if binary else [[own] for own in INPUTS]
    rows += [latch[binary:] for latch in circuit["latches"]]
    rows += [[literal] for literal in (1, *circuit["bad"], *circuit["constraints"])]
    rows += [] if binary else circuit["gates"][::-1]
    text = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    deltas = bytes(d for own, a, b in circuit["gates"] for d in (own - a, a - b) if binary)
    return f"{'aig' if binary else 'aag'} {counts}\n{text}".encode() + deltas + b"i0 x\nc\n1 2\n"


def reaches_bad(circuit, frames):
    """Simulate every input; with no bound, every state is a start."""
    free = frames is None
    states = set(
        itertools.product(*([0, 1] if free or r > 1 else [r] for *_, r in circuit["latches"]))
    )
    for _ in range((frames or 0) + 1):
        following = set()
        for state, inputs in itertools.product(states, itertools.product([0, 1], repeat=2)):
            value = [truth for bit in (0, *inputs, *state) for truth in (bit, 1 - bit)]
            for _, left, right in circuit["gates"]:
                value += [value[left] & value[right], 1 - (value[left] & value[right])]
            if all(value[literal] for literal in circuit["constraints"]):
                if any(value[literal] for literal in circuit["bad"]):
                    return True
                following.add(tuple(value[after] for _, after, _ in circuit["latches"]))
        states = following
    return False


@settings(max_examples=400)
@given(circuits(), st.none() | st.integers(0, 3), st.booleans(), st.booleans())
def test_both_encodings_agree_with_simulation(circuit, frames, binary, three_cnf):
    for encoding in ("tseitin", "cone"):
        content = as_aiger(circuit, binary)
        formula = read(content, frames=frames, three_cnf=three_cnf, encoding=encoding)
        assert is_satisfiable(formula) == reaches_bad(circuit, frames)


def test_the_cone_has_only_what_the_output_needs():
    two_gates = "aag 5 3 0 1 2\n2\n4\n6\n{}\n8 2 4\n10 4 7\n"
    assert read(two_gates.format(10).encode(), encoding="cone").clauses == [[-3, 1], [-3, -2], [3]]
    assert read(two_gates.format(11).encode(), encoding="cone").clauses == [[3, -1, 2], [-3]]


def test_the_cone_has_the_counts_of_aigtocnf_and_the_same_answer(data):
    rows = [line.split() for line in (data / "hwmcc07" / "cone.tsv").read_text().splitlines()[1:]]
    assert len(rows) == 217
    for name, variables, clauses in rows:
        cone, whole = (
            read_formula(data / "hwmcc07" / name, encoding=e) for e in ("cone", "tseitin")
        )
        assert (cone.variables, len(cone)) == (int(variables), int(clauses)), name
        assert len(whole) > 5000 or is_satisfiable(cone) == is_satisfiable(whole)


def test_binary_data_may_follow_the_comment_mark():
    assert len(read(b"aig 3 2 0 1 1\n6\n\x02\x02cn\0\0\0\x04top\0\nan example\n")) == 4


def test_a_constraint_need_not_hold_after_the_bad_frame():
    bad_at_once_then_stuck = b"aag 1 0 1 0 0 1 1\n2 1\n3\n3\n"
    assert is_satisfiable(read(bad_at_once_then_stuck, frames=2))


def test_a_gate_gives_three_clauses():
    assert read(b"aag 3 2 0 1 1\n2\n4\n6\n6 2 5\n").clauses == [[-3, 1], [-3, -2], [3, -1, 2], [3]]


@given(clause_lists(max_width=8, max_clauses=16))
def test_three_cnf_keeps_satisfiability(clauses):
    converted = to_three_cnf(Formula(clauses))
    assert all(len(set(clause)) == len(clause) == 3 for clause in converted)
    assert is_satisfiable(converted) == is_satisfiable(Formula(clauses))


@pytest.mark.parametrize("width", range(4, 8))
def test_each_literal_of_a_split_clause_can_satisfy_it_and_one_must(width):
    for true in range(width + 1):
        units = [[-variable] for variable in range(1, width + 1) if variable != true]
        assert is_satisfiable(to_three_cnf(Formula([range(1, width + 1), *units]))) == (true > 0)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"aag 3 2 0 1 1\n2\n4\n6\n", "says 1 AND gates but the file ends after 0"),
        (b"aag 3 1 0 1 1\n2\n6\n6 2 4\n", "line 4: literal 4 is never defined"),
        (b"aag 3 1 0 1 2\n2\n6\n4 6 2\n6 4 2\n", "line 4: AND gate 4 depends on itself"),
        (b"aag 2 2 0 1 0\n2\n2\n2\n", "line 3: literal 2 is defined twice"),
        (b"aag 1 1 0 1 0\n2\n8\n", "line 3: literal 8 is past"),
        (b"aag 3 2 0 1 0\n2\n4\n2\n6 2 4\n", "line 5: expected a symbol"),
        (b"aag 2 1 1 1 0\n2\n4 2 2\n4\n", "line 3: a latch resets to"),
        (b"aag 1 1 0 0 0 0 0 1\n2\n1\n2\n", "liveness"),
        (b"aig 3 2 0 1 1\n6\n\x02", "says 1 AND gates but the file has 0"),
        (b"aig 3 2 0 1 1\n6\n\x07\x00", "AND gate 6 is damaged"),
        (b"aig 3 2 0 1 1\r\n6\r\n\x02\x02", "saved as text"),
        (b"\xef\xbb\xbfaig 3 2 0 1 1\n6\n\x02\x02", "saved as text"),
        (b"aig 9000000000 9000000000 0 1 0\n2\n", "claims 9000000000 variables"),
    ],
)
def test_errors_name_the_cause(content, message):
    with pytest.raises(BecsatError, match=message):
        read(content)


@settings(max_examples=600)
@given(circuits(), st.integers(0, 5), st.data())
def test_damaged_input_gives_a_formula_or_our_error(circuit, form, data):
    dimacs = b"c x\np cnf 12 3\n1 -2 0\n12 3 -4 0\n-1 0\n%\n0\n"
    forms = [as_aiger(circuit, True), as_aiger(circuit, False), dimacs]
    content = [*forms, *(codec.compress(dimacs) for codec in (gzip, bz2, lzma))][form]
    start = data.draw(st.integers(0, len(content)))
    noise = data.draw(st.binary(max_size=3) | st.text("0123456789- \n", max_size=4).map(str.encode))
    damaged = content[:start] + noise + content[start + data.draw(st.integers(0, 6)) :]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        try:
            result = read(damaged, frames=data.draw(st.none() | st.just(1)), lenient=True)
        except BecsatError as error:
            result = str(error)
    assert isinstance(result, Formula) or (result.startswith("<input>") and "\n" not in result)


@pytest.mark.parametrize(
    ("name", "first_bad"),
    [("counter-3", 7), ("shift_register-5", 5), ("parity_register-3", None), ("arbiter-4", None)],
)
def test_builtin_circuits_go_bad_when_they_say(name, first_bad):
    reached = [is_satisfiable(encode_circuit(builtin_circuit(name), bound)) for bound in range(9)]
    assert reached == [first_bad is not None and bound >= first_bad for bound in range(9)]


def test_small_hwmcc_circuits_go_bad_in_their_first_bad_frame(data, manifest):
    rows = [
        row for row in manifest("hwmcc07") if row["first_bad_frame"] and int(row["ands"]) < 2000
    ]
    rows = [row for row in rows if int(row["first_bad_frame"]) < 10]
    assert len(rows) > 30
    for row in rows:
        path, frame = data / "hwmcc07" / row["file"], int(row["first_bad_frame"])
        for encoding in ("tseitin", "cone"):
            assert is_satisfiable(read_formula(path, frames=frame, encoding=encoding)), row["file"]
            assert not is_satisfiable(read_formula(path, frames=frame - 1, encoding=encoding))


def test_the_format_examples_are_read_or_refused_by_name(data):
    refused = {"empty": "no output", "s2cfair": "liveness", "s2cunfair": "liveness"}
    paths = sorted((data / "aiger").glob("*.a[ai]g"))
    assert len(paths) == 19
    for path in paths:
        if path.stem in refused:
            with pytest.raises(BecsatError, match=refused[path.stem]):
                read_formula(path)
        else:
            assert is_satisfiable(read_formula(path)) == (path.stem not in ("false", "xorxormiter"))
