"""Whether the second derivative's peak belongs to the data or to the fit."""

from math import isfinite
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.bend import bend_of, curvature_of, with_planted_bend, without_any_bend
from becsat.analysis.fits import Fits
from becsat.analysis.intervals import simultaneous
from becsat.analysis.locus import (
    DEGREES,
    RANGES,
    Resampled,
    nearest_peaks,
    peak_sensitivity,
    resample,
)
from becsat.analysis.spline import FEWEST_POINTS
from becsat.analysis.statistics import nearest_sizes, reading_name
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import dodged, draw_lines, draw_note, draw_points, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, GREY, INK, series_colours, styles_by_n
from becsat.report.drawing.sweep import threshold_of
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_CASES = {
    "our curve": lambda curve: curve,
    "kink planted": with_planted_bend,
    "1/α, no bend": without_any_bend,
}


def _tick(setting: str) -> str:
    return setting.replace(" to ", "–").replace(" ", "\n", 1)


def _draw_by_n(
    axes: "Axes", rows: pd.DataFrame, y: str, settings: list[str], styles: dict[int, Any]
) -> None:
    for rank, (n, style) in enumerate(styles.items()):
        own = rows[rows["n"] == n]
        places = dodged(own["setting"].map(settings.index), rank, len(styles))
        draw_points(axes, own, places, y, markersize=4, label=f"n = {n}", **style)
    axes.set_xticks(range(len(settings)), [_tick(name) for name in settings])
    axes.set_xlim(-0.6, len(settings) - 0.4)


def _trials(curves: dict[int, Resampled], degree: int) -> pd.DataFrame:
    """Put the spline and the polynomial to our curves, and to curves whose bend is known."""
    rows = []
    for n, curve in curves.items():
        for case, change in _CASES.items():
            changed = change(curve)
            value, low, high = bend_of(changed, simultaneous(len(published.LOCUS_VARIABLES)))
            trial = {"setting": case, "n": n}
            rows.append(trial | {"series": "bend", "bend": value, "low": low, "high": high})
            peaks = Resampled(changed.alphas, changed.means[:1]).peaks(degree)
            peak = nearest_peaks(peaks, published.SAT_THRESHOLD)[0]
            rows.append(trial | {"series": "peak", "alpha": peak if isfinite(peak) else np.nan})
    return pd.DataFrame(rows)


def _curvatures(curves: dict[int, Resampled], degree: int) -> pd.DataFrame:
    tables = []
    for n, curve in curves.items():
        found = {"polynomial": Fits(curve.alphas, curve.means[0], degree).at(curve.alphas, 2)[0]}
        if len(curve.alphas) >= FEWEST_POINTS:
            found["spline"] = curvature_of(curve)
            found["spline, kink planted"] = curvature_of(with_planted_bend(curve))
        tables += [
            pd.DataFrame(
                {"series": name, "n": n, "alpha": curve.alphas, "second_derivative": values}
            )
            for name, values in found.items()
        ]
    return pd.concat(tables)


def _draw_curvatures(axes: "Axes", curvatures: pd.DataFrame) -> None:
    (n,) = nearest_sizes(curvatures["n"], [50])
    shown = curvatures[(curvatures["n"] == n) & (curvatures["alpha"] >= 2)]
    shown = shown.assign(line=shown["series"])
    draw_lines(axes, shown, "alpha", "second_derivative", series_colours(shown["line"]))
    axes.axvline(published.SAT_THRESHOLD, color=INK, linestyle="--", linewidth=0.8)
    axes.set(xlabel=ALPHA_LABEL, ylabel="Second derivative")
    axes.set_title(f"(c) The two fits, n = {n}", loc="left")


def draw(
    sweep: pd.DataFrame,
    reading_formulas: pd.DataFrame,
    model: ModelValues,
    sat_threshold: dict[int, float],
    fit: dict[str, int],
    bootstrap: int,
    seed: int,
) -> Drawn:
    sizes = nearest_sizes(sweep["n"], [*published.LOCUS_VARIABLES, 100])
    styles = {n: style for n, style in styles_by_n(sweep["n"]).items() if n in sizes}
    readings = reading_formulas.query("sample == 'sweep'")
    control = readings[readings["reading"] == reading_name(model | {"constant_fitness": True})]
    curves = {n: resample(sweep[sweep["n"] == n], bootstrap, seed) for n in sizes}
    ignoring = {n: resample(own, bootstrap, seed) for n, own in control.groupby("n") if n in sizes}
    peaks = pd.concat(
        [peak_sensitivity(curves, ignoring, fit["degree"]), _trials(curves, fit["degree"])]
    )

    figure, (bends, by_case, fits, by_degree, by_range, ignored) = new_figure(2, 3, (9.6, 5.8))
    _draw_by_n(bends, peaks[peaks["series"] == "bend"], "bend", list(_CASES), styles)
    bends.axhline(0, color=GREY, linewidth=0.7, zorder=0)
    bends.set_ylabel("Extra change of slope")
    bends.set_title("(a) The spline's bend at 4.256", loc="left")
    curvatures = _curvatures(curves, fit["degree"])
    _draw_curvatures(fits, curvatures)

    threshold = threshold_of(sweep, sat_threshold)
    degrees = [str(degree) for degree in sorted({*DEGREES, fit["degree"]})]
    ranges = [f"{low} to {high}" for low, high in RANGES]
    for axes, series, settings, title, label in (
        (by_case, "peak", list(_CASES), "(b) The polynomial's peak", ""),
        (by_degree, "degree", degrees, "(d) Its peaks by degree", "Degree of the fit"),
        (by_range, "range", ranges, "(e) By range", "Range of α fitted"),
        (ignored, "control", degrees, "(f) With the formula ignored", "Degree of the fit"),
    ):
        _draw_by_n(axes, peaks[peaks["series"] == series], "alpha", settings, styles)
        look: dict[str, Any] = {"color": INK, "linestyle": "--", "linewidth": 0.8}
        axes.axhline(threshold, label=f"α = {threshold:g}", **look)
        axes.set(xlabel=label, ylabel="α of the peak", ylim=(0, sweep["alpha"].max()))
        axes.set_title(title, loc="left")
    if control.empty:
        draw_note(ignored, "Not among this run's readings")
    legend_above(figure, by_degree, fits, columns=8)
    return figure, pd.concat([peaks, curvatures])


def find(run: Run) -> str:
    meaning = run.choose(
        "bend",
        "To the data: a spline finds a bend at the threshold.",
        "To the fit: a spline finds no bend at the threshold, though it finds a planted one.",
        "This run cannot tell: on its sweep, the spline's test stays open.",
    )
    if run.verdict("bend") == NOT_REPRODUCED and run.where("bend", REPRODUCED):
        meaning = (
            f"In part to the data: a spline finds a bend only for {run.where('bend', REPRODUCED)}."
        )
    peaks = run["locus"].query("series == 'peak'").groupby("setting")["alpha"]
    if not peaks.count().all():
        return meaning
    ours, planted, smooth = (span(peaks.get_group(case), ".1f") for case in _CASES)
    return (
        f"{meaning} The polynomial peaks at {ours} on our curves, at {smooth} on one with no bend, "
        f"and at {planted} when a kink is planted at {published.SAT_THRESHOLD}."
    )


EXHIBIT = Figure(
    title="Does the bend belong to the data or to the fit?",
    purpose="A polynomial wiggles whatever it is fitted to. A real bend would show in a spline, "
    "and would stay put when the degree or the range changes.",
    build=draw,
    finding=find,
    caption="Bars are bootstrap intervals over formulas. Panels (d) to (f) show every local "
    "maximum of the polynomial's second derivative.",
)
