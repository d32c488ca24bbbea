"""Does one clause take over the network when clauses are few?"""

from becsat.analysis.coverage import EVERYWHERE, covers
from becsat.analysis.limit import grows_with_alpha
from becsat.analysis.shapes import UNCLEAR, points_of, sizes_by_shape
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED
from becsat.wording import listed, percent, span


def _limits(run: Run) -> str:
    limits = run["finite_size"].query("measure == 'limit'")
    if limits.empty:
        return ""
    if not grows_with_alpha(limits):
        return f"is {span(limits['mean'], '.0%')}"
    first, last = limits.iloc[0], limits.iloc[-1]
    return (
        f"is {percent(first['mean'])} at {first['alpha']:g} clauses per variable, rising to "
        f"{percent(last['mean'])} at {last['alpha']:g}"
    )


def _in_large_formulas(run: Run) -> str:
    limits = _limits(run)
    if run.k != 3 and limits:
        return f"Extrapolated to large {run.k}-SAT formulas, the hub's share of the links {limits}."
    fades = "fades" if run.is_all("finite-fraction", NOT_REPRODUCED) else "does not always last"
    return run.choose(
        "finite-fraction",
        "One clause keeps a lasting share of the links; extrapolated to large formulas, it "
        f"{limits}.",
        f"With few clauses, the hub's share of the links {fades} as formulas get more variables.",
        "This run cannot tell whether the hub's share of the links lasts in larger formulas.",
    )


def _in_the_sweep(run: Run) -> str:
    shapes = sizes_by_shape(run["figure4"], "fraction_winner")
    shapes.pop(UNCLEAR, None)
    says = "The paper's share falls with more clauses"
    if not shapes:
        return f"{says}; this run shows no clear trend."
    (shape, sizes), *others = shapes.items()
    courses = [f"{shape} for {listed(sizes)} variables"]
    courses += [f"{shape} for {listed(sizes)}" for shape, sizes in others]
    alphas = points_of(run["figure4"], "fraction_winner")["alpha"]
    where = ""
    if not covers(alphas.to_numpy(), EVERYWHERE):
        where = f"from {span(alphas, '.3g')} clauses per variable, "
    return f"{says}; {where}ours {', but '.join(courses)}."


def on_the_hub(run: Run) -> list[str]:
    few = run.choose("bec-below-3", "Below 3 clauses per variable, most networks condense.", "", "")
    if run.is_all("bec-below-3", NOT_REPRODUCED):
        few = "Below 3 clauses per variable, most networks do not condense, unlike the paper's."
    if run.k != 3:
        few = "The paper's claims here are on 3-SAT, so this sweep decides none of them."
    return [_in_large_formulas(run), _in_the_sweep(run), few]
