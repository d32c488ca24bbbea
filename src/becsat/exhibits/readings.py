"""The phase diagram under other readings of the paper."""

from typing import Any

import pandas as pd

from becsat.analysis.statistics import POINT_COLUMNS, controls_in, fraction_winner_of
from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.graphs.options import changes_in_effect
from becsat.report.drawing.canvas import Drawn, empty_figure, theme
from becsat.report.drawing.elements import draw_stripe, legend_above
from becsat.report.drawing.styles import alpha_label, colours_by_n
from becsat.report.drawing.sweep import k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.report.readable import Badge
from becsat.wording import listed

# What marks the paper's curves, by claim.
_FEATURES = {
    "winner-takes-all": "gives the winner every link below α = 1.1",
    "locus": "puts the fit's peaks where the paper has them",
}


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
        .limit(y=(0, 1.03))
        .label(x=alpha_label(k_of(points)), y="Mean fraction-winner")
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


def _with_verdict(run: Run, claim: str, verdict: str) -> list[str]:
    run.verdict(claim)  # a mistyped id is an error
    verdicts = {name: run.verdicts_under(name)["verdict"].get(claim) for name in _readings(run)}
    return [f"'{name}'" for name, own in verdicts.items() if own == verdict]


def _fails_always(run: Run, claim: str) -> bool:
    return len(_with_verdict(run, claim, NOT_REPRODUCED)) == len(_readings(run))


def _on_the_curves(run: Run) -> str:
    if not _readings(run):
        return "This run tries no interpretation of its algorithm against them"
    if any(_with_verdict(run, claim, REPRODUCED) for claim in _FEATURES):
        return "Some interpretation of its algorithm gives a part of them"
    if any(_fails_always(run, claim) for claim in _FEATURES):
        return "No interpretation of its algorithm that we tried gives them"
    return "This run cannot tell whether any interpretation of its algorithm gives them"


def first_screen(run: Run) -> str:
    changed = ", with this run's changes" if changes_in_effect(run.config["model"]) else ""
    return (
        "We never saw the paper's figures, and know its curves of the hub's share only from its "
        f"text. {_on_the_curves(run)}{changed}."
    )


def find(run: Run) -> str:
    if not _readings(run):
        return "This run has only controls, and no reading of the text."
    sentences = []
    for claim, feature in _FEATURES.items():
        if passing := _with_verdict(run, claim, REPRODUCED):
            sentences.append(f"The reading {listed(passing)} {feature}.")
        elif _fails_always(run, claim):
            sentences.append(f"No reading that we tried {feature}.")
        else:
            sentences.append(f"This run cannot tell whether any reading {feature}.")
    if lowest := _with_verdict(run, "winner-lowest-energy", REPRODUCED):
        sentences.append(f"The winner does have the lowest energy under {listed(lowest)}.")
    return " ".join(sentences)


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
    k="sweep",
    build=draw,
    finding=find,
    caption="The phase diagram under each reading, with 95 % intervals. 'Constant fitness' "
    "ignores the formula; 'head start' gives the first n links to the first clause. The table "
    "applies the ledger's rules to these smaller samples. Under constant fitness all clauses "
    "share one energy, so the winner has the lowest by construction.",
    shown_rows=verdicts,
    also_offers=("reading_verdicts",),
)
