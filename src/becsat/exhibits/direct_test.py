"""Whether a feature tells satisfiable formulas from unsatisfiable ones of their size."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from becsat.analysis.ground_truth import direct_sample, labels_budget, satisfiable_share, separation
from becsat.analysis.intervals import mean_of
from becsat.claims.run import Run
from becsat.formulas.balance import LOPSIDED, balanced_clauses
from becsat.formulas.features import FEATURES
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.drawing.elements import legend_above
from becsat.report.drawing.styles import series_colours
from becsat.report.drawing.sweep import k_of
from becsat.report.exhibit import Figure
from becsat.solvers.labels import SAT, UNSAT
from becsat.wording import count, interval

_TITLES = {
    "fraction_winner": "Fraction-winner",
    "mean_fitness": "Mean clause fitness",
    "sign_imbalance": "Sign imbalance (control)",
}
_BINS = 40


def _rows(labelled: pd.DataFrame, feature: str) -> Iterator[pd.DataFrame]:
    """A series that names no feature is about fraction-winner."""
    suffix = "" if feature == "fraction_winner" else f": {feature}"
    summary: list[tuple] = [(f"auc{suffix}", None, len(labelled), *separation(labelled, feature))]
    edges = np.histogram_bin_edges(labelled[feature], _BINS)
    for label in (SAT, UNSAT):
        scores = labelled.loc[labelled["label"] == label, feature].to_numpy()
        summary.append((feature, label, len(scores), *mean_of(scores)))
        shares = np.histogram(scores, edges)[0] / max(len(scores), 1)
        for series, values in (("histogram", shares), ("share_above", shares[::-1].cumsum()[::-1])):
            bins = {"series": series + suffix, "label": label, "from": edges[:-1], "value": values}
            yield pd.DataFrame(bins)
    yield pd.DataFrame(summary, columns=["series", "label", "formulas", "value", "low", "high"])


def draw(direct: pd.DataFrame, direct_labels: pd.DataFrame, feature_rows: pd.DataFrame) -> Drawn:
    import seaborn as sns

    labelled = direct_sample(direct, direct_labels, feature_rows)
    features = ["fraction_winner", *FEATURES]
    figure, panels = new_panels(len(features), 3, (2.7, 2.4))
    colours = series_colours([SAT, UNSAT])
    known = labelled[labelled["label"].isin(list(colours))]
    for axes, feature in zip(panels, features, strict=True):
        if len(known):
            sns.histplot(
                known,
                x=feature,
                hue="label",
                palette=colours,
                bins=_BINS,
                stat="probability",
                common_norm=False,
                element="step",
                alpha=0.15,
                legend=False,
                ax=axes,
            )
        area = interval(*separation(labelled, feature), ".3f")
        axes.set(title=f"AUC {area}", xlabel=_TITLES.get(feature, feature), ylabel="")
    panels[0].set_ylabel(f"Share of {k_of(direct)}-SAT formulas")
    for label, colour in colours.items():
        formulas = count((labelled["label"] == label).sum())
        panels[0].plot([], [], color=colour, label=f"{label}: {formulas} formulas")
    legend_above(figure, panels[0])
    share = satisfiable_share(labelled["label"])._asdict()
    satisfiable = pd.DataFrame([{"series": "satisfiable", "formulas": len(labelled)} | share])
    tables = [table for feature in features for table in _rows(labelled, feature)]
    numbers = pd.concat([satisfiable, *tables]).astype({"formulas": "Int64"})
    return figure, numbers[["series", "label", "formulas", "value", "low", "high", "from"]]


def _advice(run: Run) -> str:
    """Say what to change if labels are unknown, or nearly all of one kind."""
    config, table = run.config["direct_test"], run["direct_test"]
    known = table.query("series == 'fraction_winner'")["formulas"]
    if unknown := config["formulas"] - known.sum():
        return (
            f" The {count(unknown)} formulas whose label is unknown are left out; raise "
            f"{labels_budget(config['k'])}."
        )
    balanced = balanced_clauses(config["k"], config["variables"])
    if known.min() < LOPSIDED * known.sum() and abs(config["clauses"] - balanced) > 1:
        return f" About half would be satisfiable with direct_test.clauses = {balanced}."
    return ""


def find(run: Run) -> str:
    areas = run["direct_test"].set_index("series")
    own, fitness, imbalance = (
        areas.loc[name] for name in ("auc", "auc: mean_fitness", "auc: sign_imbalance")
    )
    if pd.isna(own["value"]):
        return f"Nothing can be compared: the labels are not of both kinds.{_advice(run)}"
    text = run.choose(
        "sat-condenses",
        "Satisfiable formulas do condense more.",
        "Satisfiable formulas do not condense more.",
        "This run cannot tell whether satisfiable formulas condense more.",
    )
    if own["high"] < 0.5:
        text += " Unsatisfiable ones do, " + ("slightly." if own["low"] > 0.45 else "clearly.")
    score = interval(own["value"], own["low"], own["high"], ".3f")
    size = f"with {run.config['direct_test']['variables']} variables"
    text += f" As a predictor {size}, fraction-winner has the AUC {score}, where chance is 0.5."
    if fitness["low"] > 0.5:
        text += f" The paper's fitness does carry a signal: its mean has {fitness['value']:.2f}."
    else:
        text += f" The paper's mean fitness has {fitness['value']:.2f}."
    return f"{text} Sign imbalance, a known signal, has {imbalance['value']:.2f}.{_advice(run)}"


EXHIBIT = Figure(
    title="The direct test",
    purpose="Does the graph tell satisfiable and unsatisfiable formulas apart, when both have one "
    "size so that α cannot?",
    k="direct_test",
    build=draw,
    finding=find,
    caption="The AUC is the chance that the satisfiable formula of a pair has the "
    "higher value. Sign imbalance sums, over the variables, the squared difference between "
    "positive and negative occurrences.",
)
