from hypothesis import strategies as st

seeds = st.integers(1, 2**31 - 2)


def clause_lists(variables=6, min_width=0, max_width=5, min_clauses=0, max_clauses=12):
    """Untidy formulas: repeats, tautologies and mixed widths all occur."""
    literal = st.integers(-variables, variables).filter(bool)
    clause = st.lists(literal, min_size=min_width, max_size=max_width)
    return st.lists(clause, min_size=min_clauses, max_size=max_clauses)
