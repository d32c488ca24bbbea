"""Does one clause take over the network when clauses are few?"""

from becsat import published
from becsat.analysis.limit import sparse_and_dense
from becsat.analysis.shapes import FALLING, RISING, shape_of
from becsat.analysis.statistics import fraction_winner_of
from becsat.claims.answers.statement import Statement, contrast
from becsat.claims.run import Run
from becsat.wording import count, percent, span

_MOVES = {RISING: "raise", FALLING: "lower"}


def _needs_the_order(run: Run) -> bool:
    """Say if, at each α, random arrival leaves a smaller hub that is still fading."""
    for _, points in fraction_winner_of(run["arrival"]).groupby("alpha"):
        closest, random = (points[points["arrival"] == own] for own in ("closest", "random"))
        is_smaller = random["high"].iloc[-1] < closest["low"].iloc[-1]
        if not is_smaller or shape_of(random.tail(2)) != FALLING:
            return False
    return True


def _lasting(run: Run) -> str:
    unless = ", unless clauses arrive randomly" if _needs_the_order(run) else ""
    return run.choose(
        "finite-fraction",
        f"On average the hub survives in large formulas{unless}.",
        "The hub can fade away in large formulas.",
        "This run cannot tell whether the hub survives in large formulas.",
    )


def _condensed(run: Run) -> str:
    if run.missing("bec-below-3"):
        return ""
    shares = span(run.parts("bec-below-3")["measured"], ".0%")
    return f"With few clauses, {shares} of networks condense; the paper says most."


def _in_large_formulas(run: Run) -> str:
    ends = sparse_and_dense(fraction_winner_of(run["finite_size"]))
    if ends.empty or shape_of(ends) not in _MOVES:
        return ""
    return (
        f"With {count(ends['n'].iloc[0])} variables, past the paper's {published.MOST_VARIABLES}, "
        f"more clauses {_MOVES[shape_of(ends)]} its share from "
        f"{' to '.join(map(percent, ends['mean']))}."
    )


def on_the_hub(run: Run) -> list[Statement]:
    if run.k != 3:
        text = "The paper's claims here are on 3-SAT, so this sweep decides none of them."
        return [Statement(text, "figure4")]
    trend = contrast(
        run,
        "fraction-falls",
        "n",
        "Fewer clauses strengthen the hub with {} variables",
        "Fewer clauses do not strengthen the hub with {} variables",
    )
    statements = [
        Statement(_lasting(run), "finite_size"),
        Statement(_condensed(run), "figure3"),
        Statement(trend, "figure4"),
        Statement(_in_large_formulas(run), "finite_size"),
    ]
    return [statement for statement in statements if statement.text]
