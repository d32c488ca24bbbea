"""Figure 1: one link."""

from dataclasses import fields

import pandas as pd

from becsat.claims.run import Run
from becsat.graphs.model import Model
from becsat.graphs.options import is_preferential
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.styles import INK, NODE_COLOUR
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues


def draw(model: ModelValues) -> Drawn:
    theta = model["theta"]
    figure, (axes,) = new_figure(1, 1, (5.2, 1.7))
    axes.plot([0.1, 0.5], [0, 0], color=INK, linestyle="--")
    axes.annotate(
        "", (0.9, 0), (0.5, 0), arrowprops={"arrowstyle": "-|>", "color": INK, "shrinkA": 0}
    )
    axes.scatter([0, 1], [0, 0], s=1500, color=NODE_COLOUR, edgecolors=INK, zorder=3)
    for x, index, role, gain in (
        (0, "i", "source: the new clause", f"θ = {theta:g}"),
        (1, "j", "target: an older clause", "1"),
    ):
        axes.text(x, 0, f"$C_{index}$", ha="center", va="center", fontsize=13, zorder=4)
        axes.text(x, 0.62, role, ha="center")
        axes.text(x, -0.75, f"connectivity $k_{index}$ gains {gain}", ha="center")
    axes.set(xlim=(-0.45, 1.45), ylim=(-1, 1))
    axes.set_axis_off()
    return figure, pd.DataFrame({"node": ["source", "target"], "gain": [theta, 1.0]})


def find(run: Run) -> str:
    model = run.config["model"]
    if not is_preferential(model):
        return "This is a definition, and does not apply to this run: S2G counts both ends alike."
    return f"This is a definition, not a result. This run has θ = {model['theta']:g}."


EXHIBIT = Figure(
    label="Figure 1",
    title="What one link is worth",
    paper_says="A link counts 1 for the clause that receives it, and only θ = 0.33 for the clause "
    "that makes it.",
    ignores=[option.name for option in fields(Model) if option.name != "theta"],
    build=draw,
    finding=find,
    caption="One link of S2G-PA. It adds 1 to its target's connectivity and θ to its source's.",
)
