"""The largest inputs that becsat accepts, checked before anything of that size is allocated."""

from becsat.errors import BecsatError

MAX_VARIABLES = 10_000_000
MAX_CLAUSES = 20_000_000
MAX_LITERALS = 100_000_000
MAX_FRAMES = 100_000


def check_size(subject: str, variables: int = 0, clauses: int = 0, literals: int = 0) -> None:
    """Refuse a size past a limit; `subject` starts the message, as in "the header claims"."""
    for count, limit, unit in (
        (variables, MAX_VARIABLES, "variables"),
        (clauses, MAX_CLAUSES, "clauses"),
        (literals, MAX_LITERALS, "literals"),
    ):
        if count > limit:
            raise BecsatError(f"{subject} {count} {unit}; the limit is {limit}")
