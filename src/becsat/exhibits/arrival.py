"""What the order of arrival does to the hub."""

import pandas as pd

from becsat.analysis.intervals import mean_of, share_of
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, legend_above
from becsat.report.drawing.styles import JOINED, series_style
from becsat.report.exhibit import Figure
from becsat.wording import count, percent


def draw(arrival_rows: pd.DataFrame) -> Drawn:
    graphs = arrival_rows.assign(alpha=(arrival_rows["m"] / arrival_rows["n"]).round(1))
    rows = []
    for (order, alpha, n), point in graphs.groupby(["variant", "alpha", "n"]):
        for measure, estimate in (
            ("fraction_winner", mean_of(point["winner_links"] / point["links"]).clipped(0, 1)),
            ("first_node_wins", share_of(int((point["winner"] == 0).sum()), len(point))),
        ):
            rows.append((measure, order, alpha, n, len(point), *estimate))
    numbers = pd.DataFrame(
        rows, columns=["measure", "arrival", "alpha", "n", "formulas", "mean", "low", "high"]
    )
    figure, panels = new_figure(1, 2, (7.4, 3.4))
    labels = {
        "fraction_winner": "Mean fraction-winner",
        "first_node_wins": "Share won by the first node",
    }
    for axes, (measure, label) in zip(panels, labels.items(), strict=True):
        series = numbers[numbers["measure"] == measure].groupby(["arrival", "alpha"])
        for rank, ((order, alpha), points) in enumerate(series):
            name = "closest first" if order == "closest" else "random order (control)"
            draw_points(
                axes, points, "n", label=f"{name}, α = {alpha:g}", **series_style(rank), **JOINED
            )
        axes.set(xscale="log", xlabel="Variables, n", ylabel=label, ylim=(0, 1.03))
    legend_above(figure, panels[0], columns=2)
    return figure, numbers


def find(run: Run) -> str:
    table = run["arrival"]
    last = table[(table["alpha"] == table["alpha"].max()) & (table["n"] == table["n"].max())]
    if last.empty:
        return "The largest n and the largest α have no point in common."
    rows = last.set_index(["measure", "arrival"])
    closest, random = (rows.loc["fraction_winner"].loc[order] for order in ("closest", "random"))
    if closest["low"] > random["high"]:
        meaning = "Taking the closest clause first is what feeds the hub."
    elif closest["high"] < random["low"]:
        meaning = "Taking the closest clause first weakens the hub."
    else:
        meaning = "This run cannot tell whether the order of arrival matters."
    return (
        f"{meaning} With {count(closest['n'])} variables at α = {closest['alpha']:g}, the winner "
        f"has {percent(closest['mean'])} of the links, against {percent(random['mean'])} in random "
        "order."
    )


EXHIBIT = Figure(
    title="The order of arrival",
    purpose="The closest-first rule brings the first clause's neighbours in at once, so that "
    "clause is fit early, while its rivals are not. The control lets clauses arrive in random "
    "order.",
    k=3,
    ignores=("arrival",),
    build=draw,
    finding=find,
    caption="One graph a formula, with 95 % intervals.",
)
