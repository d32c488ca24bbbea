"""Whether the second derivative's peak belongs to the data or to the fit."""

from math import isfinite
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.bend import (
    PLANTED,
    SMALLEST_BEND,
    WITH_A_BEND,
    WITHOUT_A_BEND,
    bend_of,
    curve_through,
)
from becsat.analysis.coverage import as_for_3sat
from becsat.analysis.fits import Fits
from becsat.analysis.locus import (
    DEGREES,
    can_place_peak,
    nearest_peaks,
    peak_sensitivity,
    ranges_within,
    resample,
)
from becsat.analysis.statistics import nearest_sizes, reading_name
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import dodged, draw_note, draw_points, legend_above
from becsat.report.drawing.styles import INK, PALE, styles_by_n
from becsat.report.drawing.sweep import k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import sentence, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_OURS = "our curve"
_CASES = {_OURS: lambda curve: curve} | WITH_A_BEND | WITHOUT_A_BEND
_COLUMNS = [
    "series",
    "setting",
    "n",
    "alpha",
    "low",
    "high",
    "found_in",
    "bend",
    "second_derivative",
]


def _tick(setting: str) -> str:
    return setting.replace(" to ", "–")


def _draw_by_n(
    axes: "Axes", rows: pd.DataFrame, y: str, settings: list[str], styles: dict[int, Any]
) -> None:
    for rank, (n, style) in enumerate(styles.items()):
        own = rows[rows["n"] == n]
        places = dodged(own["setting"].map(settings.index), rank, len(styles))
        draw_points(axes, own, places, y, markersize=4, label=f"n = {n}", **style)
    ticks = [_tick(name) for name in settings]
    slant: dict[str, Any] = {}
    if any(len(tick) > len("0–10") for tick in ticks):
        slant = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"}
    axes.set_xticks(range(len(settings)), ticks, **slant)
    axes.set_xlim(-0.6, len(settings) - 0.4)


def _trials(sweep: pd.DataFrame, labels: pd.DataFrame, threshold: float) -> pd.DataFrame:
    """Put our test and the polynomial to our curves, and to curves whose bend is known."""
    rows = []
    for n, formulas in sweep.groupby("n"):
        alphas = np.unique(formulas["alpha"])
        ours = curve_through(formulas, labels, threshold)
        for case, change in _CASES.items():
            curve = change(ours)
            trial = {"setting": case, "n": n}
            for term, (value, low, high) in bend_of(curve)._asdict().items():
                rows.append(trial | {"series": term, "bend": value, "low": low, "high": high})
            if len(alphas) <= published.FIT_DEGREE or not can_place_peak(ours.alphas):
                continue
            fits = Fits(alphas, curve.means, published.FIT_DEGREE)
            peak = nearest_peaks(fits.peaks(), threshold)
            if isfinite(peak[0]):
                place = {"alpha": peak[0], "second_derivative": fits.at(peak, 2).item()}
                rows.append(trial | {"series": "peak"} | place)
    return pd.DataFrame(rows)


def draw(
    sweep: pd.DataFrame,
    sweep_labels: pd.DataFrame,
    reading_formulas: pd.DataFrame,
    model: ModelValues,
    sat_threshold: dict[int, float],
    bootstrap: int,
    seed: int,
) -> Drawn:
    sizes = nearest_sizes(sweep["n"], [*published.LOCUS_VARIABLES, 100])
    styles = {n: style for n, style in styles_by_n(sweep["n"]).items() if n in sizes}
    readings = reading_formulas.query("sample == 'sweep'")
    control = readings[readings["reading"] == reading_name(model | {"constant_fitness": True})]
    curves = {n: resample(sweep[sweep["n"] == n], bootstrap, seed) for n in sizes}
    ignoring = {n: resample(own, bootstrap, seed) for n, own in control.groupby("n") if n in sizes}
    threshold = threshold_of(sweep, sat_threshold)
    ranges = ranges_within(curves[sizes[-1]].alphas, threshold)
    peaks = _trials(sweep[sweep["n"].isin(sizes)], sweep_labels, threshold)
    if can_place_peak(as_for_3sat(curves[sizes[-1]].alphas, threshold)):
        peaks = pd.concat([peak_sensitivity(curves, ignoring, ranges), peaks])
    peaks = peaks.reindex(columns=_COLUMNS)

    figure, (drops, kinks, by_case, by_degree, by_range, ignored) = new_figure(2, 3, (9.6, 6))
    for axes, term, title, label in (
        (drops, "drop", f"(a) Our test: a drop at {threshold:g}", "Drop in fraction-winner"),
        (kinks, "kink", f"(b) Our test: a kink at {threshold:g}", "Change of slope"),
    ):
        _draw_by_n(axes, peaks[peaks["series"] == term], "bend", list(_CASES), styles)
        axes.axhspan(
            -SMALLEST_BEND, SMALLEST_BEND, color=PALE, linewidth=0, zorder=0, label="no bend"
        )
        if peaks["bend"].isna().all():
            draw_note(axes, "The sweep is too\nnarrow or too coarse")
        axes.set_ylabel(label)
        axes.set_title(title, loc="left")

    degrees = [str(degree) for degree in DEGREES]
    for axes, series, settings, title, label in (
        (by_case, "peak", list(_CASES), "(c) The polynomial's peak", ""),
        (by_degree, "degree", degrees, "(d) Its peaks by degree", "Degree of the fit"),
        (by_range, "range", list(ranges), "(e) By range", "Range of α fitted"),
        (ignored, "control", degrees, "(f) With the formula ignored", "Degree of the fit"),
    ):
        _draw_by_n(axes, peaks[peaks["series"] == series], "alpha", settings, styles)
        look: dict[str, Any] = {"color": INK, "linestyle": "--", "linewidth": 0.8}
        axes.axhline(threshold, label=f"threshold of {k_of(sweep)}-SAT", **look)
        top = max(sweep["alpha"].max(), 1.1 * threshold)
        axes.set(xlabel=label, ylabel="α of the peak", ylim=(0, top))
        axes.set_title(title, loc="left")
    legend_above(figure, by_degree, drops, columns=8)
    return figure, peaks


def find(run: Run) -> str:
    if bent := run.where("bend", REPRODUCED):
        text = f"Our curves do bend at the threshold for {bent}."
    elif straight := run.where("bend", NOT_REPRODUCED):
        text = f"For {straight}, our curves have no drop and no kink at the threshold."
    else:
        text = "This run cannot tell whether our curves bend at the threshold."
        if reason := run.missing("bend"):
            text += f" {sentence(reason)}"
    peaks = run["locus"].query("series == 'peak'").groupby("setting")["alpha"]
    if {_OURS, "1/α"} <= set(peaks.groups):
        ours, smooth = (span(peaks.get_group(case), ".1f") for case in (_OURS, "1/α"))
        text += (
            f" The polynomial's peak is at α = {ours}, and the smooth curve 1/α gets one too, at "
            f"{smooth}."
        )
    if "planted drop" in peaks.groups:
        planted = span(peaks.get_group("planted drop"), ".1f")
        text += f" With a drop of {PLANTED} planted at {run.threshold:g}, the peak is at {planted}."
    by_range = run["locus"].query("series == 'range'")
    if by_range["setting"].nunique() > 1:
        text += f" Over the ranges of α fitted, our peaks lie at {span(by_range['alpha'], '.1f')}."
    return text


EXHIBIT = Figure(
    title="Do our curves bend at the threshold?",
    purpose="The paper finds its transition as a peak in a polynomial's second derivative. A "
    "polynomial wiggles whatever it is fitted to, so we look for a drop or a kink directly.",
    k="sweep",
    build=draw,
    finding=find,
    caption="Panels (a) to (c) are for our curves, and for six whose bend is known. Panels (d) to "
    "(f) are for every peak. A peak needs the paper's whole range of α, and its bootstrap interval "
    "10 formulas a point. Unless it varies, the degree is the paper's 6.",
)
