"""What our own tests of the graphs show in this run."""

import pandas as pd

from becsat.claims.verdicts import REPRODUCED
from becsat.report.findings.run import Run
from becsat.wording import interval, listed, number, span


def twins(run: Run) -> str:
    table = run["twins"]
    found, tried = table["twins"].sum(), table["unsatisfiable"].sum()
    if not found:
        return (
            f"No twin was found among {tried} unsatisfiable formulas; the files hold a small pair."
        )
    where = span(table.loc[table["twins"] > 0, "alpha"], "g")
    return (
        f"{found} of {tried} unsatisfiable formulas have a satisfiable twin, at α = {where}. So no "
        "measure of these graphs can decide satisfiability."
    )


def direct_test(run: Run) -> str:
    area = run["direct_test"].query("series == 'auc'").iloc[0]
    shown = interval(area["value"], area["low"], area["high"], ".3f")
    if area["high"] < 0.5:
        meaning = " Satisfiable formulas condense less, if anything: the opposite of the claim."
    elif area["low"] > 0.5:
        meaning = " Satisfiable formulas do condense more."
    else:
        meaning = " That cannot be told from chance." * bool(pd.notna(area["low"]))
    return f"On {number(area['formulas'], ',.0f')} formulas the AUC is {shown}.{meaning}"


def ground_truth(run: Run) -> str:
    table = run["ground_truth"]
    n, threshold = table["n"].max(), run.config["sat_threshold"][run.config["sweep"]["k"]]
    near = table[(table["n"] == n) & ((table["alpha"] - threshold).abs() <= 1.3)]
    if near["alpha"].nunique() < 2:
        return "This sweep has too few points near the threshold to say."

    def course(measure: str) -> str:
        means = near.loc[near["measure"] == measure, "mean"]
        return f"from {means.iloc[0]:.2f} to {means.iloc[-1]:.2f}"

    return (
        f"At n = {n}, from α = {span(near['alpha'], 'g')}, the share satisfiable goes "
        f"{course('satisfiable')}, and fraction-winner {course('fraction_winner')}."
    )


def locus(run: Run) -> str:
    table, degree = run["locus"], run.config["fit"]["degree"]
    if "setting" not in table:
        return "No fit has a local maximum."
    table = table[(table["n"] == table["n"].max()) & table["setting"].notna()]
    table = table.assign(setting=table["setting"].astype(str))

    def peaks(series: str, setting: object) -> str:
        own = table[(table["series"] == series) & (table["setting"] == str(setting))]
        return listed(f"{alpha:.1f}" for alpha in own["alpha"]) or "none"

    degrees = [d for d in (degree - 1, degree, degree + 1) if d == degree or 4 <= d <= 10]
    by_degree = "; ".join(f"{peaks('degree', d)} at degree {d}" for d in degrees)
    text = f"For n = {run['locus']['n'].max()} the local maxima are at: {by_degree}; "
    text += f"{peaks('range', '0 to 7')} when α stops at 7."
    if (table["series"] == "control").any():
        text += f" The control that ignores the formula has {peaks('control', degree)}."
    return text


def finite_size(run: Run) -> str:
    points = run["finite_size"].query("measure == 'fraction_winner'")
    largest = points[points["n"] == points["n"].max()]
    shares = listed(f"{row.mean:.2f} at α = {row.alpha:g}" for row in largest.itertuples())
    return f"With {number(points['n'].max(), ',.0f')} variables, fraction-winner is {shares}."


def arrival(run: Run) -> str:
    table = run["arrival"]
    alpha, smallest, largest = table["alpha"].iloc[-1], table["n"].min(), table["n"].max()
    means = table[table["alpha"] == alpha].set_index(["measure", "arrival", "n"])["mean"]

    def course(order: str) -> str:
        ends = (means.get(("fraction_winner", order, n), float("nan")) for n in (smallest, largest))
        return "from {} to {}".format(*map(number, ends))

    first = [
        number(means["first_node_wins", order, largest], ".0%") for order in ("closest", "random")
    ]
    return (
        f"At α = {alpha:g}, as n grows from {smallest} to {number(largest, ',.0f')}, "
        f"fraction-winner goes {course('closest')} with the closest first, and {course('random')} "
        f"in random order. At the largest n, the very first clause wins {first[0]} of the graphs "
        f"with the closest first, and {first[1]} in random order."
    )


def scan(run: Run) -> str:
    table = run["scan"].query("measure == 'bec'")
    key = table["parameter"].iloc[0]
    symbol = {"theta": "θ", "rho": "ρ"}.get(key, key)
    shares = (
        f"{span(own['mean'], '.0%')} at {symbol} = {str(value).lower().removesuffix('.0')}"
        for value, own in table.groupby("value", sort=False)
    )
    moved = {
        name: table.groupby(other)["mean"].agg(lambda means: means.max() - means.min()).max()
        for name, other in ((symbol, "alpha"), ("α", "value"))
    }
    return (
        f"Across α, the share of BEC graphs is {listed(shares)}. Changing {symbol} moves it by "
        f"up to {100 * moved[symbol]:.0f} percentage points, and changing α by up to "
        f"{100 * moved['α']:.0f}."
    )


def occupation(run: Run) -> str:
    values = dict(list(run["occupation"].groupby("series")["value"]))
    ratio, winner, everyone = (values[s] for s in ("error ratio", "winner's energy", "mean energy"))
    fits = f"The Bose curve's error is {span(ratio, '.1f')} times the Boltzmann curve's."
    return (
        f"{fits if ratio.notna().any() else 'There are too few energies to fit a curve.'} The "
        f"winner's mean energy is {span(winner)}, beside {span(everyone)} for all nodes."
    )


def readings(run: Run) -> str:
    verdicts = run["reading_verdicts"].set_index("reading")

    def passing(claim: str) -> str:
        names = [f"'{name}'" for name in verdicts.index[verdicts[claim] == REPRODUCED]]
        return listed(names) or "none of them"

    text = f"The paper's plateau is reproduced under {passing('winner-takes-all')}."
    if verdicts.index.str.contains("head start").any():
        text += " A head start has that plateau by construction."
    return (
        f"{text} The peak at the threshold, which three of Figure 5's four panels claim, is "
        f"reproduced under {passing('locus')}. That the winner has the lowest energy is "
        f"reproduced under {passing('winner-lowest-energy')}."
    )
