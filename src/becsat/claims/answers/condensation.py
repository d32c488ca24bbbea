"""Does one clause take over the network?"""

from becsat.analysis.shapes import U_SHAPED, sizes_by_shape
from becsat.claims.run import Run
from becsat.claims.verdicts import REPRODUCED
from becsat.wording import count, in_words, listed, percent


def _in_large_formulas(run: Run) -> str:
    points = run["finite_size"].query("measure == 'fraction_winner'")
    largest = points[points["n"] == points["n"].max()]
    few, many = largest.iloc[0], largest.iloc[-1]
    size = f"With {count(few['n'])} variables"
    shares = (
        f"{percent(few['mean'])} at {in_words('α = ' + format(few['alpha'], 'g'))}, "
        f"{percent(many['mean'])} at {many['alpha']:g}"
    )
    if few["high"] < many["low"]:
        return f"{size} the paper's phases are reversed: that share is {shares}."
    if few["low"] > many["high"]:
        return f"{size} that share falls, as the paper says: {shares}."
    return ""


def _in_the_sweep(run: Run) -> str:
    low = run.worst("bec-below-3")
    u_shaped = sizes_by_shape(run["figure4"], "fraction_winner").get(U_SHAPED, [])
    if u_shaped and low["verdict"] != REPRODUCED and len(u_shaped) < 4:
        return f"With {listed(u_shaped)} variables the curve is U-shaped."
    return run.choose(
        "bec-below-3",
        "With few clauses, most networks count as condensed.",
        f"With {in_words(low['part'])}, {percent(low['measured'])} of sparse formulas condense.",
        "Whether few clauses mean condensation stays open.",
    )


def conclude(run: Run) -> list[str]:
    lasting = run.choose(
        "finite-fraction",
        "One clause does keep a lasting share of the links.",
        "The top clause's share of links fades as formulas grow.",
        "Whether one clause's share of the links lasts stays open.",
    )
    return [lasting, _in_large_formulas(run), _in_the_sweep(run)]
