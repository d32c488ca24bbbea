"""Whether the hub of a condensed graph is the clause of lowest energy."""

import pandas as pd

from becsat.analysis.statistics import lowest_level_shares, reading_name
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_points, legend_above
from becsat.report.drawing.styles import JOINED, PALE, series_style
from becsat.report.drawing.sweep import k_of
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import span


def draw(sweep: pd.DataFrame, reading_formulas: pd.DataFrame, model: ModelValues) -> Drawn:
    fittest = reading_name(model | {"first_clause": "fittest"})
    others = reading_formulas.query("sample == 'sweep'")
    readings = {fittest: others[others["reading"] == fittest], reading_name(model): sweep}
    rows = [
        (reading, n, *share)
        for reading, formulas in reversed(readings.items())
        for n, share in lowest_level_shares(formulas).items()
    ]
    numbers = pd.DataFrame(rows, columns=["reading", "n", "mean", "low", "high"])
    figure, (axes,) = new_figure(1, 1, (6.5, 3.2))
    for rank, (reading, shares) in enumerate(numbers.groupby("reading", sort=False)):
        draw_points(axes, shares, "n", label=reading, **series_style(rank), **JOINED)
    axes.axhspan(0.9, 1, color=PALE, linewidth=0, zorder=0, label="what the claim asks")
    if numbers["mean"].isna().all():
        draw_note(axes, "No graph condenses")
    axes.set_xticks(sorted(set(numbers["n"])))
    axes.set(xlabel=f"Variables, n, in {k_of(sweep)}-SAT", ylim=(0, 1.03))
    axes.set_ylabel("Share of BEC graphs with the\nwinner on the lowest level")
    legend_above(figure, axes, columns=3)
    return figure, numbers


def find(run: Run) -> str:
    meaning = run.explain(
        "winner-lowest-energy",
        "The hub of a condensed graph does have the lowest energy.",
        "The hub of a condensed graph need not have the lowest energy.",
        "This run cannot judge the claim that the hub has the lowest energy.",
    )
    shares = run["winner_energy"].dropna(subset="mean").groupby("reading")["mean"]
    spans = {reading: span(own, ".0%") for reading, own in shares}
    if run.reading() not in spans:
        return meaning
    text = f"{meaning} Over the sizes tried, it has in {spans.pop(run.reading())} of such graphs"
    for fittest in spans.values():
        text += f", and in {fittest} if growth starts from the fittest clause"
    return f"{text}."


EXHIBIT = Figure(
    title="The hub's energy",
    purpose="In a Bose gas the condensate sits on the lowest energy level, and the paper finds "
    "its winner there.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The condensed graphs of all α together, with intervals that hold together at 95 %.",
)
