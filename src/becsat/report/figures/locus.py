"""The figure that asks whether the second derivative's peak belongs to the data or to the fit."""

import pandas as pd
from matplotlib.axes import Axes

from becsat import published
from becsat.analysis.locus import DEGREES, RANGES, curvatures, peak_sensitivity
from becsat.analysis.statistics import reading_name
from becsat.report.figures.style import (
    ALPHA_LABEL,
    GREY,
    INK,
    Drawn,
    draw_note,
    draw_points,
    legend_above,
    nearest_sizes,
    new_figure,
    styles_by_n,
)


def _draw_peaks(axes: Axes, peaks: pd.DataFrame, settings: list[str], styles: dict) -> None:
    for rank, (n, style) in enumerate(styles.items()):
        own = peaks[peaks["n"] == n]
        places = own["setting"].map(settings.index).astype(float) + 0.16 * (
            rank - (len(styles) - 1) / 2
        )
        draw_points(axes, own, places, "alpha", markersize=4, label=f"n = {n}", **style)
    axes.set_xticks(range(len(settings)), settings)
    axes.set(ylabel="α of the local maxima", xlim=(-0.6, len(settings) - 0.4))


def locus(
    sweep: pd.DataFrame,
    reading_formulas: pd.DataFrame,
    model: dict,
    sat_threshold: dict[int, float],
    fit_degree: int,
    bootstrap: int,
    seed: int,
) -> Drawn:
    sizes = nearest_sizes(sweep["n"], [*published.LOCUS_VARIABLES, 100])
    styles = {n: style for n, style in styles_by_n(sweep["n"]).items() if n in sizes}
    threshold, sweep = sat_threshold[sweep["k"].iloc[0]], sweep[sweep["n"].isin(sizes)]
    readings = reading_formulas
    is_control = readings["reading"] == reading_name(model | {"constant_fitness": True})
    control = readings[is_control & (readings["sample"] == "sweep") & readings["n"].isin(sizes)]
    peaks = peak_sensitivity(sweep, control, fit_degree, bootstrap, seed)

    figure, (by_degree, by_range, for_control, spline) = new_figure(2, 2, (8.4, 6.4))
    degrees = [str(degree) for degree in sorted({*DEGREES, fit_degree})]
    ranges = [f"{low} to {high}" for low, high in RANGES]
    for axes, series, settings, title, label in (
        (by_degree, "degree", degrees, "(a) By degree", "Degree of the fit"),
        (by_range, "range", ranges, f"(b) By range, at degree {fit_degree}", "Range of α fitted"),
        (for_control, "control", degrees, "(c) Control: constant fitness", "Degree of the fit"),
    ):
        _draw_peaks(axes, peaks[peaks["series"] == series], settings, styles)
        axes.axhline(
            threshold, color=INK, linestyle="--", linewidth=0.8, label=f"α = {threshold:g}"
        )
        axes.set(xlabel=label, ylim=(0, sweep["alpha"].max()))
        axes.set_title(title, loc="left")
    if control.empty:
        draw_note(for_control, "Not among this run's readings")

    curves = curvatures(sweep, fit_degree)
    for (series, n), curve in curves.groupby(["series", "n"]):
        look = {"linestyle": "-" if series == "spline" else ":", "color": styles[n]["color"]}
        spline.plot(curve["alpha"], curve["second_derivative"], linewidth=1, **look)
    spline.plot([], [], color=GREY, label="smoothing spline")
    spline.plot([], [], color=GREY, linestyle=":", label="polynomial")
    spline.axvline(threshold, color=INK, linestyle="--", linewidth=0.8)
    spline.set_yscale("symlog", linthresh=0.01)
    spline.set(xlabel=ALPHA_LABEL, ylabel="Second derivative (linear within ±0.01)")
    spline.set_title("(d) Beside a smoothing spline", loc="left")
    legend_above(figure, by_degree, spline, columns=7)
    return figure, pd.concat([peaks, curves]) if len(peaks) else curves
