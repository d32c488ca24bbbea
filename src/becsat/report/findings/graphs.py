"""What the paper's figures about graphs show in this run."""

from itertools import pairwise

import numpy as np
import pandas as pd

from becsat.report.findings.run import Run
from becsat.wording import listed, number, span


def _points(table: pd.DataFrame, measure: str) -> pd.DataFrame:
    return table[(table["series"] == "point") & (table["measure"] == measure)]


def _course(table: pd.DataFrame, measure: str, subject: str, digits: str = ".2f") -> str:
    """Describe the curves of the smallest and the largest n by their ends and any clear turn."""
    points, courses = _points(table, measure), []
    for n in dict.fromkeys([points["n"].min(), points["n"].max()]):
        curve = points[points["n"] == n]
        first, last = curve.iloc[0], curve.iloc[-1]
        lowest, highest = (curve.loc[curve["mean"].agg(end)] for end in ("idxmin", "idxmax"))
        ends = sorted([first["mean"], last["mean"]])
        turns = [lowest] * int(lowest["high"] < 0.97 * ends[0])
        turns += [highest] * int(highest["low"] > 1.03 * ends[1])
        places = (
            f"{number(point['mean'], digits)} at α = {point['alpha']:.3g}"
            for point in sorted([first, *turns, last], key=lambda point: point["alpha"])
        )
        courses.append(f"For n = {n}, {subject} goes from {' to '.join(places)}.")
        subject = "it"
    return " ".join(courses)


def figure1(run: Run) -> str:
    return f"This is a definition, not a result. This run has θ = {run.config['model']['theta']:g}."


def table1(_: Run) -> str:
    return "These are definitions, not results. Each can be read off a computed graph."


def figure2(run: Run) -> str:
    classes = {"fit_get_rich": "fit-get-rich", "partial_bec": "partial BEC", "full_bec": "full BEC"}
    shares = (
        f"{span(_points(run['figure2'], measure)['mean'], '.0%')} are {name}"
        for measure, name in classes.items()
    )
    return f"At n = {run['figure2']['n'].iloc[0]}, depending on α, {listed(shares)}."


def figure3(run: Run) -> str:
    return _course(run["figure3"], "bec", "the share of BEC graphs", ".0%")


def figure4(run: Run) -> str:
    points, crossings = _points(run["figure4"], "fraction_winner"), []
    for (n, one), (larger, other) in pairwise(points.groupby("n")):
        alphas = one["alpha"].to_numpy()
        gap = np.interp(alphas, other["alpha"], other["mean"]) - one["mean"].to_numpy()
        noise = (one["high"] - one["low"]).to_numpy()
        # Only a pair whose order clearly differs at the two ends has a crossing to speak of.
        if (gap < -noise).any() and (gap > noise).any() and gap[0] * gap[-1] < 0:
            changes = np.flatnonzero(gap[:-1] * gap[1:] <= 0)
            place = np.median(alphas[changes] + alphas[changes + 1]) / 2
            crossings.append(f"{place:.1f} (n = {n} with {larger})")
    text = _course(run["figure4"], "fraction_winner", "fraction-winner")
    if len(crossings) > 1:
        text += (
            f" Neighbouring curves cross near α = {listed(crossings)}. At a phase transition they "
            "would cross at one α, and not drift with n."
        )
    return text


def figure5(run: Run) -> str:
    table = run["figure5"]
    peaks = table[table["series"] == "local maximum"]
    places = (
        f"{listed(f'{alpha:.1f}' for alpha in peaks.loc[peaks['n'] == n, 'alpha']) or 'none'} "
        f"for n = {n}"
        for n in sorted(set(table["n"]))
    )
    return f"The local maxima are at: {'; '.join(places)}."


def figure6(run: Run) -> str:
    return _course(run["figure6"], "non_winner_mean", "the mean")


def figure_s4(run: Run) -> str:
    return _course(run["figureS4"], "non_winner_std", "the deviation")


def _winners(table: pd.DataFrame) -> pd.DataFrame:
    winners = table[table["is_winner"].eq(True).fillna(False)].set_index("panel")
    links = table[table["item"] == "link"].groupby("panel").size()
    return winners.assign(fraction=winners["particles"] / links)


def drawn_graphs(name: str, run: Run) -> str:
    winners = _winners(run[name])
    shares = listed(number(share, ".0%") for share in winners["fraction"])
    lowest = int((winners["level"] == 0).sum())
    if len(winners) == 1:
        level = f"is {'' if lowest else 'not '}on the lowest level"
    else:
        level = f"is on the lowest level in {lowest} of the {len(winners)}"
    return f"In what is drawn here, the winner has {shares} of the links, and {level}."


def figure_s5(run: Run) -> str:
    places = (
        f"{number(row.fraction, '.0%')} at α = {row.m / row.n:g}"
        for row in _winners(run["figureS5"]).itertuples()
    )
    return f"The typical winner's share of the links is {listed(places)}."
