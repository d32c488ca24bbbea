"""Do the links behave like the particles of a Bose gas?"""

from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.wording import count, listed, span

_SELDOM = 1 / 3


def _attraction(run: Run) -> str:
    fits = run.where("bose-statistics", REPRODUCED)
    misses = run.where("bose-statistics", NOT_REPRODUCED).removeprefix("α = ")
    if run.verdict("bose-statistics") == REPRODUCED:
        law = "as Bose's law says"
    elif fits and misses:
        clauses = "clause" if misses == "1" else "clauses"
        law = f"as Bose's law says, though its curve misses at {misses} {clauses} per variable"
    elif fits:
        law = "roughly as Bose's law says"
    elif misses:
        law = "but not always as Bose's law says"
    else:
        law = "but this run cannot confirm Bose's law"
    subject = "Clauses" if run.k == 3 else "In 3-SAT, clauses"  # unlike the sweep
    return run.choose(
        "fitness-attracts",
        f"{subject} with common literals have low energy and get more links, {law}.",
        f"{subject} of low energy do not always get more links, though Bose's law says so.",
        "This run cannot tell whether clauses of low energy get more links, as Bose's law says.",
    )


def _beside_the_classical_law(run: Run) -> str:
    """Sizes are set side by side only at the α that they share."""
    parts = run.parts("bose-not-classical")
    places = parts["part"].str.extract(r"n = (?P<n>\d+), α = (?P<alpha>.+)").astype(float)
    verdicts = places.assign(verdict=parts["verdict"]).dropna()
    shared = verdicts.pivot(index="alpha", columns="n", values="verdict").dropna()
    decided = shared.loc[:, (shared != INCONCLUSIVE).any()]
    if decided.empty:
        return ""
    wins = decided == REPRODUCED
    always, never = (listed(map(count, wins.columns[w.all()])) for w in (wins, ~wins))
    where = f"At {listed(f'{alpha:g}' for alpha in shared.index)} clauses per variable"
    beats = "beats Boltzmann's classical one"
    if always:
        others = f", but not with {never}" if never else ""
        return f"{where}, that law {beats} with {always} variables{others}."
    if wins.any(axis=None):
        return f"{where}, that law {beats} in some cases."
    return f"{where}, that law nowhere clearly {beats} with {never} variables."


def _hubs_energy(run: Run) -> str:
    if run.k != 3:
        return f"Whether the hub has the lowest energy is not judged on a sweep of {run.k}-SAT."
    parts = run.parts("winner-lowest-energy")
    decided = parts[parts["verdict"] != INCONCLUSIVE]
    often = f"does in {span(decided['measured'], '.0%')} of cases"
    if len(decided) < len(parts):
        often += ", where this run can tell"
    elif parts["high"].max() < _SELDOM:
        often = "seldom does"
        fittest_first = run.verdicts_under(run.reading(first_clause="fittest"))["verdict"]
        if fittest_first.get("winner-lowest-energy") == REPRODUCED:
            often += ", unless growth starts from the fittest clause"
    ours = run.choose("winner-lowest-energy", "does too", often, "may or may not")
    return f"The paper's hub has the lowest energy; ours {ours}."


def on_boses_law(run: Run) -> list[str]:
    return [_attraction(run), _beside_the_classical_law(run), _hubs_energy(run)]
