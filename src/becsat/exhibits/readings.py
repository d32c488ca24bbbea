"""The phase diagram under other readings of the paper."""

from typing import Any

import pandas as pd

from becsat.analysis.statistics import POINT_COLUMNS, controls_in, fraction_winner_of
from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import REPRODUCED
from becsat.report.drawing.canvas import Drawn, empty_figure, theme
from becsat.report.drawing.elements import draw_stripe, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, colours_by_n
from becsat.report.drawing.sweep import threshold_of
from becsat.report.exhibit import Figure
from becsat.report.readable import Badge
from becsat.wording import listed


def draw(reading_points: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    import seaborn.objects as so

    points = fraction_winner_of(reading_points[reading_points["sample"] == "sweep"])
    facets = points.assign(
        line=points["n"].map("n = {}".format), reading=points["reading"].str.replace(", ", ",\n")
    )
    colours = colours_by_n(points["n"])
    readings = points["reading"].nunique()
    figure = empty_figure((8.4, 0.7 + 2.2 * -(-readings // 3)))
    (
        so.Plot(facets, x="alpha", y="mean", ymin="low", ymax="high", color="line")
        .facet("reading", wrap=min(readings, 3))
        .add(so.Band(alpha=0.3), legend=False)
        .add(so.Line(linewidth=0.9), legend=False)
        .scale(color=colours)
        .limit(x=(0, None), y=(0, 1.03))
        .label(x=ALPHA_LABEL, y="Mean fraction-winner")
        .theme(theme())
        .on(figure)
        .plot()
    )
    for label, colour in colours.items():
        figure.axes[0].plot([], [], color=colour, label=label)
    for axes in figure.axes:
        draw_stripe(axes, threshold_of(points, sat_threshold))
    legend_above(figure, figure.axes[0])
    return figure, points[["reading", *POINT_COLUMNS]]


def _readings(run: Run) -> list[str]:
    """Name the run's readings of the text, without its controls."""
    options = run.config["readings"]["options"]
    of_the_text = (own for own in options if not controls_in(run.config["model"] | own))
    return list(dict.fromkeys(run.reading(**own) for own in of_the_text))


def _passing(run: Run, claim: str) -> list[str]:
    run.verdict(claim)  # a mistyped id is an error
    verdicts = {name: run.verdicts_under(name)["verdict"].get(claim) for name in _readings(run)}
    return [f"'{name}'" for name, verdict in verdicts.items() if verdict == REPRODUCED]


def first_screen(run: Run) -> str:
    if not _readings(run):
        return "This run tries no reading of the text against the paper's curves."
    if _passing(run, "winner-takes-all") or _passing(run, "locus"):
        return "Some reading of the text gives a part of the paper's curves."
    return "No reading of the paper that we tried gives its curves."


def find(run: Run) -> str:
    if not _readings(run):
        return "This run has only controls, and no reading of the text."
    plateau, peak = _passing(run, "winner-takes-all"), _passing(run, "locus")
    if plateau or peak:
        text = (
            "Some reading comes closer. "
            f"The winner has every link below α = 1.1 under {listed(plateau) or 'no reading'}, "
            f"and the fit peaks at the threshold under {listed(peak) or 'no reading'}."
        )
    else:
        text = (
            "No reading that we tried gives the winner every link below α = 1.1, or makes the "
            "fit peak at the threshold for n = 25, 50 and 75."
        )
    if lowest := _passing(run, "winner-lowest-energy"):
        text += f" The winner does have the lowest energy under the reading {listed(lowest)}."
    return text


def verdicts(run: Run) -> pd.DataFrame:
    """Give a row for each claim, and a column for each reading."""
    checks = run["checks"].query("kind == 'reading'")
    rows: dict[str, dict[str, Any]] = {}
    for row in checks[checks["claim"].isin(list(CLAIMS))].itertuples():
        claim = CLAIMS[row.claim]
        cells = rows.setdefault(claim.id, {"Claim": claim.claim})
        cells[row.under] = Badge(claim.word_for(row.verdict), row.tally)
    return pd.DataFrame(rows.values())


EXHIBIT = Figure(
    title="Other readings, and controls",
    purpose="The text can be read in more than one way, so we tried others. A control is not in "
    "the paper.",
    build=draw,
    finding=find,
    caption="The phase diagram under each reading, with 95 % intervals. 'Constant fitness' "
    "ignores the formula; 'head start' gives the first n links to the first clause. The table "
    "applies the ledger's rules to these smaller samples. Under constant fitness all clauses "
    "share one energy, so the winner has the lowest by construction.",
    shown_rows=verdicts,
    also_offers=("reading_verdicts",),
)
