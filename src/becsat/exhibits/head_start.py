"""A control that would give the paper's curves, beside each number that the paper states."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.bend import head_start_curve
from becsat.analysis.coverage import PLATEAU, covers
from becsat.analysis.locus import LOWEST_DEGREE, NEAR, Resampled, can_place_peak, nearest_peaks
from becsat.analysis.statistics import (
    POINT_COLUMNS,
    fraction_winner_of,
    nearest_sizes,
    reading_name,
)
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_points, legend_above
from becsat.report.drawing.styles import INK, alpha_label, series_style
from becsat.report.drawing.sweep import draw_papers, k_of
from becsat.report.exhibit import Figure
from becsat.report.readable import Column, text_column
from becsat.stages.instances import ModelValues
from becsat.wording import listed, number

_ALL = 0.995  # a mean that prints as 1.00
_CONTROL = {"head_start": True, "constant_fitness": True}


class _Statement(NamedTuple):
    statement: str
    paper: str
    n: int
    read: Callable[[Resampled], float]  # infinity for no such place, NaN for too short a curve
    low: float  # the values that agree
    high: float


def _plateau_height(curve: Resampled) -> float:
    start = curve.means[0, curve.alphas < published.WINNER_TAKES_ALL_BELOW]
    return start.mean() if covers(curve.alphas, PLATEAU) else np.nan


def _plateau_end(curve: Resampled) -> float:
    if not covers(curve.alphas, PLATEAU) or curve.alphas[-1] <= PLATEAU[1]:
        return np.nan
    has_all = curve.alphas[np.logical_and.accumulate(curve.means[0] > _ALL)]
    return has_all[-1] if len(has_all) else np.inf


def _end_of_bec(curve: Resampled) -> float:
    """Give the first α at which the mean has fallen below the bound of BEC."""
    if curve.alphas[0] >= PLATEAU[1] or curve.alphas[-1] <= published.FIT_GET_RICH_ABOVE:
        return np.nan
    is_below = curve.means[0] < Classes().partial_bec
    return curve.alphas[is_below.argmax()] if is_below.any() and not is_below[0] else np.inf


def _peak_near(alpha: float, n: int, degree: int) -> _Statement:
    def read(curve: Resampled) -> float:
        if degree < LOWEST_DEGREE or not can_place_peak(curve.alphas):
            return np.nan
        return nearest_peaks(curve.peaks(degree), alpha)[0]

    return _Statement("The fit's nearest peak", f"{alpha:g}", n, read, alpha - NEAR, alpha + NEAR)


def _statements(degree: int) -> list[_Statement]:
    peaks = [(100, alpha) for alpha in published.CURVATURE_AT_100]
    peaks += [(n, published.SAT_THRESHOLD) for n in published.LOCUS_VARIABLES]
    return [
        _Statement("Winner's share below α = 1.1", "1", 100, _plateau_height, 0.99, 1),
        _Statement("The last α with all links", "1 to 1.1", 100, _plateau_end, 1, 1.1),
        _Statement("The α at which BEC ends", "3 to 5", 100, _end_of_bec, 3, 5),
        *(_peak_near(alpha, n, degree) for n, alpha in peaks),
    ]


def _beside_the_paper(curves: Mapping[str, pd.DataFrame], degree: int) -> pd.DataFrame:
    """`curves` have `n`, `alpha` and `mean`. Give a column for each, and one for its agreement."""
    rows = []
    for stated in _statements(degree):
        row: dict = {"statement": f"{stated.statement}, n = {stated.n}", "paper": stated.paper}
        for name, table in curves.items():
            own = table[table["n"] == stated.n]
            curve = Resampled(own["alpha"].to_numpy(), own["mean"].to_numpy()[None, :])
            value = stated.read(curve) if len(own) else np.nan
            row |= {name: value, f"{name}_matches": bool(stated.low <= value <= stated.high)}
        rows.append(row)
    return pd.DataFrame(rows).astype({f"{name}_matches": "boolean" for name in curves})


def draw(
    points: pd.DataFrame, reading_points: pd.DataFrame, model: ModelValues, fit: dict[str, int]
) -> Drawn:
    is_control = reading_points["reading"] == reading_name(model | _CONTROL)
    own = fraction_winner_of(points)
    theta = Model(**model).rules(1).theta
    curves = {
        "model": own,
        "control": fraction_winner_of(reading_points[is_control].query("sample == 'sweep'")),
        "curve": own[["n", "alpha"]].assign(mean=head_start_curve(own["alpha"].to_numpy(), theta)),
    }
    described = "this run's model" if Model(**model).changes() else "the algorithm as described"
    labels = {"model": described, "control": "head start, constant fitness"}
    sizes = nearest_sizes(own["n"], [10, 100])
    figure, panels = new_figure(1, len(sizes), (7.4, 3.3), sharey=True)
    for axes, n in zip(panels, sizes, strict=True):
        for rank, (series, label) in enumerate(labels.items()):
            shown = curves[series][curves[series]["n"] == n]
            draw_points(axes, shown, "alpha", label=label, **series_style(rank))
        alphas = np.linspace(own["alpha"].min(), own["alpha"].max(), 200)
        label = "min(1, α^(−θ / (1 + θ)))"
        axes.plot(alphas, head_start_curve(alphas, theta), color=INK, linewidth=0.9, label=label)
        draw_papers(axes, points, PLATEAU, 1, "1 below α = 1.1")
        axes.set(title=f"n = {n}", xlabel=alpha_label(k_of(points)), ylim=(None, 1.07))
    panels[0].set_ylabel("Mean fraction-winner")
    if curves["control"].empty:
        draw_note(panels[0], "The control is not among\nthis run's readings")
    legend_above(figure, panels[0], columns=3)
    plotted = [table.assign(series=series) for series, table in curves.items()]
    beside = _beside_the_paper(curves, fit["degree"]).assign(series="stated")
    # The paper's numbers are those of 3-SAT.
    numbers = pd.concat([beside if k_of(points) == 3 else beside.head(0), *plotted])
    stated = ["series", "statement", "paper", *curves, *(f"{series}_matches" for series in curves)]
    return figure, numbers[[*stated, *POINT_COLUMNS]].astype({"n": "Int64", "formulas": "Int64"})


def _stated(run: Run) -> pd.DataFrame:
    return run["head_start"].query("series == 'stated'").dropna(subset="model")


def _cell(header: str, series: str) -> Column:
    def cell(row: Any) -> str:
        if pd.isna(row[series]):
            return ""
        return f"{number(row[series])} {'✓' if row[f'{series}_matches'] else '✗'}"

    return Column(header, cell, "number")


def _comparison(run: Run) -> str:
    """Set the control beside the run's own model, if this run can."""
    stated = _stated(run).dropna(subset="control")
    if stated.empty or run.reading(**_CONTROL) == run.reading():
        return ""
    control, model = (stated[f"{name}_matches"].astype(bool).sum() for name in ("control", "model"))
    return "comes closer" if control > model else "comes no closer"


def _on_the_threshold(run: Run) -> str:
    if run.verdicts_under(run.reading(**_CONTROL))["verdict"].get("locus") != NOT_REPRODUCED:
        return ""
    text = "Unlike the paper's, the peak of its polynomial can miss the threshold."
    planted = run["locus"].query("series == 'peak' and setting == 'planted drop'")["alpha"]
    if len(planted) and ((planted - run.threshold).abs() > NEAR).all():
        text += (
            " That counts for little: when we plant a small drop at the threshold in our own "
            "curves, the peak misses that too."
        )
    return text


def _on_the_claims(run: Run) -> str:
    verdicts = run.verdicts_under(run.reading(**_CONTROL))["verdict"]
    if (verdicts == INCONCLUSIVE).all():
        return "This run cannot tell which claims on the graphs the control meets."
    words = {REPRODUCED: "meets", NOT_REPRODUCED: "fails", INCONCLUSIVE: "leaves open"}
    counts = verdicts.value_counts()
    outcomes = listed(f"{word} {counts[v]}" for v, word in words.items() if v in counts)
    return f"Of {len(verdicts)} claims on the graphs, the control {outcomes}."


def first_screen(run: Run) -> str:
    return _comparison(run) or "is not tested in this run"


def find(run: Run) -> str:
    comparison = _comparison(run)
    if not comparison:
        return (
            "This run cannot tell whether the control comes closer to the paper. That takes two "
            "models on 3-SAT, at the paper's n and α."
        )
    sentences = [
        f"The control {comparison}.",
        _on_the_threshold(run),
        _on_the_claims(run),
        "It is a hypothesis, not a statement about the authors' program.",
    ]
    text = " ".join(filter(None, sentences))
    # The appendix's formulas have no more clauses than variables, so every link is forced.
    return (
        f"{text} In the appendix it gives perfect stars, where Figure S1 "
        "has isolated nodes, Figure S2 three hubs, and Figure S3 an 'almost complete' BEC."
    )


EXHIBIT = Figure(
    title="What would give the paper's curves",
    purpose="The control sends the first n links to the first clause, and makes all clauses "
    "equally fit. We found it by looking for the paper's plateau, so its matches count for less "
    "than predictions would.",
    k="sweep",
    build=draw,
    finding=find,
    caption="Means with 95 % intervals. The one-line curve holds nothing of the formula but its "
    "size; for S2G its θ is 1. BEC ends where the mean falls below the paper's bound, 0.75.",
    columns=[
        text_column("Quantity", "statement"),
        Column("Paper (✓: agrees)", lambda row: row["paper"], "paper"),
        _cell("Control", "control"),
        _cell("One-line curve", "curve"),
        _cell("The algorithm", "model"),
    ],
    shown_rows=_stated,
)
