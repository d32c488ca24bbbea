import io
import tracemalloc

import pytest

from becsat import BecsatError, read_formula
from becsat.formulas import aiger, blanking

CLEAN = b"p cnf 3 2\n1 -2 0\n2 3 0\n"
GATE = b"aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n"


@pytest.mark.parametrize(
    ("filler", "lines"), [(b"c\n", 200_000), (b"c 17 x_17\n", 100_000), (b"\n", 400_000)]
)
def test_comments_and_blank_lines_take_a_few_times_their_bytes(filler, lines):
    stream = io.BytesIO(filler * lines + CLEAN)
    read_formula(io.BytesIO(CLEAN))  # imports are not counted
    tracemalloc.start()
    formula = read_formula(stream)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert formula.clauses == [[1, -2], [2, 3]]
    assert peak < 6 * len(filler) * lines


@pytest.mark.parametrize("piece_bytes", [1, 7, 2**16])
def test_line_numbers_survive_however_the_text_is_cut(monkeypatch, piece_bytes):
    monkeypatch.setattr(blanking, "_PIECE_BYTES", piece_bytes)
    text = b"c a\n\n \n C b\np cnf 3 2\nc\nc\nw 1 0.5\n1 c half\n-2 0\nc\n\n2 ? 0\nc"
    with pytest.raises(BecsatError, match="line 13: expected a literal"):
        read_formula(io.BytesIO(text))


def test_aiger_passes_blank_lines_and_symbols_in_one_step_and_counts_them(monkeypatch):
    steps = []
    next_line = aiger._Lines.next_line
    monkeypatch.setattr(aiger._Lines, "next_line", lambda self: steps.append(1) or next_line(self))
    with pytest.raises(BecsatError, match="line 3006: expected a symbol"):
        read_formula(io.BytesIO(b"\n" * 1000 + GATE + b"i0 name\n\n" * 1000 + b"i0x\n"))
    assert len(steps) == 6
